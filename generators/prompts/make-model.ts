import { isNameOf } from "../edits/apply/model-names.ts";
import { isNewModel, type TypeSpec } from "../edits/entry.ts";
import { addFields, finishType } from "./add-fields.ts";
import { type TypeAnswer, TypeQuestions } from "./ask-type.ts";
import { Editor } from "./editor.ts";
import { readFieldLine } from "./field-lines.ts";
import { askDescription, askParent } from "./model-options.ts";
import { inSnakeCase, newNameProblem } from "./pick-model.ts";
import { sentenceOf } from "./screen.ts";
import type { Session } from "./session.ts";

const HOW = "Such as pin, shop/cart, currency: enum or payment: card | cash.";

export interface ModelStart {
  /** Taken in place of the first answer, if it will do. */
  readonly given?: string | undefined;
  /** Offered as the first answer. */
  readonly current?: string | undefined;
  /** Whether the questions follow a menu. */
  readonly isFromMenu?: boolean;
}

/** Asks for a whole new model, or for a shared enum or ADT. */
export async function makeModel(session: Session, start: ModelStart): Promise<Editor> {
  const [editor, shared] = await startModel(session, start);
  // With the first model itself undone there would be nothing to ask about.
  if (!start.isFromMenu) session.state = { ...session.state, undo: undefined };
  session.sayOldFaults();
  await askDescription(editor);
  if (shared) {
    await finishType(editor, undefined, shared);
    return editor;
  }
  if (session.set.named().length > 1) await askParent(editor);
  await addFields(editor, start.isFromMenu);
  return editor;
}

/** A name, or a name and a type as a field has them. Else the problem. */
function readName(session: Session, text: string, mayReplace: boolean): ({ name: string } & TypeSpec) | string {
  const line = text.includes(":") ? readFieldLine(session.set, text) : undefined;
  if (line && !line.ok) return sentenceOf({ message: line.problem });
  const { name = text, type, values, nullable } = line?.field ?? {};
  const problem = newNameProblem(session, name, mayReplace);
  return (
    problem ?? { name: inSnakeCase(name), type: type && nullable ? `${type} | null` : type, ...(values && { values }) }
  );
}

async function startModel(session: Session, start: ModelStart): Promise<[Editor, TypeAnswer | undefined]> {
  const mayReplace = session.force && !start.isFromMenu;
  const check = (text: string): string | undefined => {
    const read = readName(session, text, mayReplace);
    return typeof read === "string" ? read : undefined;
  };
  for (let { given } = start; ; given = undefined) {
    if (given === undefined) session.sayOnce(HOW, "dim");
    const text = given ?? (await session.ask.text("Model name", { current: start.current, check }));
    const read = readName(session, text, mayReplace);
    if (typeof read === "string") {
      session.say(`✖ ${read}`, "red");
      continue;
    }
    const { name, ...spec } = read;
    const shared = spec.type === undefined ? undefined : await new TypeQuestions(session).answer(spec);
    const entries = [{ name, ...shared?.spec }, ...(shared?.newModels.filter((each) => each.name !== name) ?? [])];
    if (session.commit(entries, `make ${name}`, name)) return [new Editor(session, name), shared];
  }
}

/** Turns a new model that has no fields into a shared enum or ADT. */
export async function makeShared(editor: Editor, kind: "enum" | "adt"): Promise<void> {
  const { session, name } = editor;
  const questions = new TypeQuestions(session);
  const answer = await questions.answer({ type: kind === "enum" ? kind : await questions.variants() });
  const entries = session.state.entries.map((entry) =>
    isNewModel(entry) && isNameOf(name, entry.name) ? { ...entry, ...answer.spec } : entry,
  );
  const state = session.stateWith([...entries, ...answer.newModels], `make ${name} an ${kind}`, name);
  if (!state) return;
  session.state = state;
  await finishType(editor, undefined, answer);
}
