import { type Choice, unlessBack } from "./ask.ts";
import { Editor } from "./editor.ts";
import { showTable } from "./field-table.ts";
import { makeModel } from "./make-model.ts";
import { modelActions } from "./model-menu.ts";
import { pickModel } from "./pick-model.ts";
import type { Session } from "./session.ts";

/** Gives the model to go on with, if that is another, or how the menu ends. */
type Step = () => Promise<unknown>;

/** Whether to leave. With nothing unsaved there is nothing to ask. */
export async function confirmLeaving(session: Session, hasWork = session.state.entries.length > 0): Promise<boolean> {
  return !hasWork || session.ask.yesOrNo("Leave, and lose what you have not saved?");
}

/**
 * Edits models until the user asks for the review. Gives the model that was open last, or nothing to leave.
 * `onEscape` tells where Escape leads from the menu itself: to the review, or out.
 */
export async function editModels(start: Editor, onEscape: "review" | "leave"): Promise<Editor | undefined> {
  const { session, ask } = start;
  for (let editor = start; ; ) {
    const { exists } = editor.spot;
    const hasWork = session.state.entries.length > 0;
    if (exists) showTable(editor);
    const review: Step = async () => "review";
    const leave: Step = async () => (await confirmLeaving(session)) && "leave";
    const choices = [
      ...modelSteps(editor),
      ...historySteps(session),
      ...(hasWork ? [{ name: "Review and save", value: review }] : []),
      { name: hasWork ? "Leave without saving" : "Leave", value: leave },
    ];
    const message = exists ? `Edit ${editor.name}` : `${editor.name} will be deleted. What next?`;
    const turn = (): Promise<unknown> =>
      session.sequence(async () => (await ask.menu(message, choices, hasWork ? review : undefined))());
    // With nothing changed, Escape goes back to the question before the menu, if there was one.
    const isBackOpen = onEscape === "leave" && !hasWork && !session.state.redo && ask.trail.hasAnswers;
    const chosen = isBackOpen ? { result: await turn() } : await unlessBack(async () => ({ result: await turn() }));
    const result = chosen ? chosen.result : await unlessBack(onEscape === "review" && hasWork ? review : leave);
    if (result === "review") return editor;
    if (result === "leave") return undefined;
    if (result instanceof Editor) editor = result;
  }
}

function modelSteps(editor: Editor): Choice<Step>[] {
  const { session, ask, name } = editor;
  const { exists, pointer } = editor.spot;
  const deleteModel: Step = async () => {
    const entry = { model: name, delete: true } as const;
    const problem = session.problemWith(entry);
    if (problem) session.say(`✖ ${problem}`, "red");
    else if (await ask.yesOrNo(`Delete ${name} and its generated files?`))
      session.commit([entry], `delete ${name}`, name);
  };
  const hasOthers = session.set.files.size - Number(exists) > 0 || pointer.length > 0;
  const switchModel: Step = async () => new Editor(session, await pickModel(session, "Which model?"));
  return [
    ...(exists ? [...modelActions(editor), { name: "Delete the model", value: deleteModel }] : []),
    ...(hasOthers ? [{ name: "Edit another model", value: switchModel }] : []),
    { name: "New model", detail: "or a shared enum or ADT", value: () => makeModel(session, { isFromMenu: true }) },
  ];
}

/** Each names the model that it changes, and opens it. */
function historySteps(session: Session): Choice<Step>[] {
  const { state } = session;
  const { undo, redo } = state;
  const choices = [
    undo && {
      name: "Undo",
      detail: `${undo.model}: ${undo.label}`,
      value: async () => {
        session.state = { ...undo.state, redo: { ...undo, state } };
        session.say(`Undone in ${undo.model}: ${undo.label}.`);
        // What was undone may have made the model.
        const names = [undo.model, session.state.undo?.model, ...session.set.names()];
        return new Editor(session, names.find((name) => name && session.set.find(name).length > 0) ?? undo.model);
      },
    },
    redo && {
      name: "Redo",
      detail: `${redo.model}: ${redo.label}`,
      value: async () => {
        // Made first, so that it follows a renaming.
        const editor = new Editor(session, redo.model);
        session.state = redo.state;
        session.say(`Redone in ${redo.model}: ${redo.label}.`);
        return editor;
      },
    },
  ];
  return choices.filter((choice) => choice !== undefined);
}
