import type { Json } from "./graph.ts";

/**
 * What a schema asks of a value beyond its type. As in JSON Schema, each rule speaks of the value's JSON form, and
 * passes a value of another JSON type: `minimum` passes a string, and `pattern` sees a date's text.
 */
export interface Rules {
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly maximum?: number;
  readonly exclusiveMaximum?: number;
  /** Each must divide the value. */
  readonly multipleOf?: readonly number[];
  /** In code points, as is `maxLength`. */
  readonly minLength?: number;
  readonly maxLength?: number;
  /** ECMA-262 expressions that are valid under the `u` flag. Each must match somewhere in the string. */
  readonly pattern?: readonly string[];
  readonly format?: CheckedFormat;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: true;
  readonly minProperties?: number;
  readonly maxProperties?: number;
  /** The only values allowed, from a `const` or `enum` that has no enum type. Unlike the rest, it binds every JSON type. */
  readonly const?: readonly Json[];
}

export type CheckedFormat = "email" | "uuid" | "date";

const MAILBOX_WORD = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+";
const HOST_LABEL = "[A-Za-z0-9](?:[A-Za-z0-9-]*[A-Za-z0-9])?";
const HEX = "[0-9A-Fa-f]";
const MONTH_AND_DAY = "(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31";
const FOURS = "0[48]|[2468][048]|[13579][26]";
const LEAP_YEAR = `[0-9]{2}(?:${FOURS})|(?:00|${FOURS})00`;

/** Each format as a pattern, so that a runtime needs no code for it. */
export const FORMAT_PATTERNS: Readonly<Record<CheckedFormat, string>> = {
  email: `^${MAILBOX_WORD}(?:\\.${MAILBOX_WORD})*@(?:${HOST_LABEL}\\.)+${HOST_LABEL}$`,
  uuid: `^(?:[Uu][Rr][Nn]:[Uu][Uu][Ii][Dd]:)?${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}$`,
  date: `^(?:[0-9]{4}-(?:${MONTH_AND_DAY})|(?:${LEAP_YEAR})-02-29)$`,
};

export function isCheckedFormat(format: string | undefined): format is CheckedFormat {
  return format !== undefined && Object.hasOwn(FORMAT_PATTERNS, format);
}

/** Each rule in a few words, for field tables and documentation comments: `at least 1`, `matches ^a`. */
export function describeRules(rules: Rules | undefined): string[] {
  if (!rules) return [];
  const phrases = [
    range(rules.minimum, rules.maximum),
    rules.exclusiveMinimum !== undefined && `above ${rules.exclusiveMinimum}`,
    rules.exclusiveMaximum !== undefined && `below ${rules.exclusiveMaximum}`,
    ...(rules.multipleOf ?? []).map((factor) => `a multiple of ${factor}`),
    range(rules.minLength, rules.maxLength, "character"),
    ...(rules.pattern ?? []).map((pattern) => `matches ${pattern}`),
    rules.format && { email: "an email address", uuid: "a UUID", date: "a date (YYYY-MM-DD)" }[rules.format],
    range(rules.minItems, rules.maxItems, "item"),
    rules.uniqueItems && "no repeats",
    range(rules.minProperties, rules.maxProperties, "key"),
    rules.const && `only ${rules.const.map((value) => JSON.stringify(value)).join(" or ")}`,
  ];
  return phrases.filter((phrase) => typeof phrase === "string");
}

function range(least: number | undefined, most: number | undefined, unit?: string): string | undefined {
  const last = most ?? least;
  if (last === undefined) return undefined;
  const amount = unit ? `${last} ${unit}${last === 1 ? "" : "s"}` : String(last);
  if (most === undefined) return `at least ${amount}`;
  if (least === undefined) return `at most ${amount}`;
  return least === most ? `exactly ${amount}` : `${least} to ${amount}`;
}

/** A description with its rules on a line below, as every target's documentation comments have them. */
export function withRules({ description, rules }: { description?: string; rules?: Rules }): string | undefined {
  if (!rules) return description;
  const phrases = describeRules(rules);
  if (phrases.length === 0) return description;
  return `${description ? `${description}\n\n` : ""}Rules: ${phrases.join("; ")}`;
}
