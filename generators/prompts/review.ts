import { type Entry, isNewModel } from "../edits/entry.ts";
import { isModel } from "../edits/schema/shape.ts";
import type { Outcome } from "../model/diagnostics.ts";
import type { FilePlan } from "../project/plan.ts";
import { addFields } from "./add-fields.ts";
import { type Choice, unlessBack } from "./ask.ts";
import { Editor } from "./editor.ts";
import { editField } from "./field-menu.ts";
import { confirmLeaving, editModels } from "./main-menu.ts";
import { makeShared } from "./make-model.ts";
import type { Action } from "./menu.ts";
import { pickField } from "./model-menu.ts";
import { showReview } from "./show-review.ts";

/** What saving some entries would do to the project, as it is on disk now. */
export type Planner = (entries: readonly Entry[]) => Outcome<FilePlan>;

/** What the user chose to save, and the plan that they saw. One that failed means that only the answers can be kept. */
export interface Decision {
  readonly entries: readonly Entry[];
  readonly plan: Outcome<FilePlan>;
}

/**
 * Shows what saving would do, and lets the user go on changing it. Gives nothing if they leave. With `mayGoBack`,
 * Escape leads to the question before, until something has been changed from here.
 */
export async function review(start: Editor, planner: Planner, mayGoBack = false): Promise<Decision | undefined> {
  const { session, ask } = start;
  const firstState = session.state;
  for (let editor: Editor | undefined = start; editor; ) {
    const { entries } = session.state;
    const plan = planner(entries);
    const drafts = entries
      .filter(isNewModel)
      .map(({ name }) => new Editor(session, name))
      .filter(({ spot }) => spot.exists);
    await showReview(session, drafts, plan);
    const isNew = editor.isDraft && drafts.length > 0;
    const choices: Choice<Action>[] = [
      { name: plan.ok ? "Save" : "Keep my answers in a file, and stop", value: async () => "save" },
      ...(isNew ? draftActions(editor, drafts) : []),
      {
        name: isNew ? "Change something else" : "Keep editing",
        value: async () => "edit",
        detail: isNew ? "rename, move, remove, model options, undo" : undefined,
      },
      { name: "Leave without saving", value: async () => (await confirmLeaving(session)) && "leave" },
    ];
    const message = plan.ok ? "Save?" : "This cannot be saved yet.";
    const turn = (): Promise<unknown> =>
      session.sequence(async () => (await (await ask.menu(message, choices))()) ?? false);
    const isBackOpen = mayGoBack && session.state === firstState && ask.trail.hasAnswers;
    const result = isBackOpen ? await turn() : ((await unlessBack(turn)) ?? "edit");
    if (result === "save") return { entries, plan };
    if (result === "leave") return undefined;
    if (result === "edit") editor = await editModels(editor, "review");
  }
  return undefined;
}

function draftActions(main: Editor, drafts: readonly Editor[]): Choice<Action>[] {
  const { ask, session } = main;
  const models = drafts.filter(({ spot }) => isModel(session.set, spot));
  const filled = models.filter(({ fields }) => fields.length > 0);
  const inOneOf = (among: readonly Editor[], act: (draft: Editor) => Promise<void>): Action => {
    const choices = among.map((value) => ({ name: value.name, value }));
    return async () => act(among.length > 1 ? await ask.menu("In which model?", choices) : (among[0] ?? main));
  };
  const isBare = isModel(session.set, main.spot) && main.fields.length === 0 && !main.spot.at("allOf").exists;
  const choices = [
    filled.length > 0 && {
      name: "Fix a field",
      value: inOneOf(filled, async (draft) => editField(draft, await pickField(draft))),
    },
    models.length > 0 && { name: "Add fields", value: inOneOf(models, (draft) => addFields(draft, true)) },
    isBare && {
      name: "Make it an enum",
      detail: "one of a fixed list of values",
      value: () => makeShared(main, "enum"),
    },
    isBare && { name: "Make it an ADT", detail: "one of several types", value: () => makeShared(main, "adt") },
  ];
  return choices.filter((choice) => choice !== false);
}
