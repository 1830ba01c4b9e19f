import type { Json } from "../../model/graph.ts";
import type { Parsed } from "../../model/type-tokens.ts";
import type { Patch, RuleSpec } from "../entry.ts";

export type RuleName = keyof RuleSpec;

/** What a rule speaks of. A `model` is an object with fields; a `value` is the whole, whatever its type. */
export type Subject = "number" | "string" | "array" | "object" | "model" | "value";

interface Rule {
  readonly label: string;
  readonly takes: "number" | "count" | "text" | "flag" | "json";
  readonly subject: Subject;
}

/** In the order in which they are written. */
export const RULES: Readonly<Record<RuleName, Rule>> = {
  format: { label: "Format, such as email, uuid or date", takes: "text", subject: "string" },
  minimum: { label: "Lowest value", takes: "number", subject: "number" },
  exclusiveMinimum: { label: "Must be above", takes: "number", subject: "number" },
  maximum: { label: "Highest value", takes: "number", subject: "number" },
  exclusiveMaximum: { label: "Must be below", takes: "number", subject: "number" },
  multipleOf: { label: "Must be a multiple of", takes: "number", subject: "number" },
  minLength: { label: "Fewest characters", takes: "count", subject: "string" },
  maxLength: { label: "Most characters", takes: "count", subject: "string" },
  pattern: { label: "Regular expression to match", takes: "text", subject: "string" },
  minItems: { label: "Fewest items", takes: "count", subject: "array" },
  maxItems: { label: "Most items", takes: "count", subject: "array" },
  uniqueItems: { label: "No repeats, which makes it a set", takes: "flag", subject: "array" },
  minProperties: { label: "Fewest keys", takes: "count", subject: "object" },
  maxProperties: { label: "Most keys", takes: "count", subject: "object" },
  additionalProperties: { label: "Allows keys that no field declares", takes: "flag", subject: "model" },
  const: { label: "The only value allowed", takes: "json", subject: "value" },
};

export const RULE_NAMES = Object.keys(RULES) as readonly RuleName[];

/** The rules that an entry sets or clears. */
export function givenRules(patch: Patch<RuleSpec>): RuleName[] {
  return RULE_NAMES.filter((name) => patch[name] !== undefined);
}

/** A rule's value from what was typed at a prompt. For `const`, what is not JSON is a string. */
export function parseRule(name: RuleName, text: string): Parsed<{ readonly value: Json }> {
  const { takes } = RULES[name];
  const value = takes === "text" ? text : jsonOrText(text);
  const [isValid, expected] = {
    number: [Number.isFinite(value), "a number"],
    count: [Number.isSafeInteger(value) && Number(value) >= 0, "a whole number from 0"],
    text: [text !== "", "some text"],
    flag: [typeof value === "boolean", "true or false"],
    json: [value !== null, "a value other than null"],
  }[takes];
  return isValid ? { ok: true, value } : { ok: false, problem: `${name} must be ${expected}` };
}

function jsonOrText(text: string): Json {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
