import { OBJC_FIELD_OPTIONS, OBJC_MODEL_OPTIONS, type OptionShape } from "../../model/objc-options.ts";
import { nearest } from "../../model/suggest.ts";
import { TYPE_WORDS } from "../../model/type-expression.ts";
import type {
  CaseSpec,
  DeleteModel,
  EditKinds,
  EditModel,
  FieldOptions,
  FieldSpec,
  ModelOptions,
  NewModel,
  RuleSpec,
  TypeSpec,
} from "../entry.ts";
import { RULE_NAMES, RULES } from "../rules/catalog.ts";
import {
  ANYTHING,
  clearable,
  definition,
  described,
  either,
  FLAG,
  type Form,
  integer,
  isRecord,
  listOf,
  type Members,
  mapOf,
  NUMBER,
  object,
  oneOf,
  orNull,
  TEXT,
  WORD,
  withOneKey,
} from "./form.ts";

function objcMembers(options: Readonly<Record<string, OptionShape>>): Record<string, Form> {
  const forms = { string: TEXT, boolean: FLAG, strings: listOf(TEXT) };
  const formOf = (shape: OptionShape): Form => (typeof shape === "string" ? forms[shape] : oneOf(shape));
  return Object.fromEntries(Object.entries(options).map(([key, shape]) => [key, formOf(shape)]));
}

const KEY = described("The field's JSON key, exactly.", TEXT);
const NAME = described("The model's name, perhaps in a subfolder: cart, or shop/cart.", WORD);
const TYPE = described("A type expression, such as string, array<user> or user | board.", {
  ...WORD,
  json: { ...WORD.json, examples: TYPE_WORDS.filter((word) => word !== "null") },
});
const INTEGER = integer("text or a whole number");
const VALUE = either([TEXT, INTEGER], (value) => (typeof value === "string" ? TEXT : INTEGER));
const CASE_OPTIONS = { name: described("The case's name in code.", WORD), description: TEXT };
const CASE = object<CaseSpec>({ value: VALUE, ...CASE_OPTIONS }, ["value"]);
const CASE_LIST = listOf(either([VALUE, CASE], (value) => (isRecord(value) ? CASE : VALUE)));
const CASE_MAP = mapOf(VALUE);
const VALUES = either([CASE_LIST, CASE_MAP], (value) => (isRecord(value) ? CASE_MAP : CASE_LIST));
const FIELDS = listOf(definition("field", () => FIELD));
const EDITS = listOf(definition("edit", () => EDIT));

const TYPE_PARTS: Members<Omit<TypeSpec, "type">> = {
  values: described("An enum's cases: a list, or each name with its value.", VALUES),
  fields: described("The fields of an inline object.", FIELDS),
  title: described("The name of an inline object's class.", WORD),
};

const COUNT = integer("a whole number from 0", 0);
const RULE_FORMS = { number: NUMBER, count: COUNT, text: WORD, flag: FLAG, json: ANYTHING };
const RULE_OPTIONS = Object.fromEntries(
  RULE_NAMES.map((name) => [name, described(`${RULES[name].label}.`, RULE_FORMS[RULES[name].takes])]),
) as Members<RuleSpec>;
const DISCRIMINATOR = described("The key that tells an ADT's models apart. The default is type.", WORD);

const FIELD_OPTIONS: Members<FieldOptions> = {
  required: FLAG,
  nullable: described("Whether the value may be null.", FLAG),
  description: TEXT,
  default: described("What the field reads as when it is unset.", ANYTHING),
  deprecated: FLAG,
  discriminator: DISCRIMINATOR,
  merge: described("combine joins collections; replace turns off merging in depth.", oneOf(["combine", "replace"])),
  objc: object(objcMembers(OBJC_FIELD_OPTIONS)),
  ...RULE_OPTIONS,
};

const MODEL_OPTIONS: Members<ModelOptions> = {
  description: TEXT,
  extends: described("The parent model.", WORD),
  typeIdentifier: described("The value by which ADTs know the model. The default is its name.", WORD),
  deprecated: FLAG,
  objc: object(objcMembers(OBJC_MODEL_OPTIONS)),
  ...RULE_OPTIONS,
};

const FIELD_MEMBERS: Members<FieldSpec> = { name: KEY, type: TYPE, ...TYPE_PARTS, ...FIELD_OPTIONS };
const FIELD: Form = object<FieldSpec>(FIELD_MEMBERS, ["name"]);
const POSITION = { before: KEY, after: KEY };
const field = described("The field that holds it. Leave it out if the edited schema is itself one.", TEXT);

function patchOf<T>(members: Members<T>, objc: Readonly<Record<string, OptionShape>>): Members<T> {
  return { ...clearable(members), objc: orNull(object(clearable(objcMembers(objc)))) };
}

const EDIT_KINDS: Members<EditKinds> = {
  add: object<EditKinds["add"]>({ ...FIELD_MEMBERS, ...POSITION }, ["name"]),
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
    definitions: { entry: ENTRY.json, field: FIELD.json, edit: EDIT.json },
  };
}
