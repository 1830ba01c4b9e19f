import { isDeepStrictEqual } from "node:util";
import type { Json } from "../../model/graph.ts";
import { FORMAT_PATTERNS, isCheckedFormat } from "../../model/rules.ts";
import { unicodePattern } from "../../schema/types/read-rules.ts";
import type { RuleSpec } from "../entry.ts";
import { RULE_NAMES, type RuleName } from "./catalog.ts";

export function isMultiple(value: number, factor: number): boolean {
  const times = value / factor;
  return Math.abs(times - Math.round(times)) <= Math.abs(times) * 1e-12;
}

/** Why a text is no ECMA-262 pattern. */
export function patternProblem(pattern: string): string | undefined {
  try {
    return void new RegExp(pattern, "u");
  } catch (thrown) {
    return String(thrown).replace(/^.*: /s, "").toLowerCase();
  }
}

/** The first rule that a value breaks. A rule for another kind of value passes it. */
export function brokenRule(rules: RuleSpec, value: Json): RuleName | undefined {
  const { multipleOf, pattern, format } = rules;
  // Every comparison with NaN is false, which passes a missing rule and a value of another kind alike.
  const none = Number.NaN;
  const number = typeof value === "number" ? value : none;
  const length = typeof value === "string" ? [...value].length : none;
  const items: readonly Json[] = Array.isArray(value) ? value : [];
  const count = Array.isArray(value) ? value.length : none;
  const keys = typeof value === "object" && value && !Array.isArray(value) ? Object.keys(value).length : none;
  const misses = (source: string): boolean =>
    typeof value === "string" && !new RegExp(unicodePattern(source) ?? "", "u").test(value);
  const broken: Record<RuleName, boolean | undefined> = {
    format: isCheckedFormat(format) && misses(FORMAT_PATTERNS[format]),
    minimum: number < (rules.minimum ?? none),
    exclusiveMinimum: number <= (rules.exclusiveMinimum ?? none),
    maximum: number > (rules.maximum ?? none),
    exclusiveMaximum: number >= (rules.exclusiveMaximum ?? none),
    multipleOf: typeof value === "number" && multipleOf !== undefined && !isMultiple(value, multipleOf),
    minLength: length < (rules.minLength ?? none),
    maxLength: length > (rules.maxLength ?? none),
    pattern: pattern !== undefined && misses(pattern),
    minItems: count < (rules.minItems ?? none),
    maxItems: count > (rules.maxItems ?? none),
    uniqueItems:
      rules.uniqueItems &&
      items.some((item, index) => items.slice(0, index).some((each) => isDeepStrictEqual(each, item))),
    minProperties: keys < (rules.minProperties ?? none),
    maxProperties: keys > (rules.maxProperties ?? none),
    additionalProperties: false,
    const: rules.const !== undefined && !isDeepStrictEqual(rules.const, value),
  };
  return RULE_NAMES.find((name) => broken[name]);
}
