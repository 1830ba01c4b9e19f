import type { Edit } from "../edits/entry.ts";
import { describeOptions } from "../edits/schema/describe.ts";
import { isModel } from "../edits/schema/shape.ts";
import { addFields } from "./add-fields.ts";
import type { Choice } from "./ask.ts";
import { editCases } from "./cases.ts";
import type { Editor } from "./editor.ts";
import { editField } from "./field-menu.ts";
import { renameField } from "./field-names.ts";
import { showTable } from "./field-table.ts";
import { matching } from "./matching.ts";
import { type Action, runMenu } from "./menu.ts";
import { askModelName, editModelOptions } from "./model-options.ts";
import { typeText } from "./model-table.ts";
import { extractField, isExtractable } from "./sharing.ts";
import { editVariants } from "./variants.ts";

export function pickField(editor: Editor, fields = editor.fields): Promise<string> {
  const choices = fields.map((field) => ({ name: field.name, value: field.name, detail: typeText(field) }));
  return editor.ask.search("Which field?", (term) => matching(choices, term));
}

/** What can be done to a model or an inline object. */
export function modelActions(editor: Editor): Choice<Action>[] {
  const { length } = editor.fields;
  const { kind } = editor.shape();
  const parent = describeOptions(editor.session.set, editor.spot).extends;
  const extractable = editor.fields.filter(({ name }) => isExtractable(editor, name));
  const onField =
    (act: (key: string) => unknown): Action =>
    async () =>
      act(await pickField(editor));
  const choices = [
    isModel(editor.session.set, editor.spot) && { name: "Add fields", value: () => addFields(editor, true) },
    length > 0 && {
      name: "Change a field",
      detail: "type, options, rules, cases, variants, inline fields",
      value: onField((key) => editField(editor, key)),
    },
    length > 0 && { name: "Rename a field", value: onField(async (key) => void (await renameField(editor, key))) },
    length > (parent ? 0 : 1) && {
      name: "Move a field",
      detail: parent && `within the model, or up to ${parent}`,
      value: onField((key) => moveField(editor, key, parent)),
    },
    length > 0 && { name: "Remove a field", value: onField((key) => editor.edit(`remove ${key}`, { remove: key })) },
    extractable.length > 0 && {
      name: "Extract a type",
      detail: "give a field's enum, ADT or object its own schema",
      value: async () => extractField(editor, await pickField(editor, extractable)),
    },
    kind === "enum" && { name: "Cases…", value: () => editCases(editor) },
    kind === "union" && { name: "Variants…", value: () => editVariants(editor) },
    {
      name: "Model options…",
      detail: "description, parent, rules…",
      value: () => editModelOptions(editor),
    },
    { name: editor.isInline ? "Rename its class" : "Rename the model", value: () => askModelName(editor) },
  ];
  return choices.filter((choice) => choice !== false);
}

async function moveField(editor: Editor, name: string, parent: string | undefined): Promise<void> {
  const keys = editor.fields.map((field) => field.name);
  const others = keys.filter((key) => key !== name);
  const places: Choice<Edit>[] = [
    { name: "first", value: { move: { name, before: others[0] } } },
    ...others.map((after) => ({ name: `after ${after}`, value: { move: { name, after } } })),
  ];
  const choices = places.filter((_, index) => index !== keys.indexOf(name));
  const up = { name: `the parent, ${parent}`, value: { moveUp: name }, detail: "Its other children inherit it too" };
  const offered = parent ? choices.toSpliced(1, 0, up) : choices;
  editor.edit(`move ${name}`, await editor.ask.search(`Move ${name} to`, (term) => matching(offered, term)));
}

export async function editInlineObject(editor: Editor, field: string): Promise<void> {
  const choices = editor.inside(field).map((each, index) => ({
    name: each.spot.at("title").text ?? `object ${index + 1}`,
    detail: each.fields.map(({ name }) => name).join(", "),
    value: each,
  }));
  const inner = choices.length > 1 ? await editor.ask.menu("Which object?", choices) : choices[0]?.value;
  if (!inner) return;
  await runMenu(inner, () => {
    showTable(inner);
    return [`Edit ${inner.title}`, modelActions(inner)];
  });
}
