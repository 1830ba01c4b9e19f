import type { FieldSpec } from "../edits/entry.ts";
import { askType, type TypeAnswer } from "./ask-type.ts";
import { askDefaultCase } from "./cases.ts";
import { Editor } from "./editor.ts";
import { pastedFields } from "./field-lines.ts";
import { editField } from "./field-menu.ts";
import { sayPropertyName } from "./field-names.ts";
import { showTable } from "./field-table.ts";
import { offerToShare } from "./sharing.ts";
import { suggestTypeIn } from "./suggest-type.ts";
import { addTyped, problemWithTyped } from "./typed-fields.ts";

const ROWS_BETWEEN_FIELDS = 10;
const HOW = "Type a name or a whole field (tags?: string[]), or paste fields or JSON.";

/** Asks for one field after another, until the user gives none. From a menu, Escape leads back there and keeps them. */
export async function addFields(editor: Editor, isFromMenu = false): Promise<void> {
  editor.session.sayOnce(HOW, "dim");
  for (let hasAdded = false; ; hasAdded = true) {
    const text = await editor.ask.text(`New field of ${editor.title} (Enter to finish)`, {
      check: (answer) => (answer === "" ? undefined : problemWithTyped(editor, answer)),
      block: pastedFields,
      escape: isFromMenu && hasAdded ? "" : undefined,
    });
    if (text === "") return;
    const { state } = editor.session;
    const count = editor.fields.length;
    await addTyped(editor, text);
    if (editor.session.state !== state) showTable(editor, Math.max(ROWS_BETWEEN_FIELDS, editor.fields.length - count));
  }
}

/** Asks for all that a field has besides its name. */
export async function askField(editor: Editor, name: string, description?: string): Promise<void> {
  const { ask, session } = editor;
  const suggested = suggestTypeIn(session.set, name);
  const first = suggested === "string" ? undefined : ([suggested, "Suggested by the field's name"] as const);
  const answer = await askType(editor, { message: `Type of ${name}`, first });
  const preset = answer.spec.type === "enum" ? await askDefaultCase(ask, answer.cases) : null;
  const choices = [
    { name: "No", value: "optional" },
    { name: "Yes", value: "required" },
    { name: "More options…", value: "more", detail: "description, default, nullable, rules, merge…" },
  ];
  const choice = await ask.menu("Required?", choices, undefined, { topic: `${editor.title} ${editor.fields.length}` });
  const add: FieldSpec = {
    name,
    ...answer.spec,
    ...(choice === "required" && { required: true }),
    ...(description && { description }),
    ...(preset !== null && { default: preset }),
  };
  if (!editor.editWith(answer.newModels, `add ${name}`, { add })) return;
  sayPropertyName(editor, name);
  if (choice === "more") await editField(editor, name, true);
  await finishType(editor, name, answer);
}

/** Offers to share a new enum or ADT, and asks for the fields of the inline object and the models that are new. */
export async function finishType(editor: Editor, field: string | undefined, answer: TypeAnswer): Promise<void> {
  const { session } = editor;
  const { spec, cases, newModels } = answer;
  if (field !== undefined && (cases.length > 0 || spec.type?.includes("|"))) await offerToShare(editor, field);
  const inline = spec.fields && field !== undefined ? editor.inside(field) : [];
  const models = newModels.filter(({ type }) => type === undefined).map(({ name }) => new Editor(session, name));
  for (const part of [...inline, ...models].filter(({ fields }) => fields.length === 0)) {
    session.say(`Now the fields of ${part.title}.`);
    await addFields(part);
    session.say(`Back to ${editor.title}.`);
  }
}
