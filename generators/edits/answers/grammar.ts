import { OBJC_FIELD_OPTIONS, OBJC_MODEL_OPTIONS, type OptionShape } from "../../model/objc-options.ts";
import { nearest } from "../../model/suggest.ts";
import type { DeleteModel, EditKinds, EditModel, NewModel } from "../entry.ts";
import {
  CASE_OPTIONS,
  DISCRIMINATOR,
  FIELD,
  FIELD_LINES,
  FIELD_MEMBERS,
  FIELD_OPTIONS,
  FIELDS,
  KEY,
  MODEL_OPTIONS,
  NAME,
  objcMembers,
  TYPE,
  TYPE_IN_BRACKETS,
  TYPE_PARTS,
  TYPE_TEXT,
  VALUE,
} from "./field-grammar.ts";
import {
  clearable,
  definition,
  described,
  either,
  type Form,
  integer,
  isRecord,
  listOf,
  type Members,
  object,
  oneOf,
  orNull,
  TEXT,
  WORD,
  withOneKey,
  withShorthands,
} from "./form.ts";

const EDITS = listOf(definition("edit", () => EDIT));
const POSITION = { before: KEY, after: KEY };
const field = described("The field that holds it. Leave it out if the edited schema is itself one.", TEXT);

function patchOf<T>(members: Members<T>, objc: Readonly<Record<string, OptionShape>>): Members<T> {
  return { ...clearable(members), objc: orNull(object(clearable(objcMembers(objc)))) };
}

const EDIT_KINDS: Members<EditKinds> = {
  add: withShorthands(object<EditKinds["add"]>({ ...FIELD_MEMBERS, ...POSITION }, ["name"]), ...FIELD_LINES),
  change: described(
    "Only what is named changes, and null clears it.",
    object<EditKinds["change"]>({ ...FIELD_MEMBERS, ...patchOf(FIELD_OPTIONS, OBJC_FIELD_OPTIONS) }, ["name"]),
  ),
  rename: object<EditKinds["rename"]>({ from: KEY, to: KEY }, ["from", "to"]),
  move: object<EditKinds["move"]>({ name: KEY, ...POSITION }, ["name"]),
  moveUp: described("Moves the field with this key to the parent.", TEXT),
  remove: KEY,
  extract: described(
    "Moves a field's inline enum, ADT or object to a schema of its own.",
    object<EditKinds["extract"]>({ field: KEY, name: NAME }, ["field", "name"]),
  ),
  addCase: object<EditKinds["addCase"]>({ field, value: VALUE, ...CASE_OPTIONS, before: VALUE, after: VALUE }, [
    "value",
  ]),
  renameCase: object<EditKinds["renameCase"]>({ field, from: VALUE, to: TEXT }, ["from", "to"]),
  changeCase: object<EditKinds["changeCase"]>({ field, case: VALUE, value: VALUE, ...clearable(CASE_OPTIONS) }, [
    "case",
  ]),
  removeCase: object<EditKinds["removeCase"]>({ field, case: VALUE }, ["case"]),
  addVariant: object<EditKinds["addVariant"]>({ field, type: TYPE, ...TYPE_PARTS }, ["type"]),
  replaceVariant: object<EditKinds["replaceVariant"]>({ field, from: TYPE, to: TYPE, ...TYPE_PARTS }, ["from", "to"]),
  removeVariant: object<EditKinds["removeVariant"]>({ field, type: TYPE }, ["type"]),
  within: described(
    "Edits the inline object that a field holds.",
    object<EditKinds["within"]>({ field: KEY, object: integer("a number from 1", 1), edits: EDITS }, [
      "field",
      "edits",
    ]),
  ),
  set: object<EditKinds["set"]>(patchOf(MODEL_OPTIONS, OBJC_MODEL_OPTIONS)),
  renameModel: described("Renames the model, its file and every reference to it.", WORD),
};
const EDIT: Form = withOneKey(object(EDIT_KINDS), 'one key, such as "add" or "remove"');

type WithSchema<T> = T & { readonly $schema?: string };
const NEW_MODEL = object<WithSchema<NewModel>>(
  {
    $schema: TEXT,
    name: NAME,
    fields: FIELDS,
    type: TYPE,
    values: TYPE_PARTS.values,
    discriminator: DISCRIMINATOR,
    ...MODEL_OPTIONS,
  },
  ["name"],
);
const EDIT_MODEL = object<WithSchema<EditModel>>({ $schema: TEXT, model: WORD, edits: EDITS }, ["model", "edits"]);
const DELETE_MODEL = object<WithSchema<DeleteModel>>({ $schema: TEXT, model: WORD, delete: oneOf([true]) }, [
  "model",
  "delete",
]);

const ENTRY = either([NEW_MODEL, EDIT_MODEL, DELETE_MODEL], (value) => {
  const keys = isRecord(value) ? Object.keys(value) : [];
  const has = (key: string): boolean => nearest(key, keys) !== undefined;
  if (has("edits")) return EDIT_MODEL;
  if (has("delete")) return DELETE_MODEL;
  return has("model") && !has("fields") ? EDIT_MODEL : NEW_MODEL;
});

/** A file holds one entry or a list of them. */
export const ENTRIES: Form = listOf(definition("entry", () => ENTRY));

/** The JSON Schema of answers files, for editors. */
export function answersJsonSchema(): object {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Modelwright answers",
    anyOf: [{ $ref: "#/definitions/entry" }, { ...ENTRIES.json, minItems: 1 }],
    definitions: {
      entry: ENTRY.json,
      field: FIELD.json,
      edit: EDIT.json,
      type: withShorthands(TYPE_TEXT, TYPE_IN_BRACKETS).json,
    },
  };
}
