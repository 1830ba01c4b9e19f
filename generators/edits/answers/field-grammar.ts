import { OBJC_FIELD_OPTIONS, OBJC_MODEL_OPTIONS, type OptionShape } from "../../model/objc-options.ts";
import { TYPE_WORDS } from "../../model/type-expression.ts";
import type { CaseSpec, FieldOptions, FieldSpec, ModelOptions, RuleSpec, TypeSpec } from "../entry.ts";
import { RULE_NAMES, RULES } from "../rules/catalog.ts";
import {
  ANYTHING,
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
  TEXT,
  WORD,
  withShorthands,
} from "./form.ts";
import { TYPE_OF_NAME } from "./shorthand.ts";

export function objcMembers(options: Readonly<Record<string, OptionShape>>): Record<string, Form> {
  const forms = { string: TEXT, boolean: FLAG, strings: listOf(TEXT) };
  const formOf = (shape: OptionShape): Form => (typeof shape === "string" ? forms[shape] : oneOf(shape));
  return Object.fromEntries(Object.entries(options).map(([key, shape]) => [key, formOf(shape)]));
}

export const KEY = described("The field's JSON key, exactly.", TEXT);
export const NAME = described("The model's name, perhaps in a subfolder: cart, or shop/cart.", WORD);
export const TYPE_TEXT = described("A type expression, such as string, user[] or user | board.", {
  ...WORD,
  json: { ...WORD.json, examples: TYPE_WORDS.filter((word) => word !== "null") },
});
export const TYPE = definition("type", () => TYPE_TEXT);
export const TYPE_IN_BRACKETS = { type: "array", items: TYPE.json, minItems: 1, maxItems: 1 };
export const FIELD_LINES = [
  { description: "A field in one line, such as tags?: string[].", ...WORD.json },
  {
    type: "object",
    minProperties: 1,
    maxProperties: 1,
    properties: { name: { anyOf: [{ type: "string", pattern: TYPE_OF_NAME }, TYPE_IN_BRACKETS] } },
    additionalProperties: TYPE.json,
  },
];
const INTEGER = integer("text or a whole number");
export const VALUE = either([TEXT, INTEGER], (value) => (typeof value === "string" ? TEXT : INTEGER));
export const CASE_OPTIONS = { name: described("The case's name in code.", WORD), description: TEXT };
const CASE = object<CaseSpec>({ value: VALUE, ...CASE_OPTIONS }, ["value"]);
const CASE_LIST = listOf(either([VALUE, CASE], (value) => (isRecord(value) ? CASE : VALUE)));
const CASE_MAP = mapOf(VALUE);
const VALUES = either([CASE_LIST, CASE_MAP], (value) => (isRecord(value) ? CASE_MAP : CASE_LIST));
export const FIELDS = listOf(definition("field", () => FIELD));

export const TYPE_PARTS: Members<Omit<TypeSpec, "type">> = {
  values: described("An enum's cases: a list, or each name with its value.", VALUES),
  fields: described("The fields of an inline object.", FIELDS),
  title: described("The name of an inline object's class.", WORD),
};

const COUNT = integer("a whole number from 0", 0);
const RULE_FORMS = { number: NUMBER, count: COUNT, text: WORD, flag: FLAG, json: ANYTHING };
const RULE_OPTIONS = Object.fromEntries(
  RULE_NAMES.map((name) => [name, described(`${RULES[name].label}.`, RULE_FORMS[RULES[name].takes])]),
) as Members<RuleSpec>;
export const DISCRIMINATOR = described("The key that tells an ADT's models apart. The default is type.", WORD);

export const FIELD_OPTIONS: Members<FieldOptions> = {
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

export const MODEL_OPTIONS: Members<ModelOptions> = {
  description: TEXT,
  extends: described("The parent model.", WORD),
  typeIdentifier: described("The value by which ADTs know the model. The default is its name.", WORD),
  deprecated: FLAG,
  objc: object(objcMembers(OBJC_MODEL_OPTIONS)),
  ...RULE_OPTIONS,
};

export const FIELD_MEMBERS: Members<FieldSpec> = { name: KEY, type: TYPE, ...TYPE_PARTS, ...FIELD_OPTIONS };
export const FIELD: Form = withShorthands(object<FieldSpec>(FIELD_MEMBERS, ["name"]), ...FIELD_LINES);
