import { isDeepStrictEqual } from "node:util";
import type { Type } from "../../model/graph.ts";
import type { Rules } from "../../model/rules.ts";
import type { Draft } from "./reading.ts";

export const LOWER_BOUNDS = ["minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties"] as const;
export const UPPER_BOUNDS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties"] as const;

const BY_JSON_TYPE = {
  number: ["minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum", "multipleOf"],
  string: ["minLength", "maxLength", "pattern", "format"],
  array: ["minItems", "maxItems", "uniqueItems"],
  object: ["minProperties", "maxProperties"],
} as const;

/** The rules of a value that must satisfy both. */
export function bothRules(a: Rules | undefined, b: Rules | undefined): Rules | undefined {
  if (!a || !b) return a ?? b;
  const both: Draft<Rules> = { ...a, ...b };
  for (const key of LOWER_BOUNDS)
    if (a[key] !== undefined && b[key] !== undefined) both[key] = Math.max(a[key], b[key]);
  for (const key of UPPER_BOUNDS)
    if (a[key] !== undefined && b[key] !== undefined) both[key] = Math.min(a[key], b[key]);
  if (a.multipleOf && b.multipleOf) both.multipleOf = [...new Set([...a.multipleOf, ...b.multipleOf])];
  if (a.pattern && b.pattern) both.pattern = [...new Set([...a.pattern, ...b.pattern])];
  if (a.const && b.const) both.const = a.const.filter((one) => b.const?.some((other) => isDeepStrictEqual(one, other)));
  return both;
}

export interface RuledType {
  readonly type: Type;
  readonly rules: Rules | undefined;
}

/**
 * The rules of a value that must satisfy any one of the options. Where two options of one JSON type have different
 * rules, a table of rules cannot say so: neither's are kept, and the result is not `isWhole`.
 */
export function eitherRules(options: readonly RuledType[]): { rules: Rules | undefined; isWhole: boolean } {
  if (options.every(({ rules }) => !rules)) return { rules: undefined, isWhole: true };
  const lists = options.map(({ type, rules }) => rules?.const ?? (type.kind === "enum" ? valuesOf(type) : undefined));
  const hasConst = options.some(({ rules }) => rules?.const);
  let isWhole = !hasConst || lists.every(Boolean);
  let rules: Rules | undefined = hasConst && isWhole ? { const: lists.flatMap((list) => list ?? []) } : undefined;
  for (const [jsonType, keys] of Object.entries(BY_JSON_TYPE)) {
    const [first, ...rest] = options
      .filter(({ type }) => canBe(type, jsonType))
      .map((option) => pick(option.rules, (key) => keys.some((each) => each === key)));
    if (rest.every((other) => isDeepStrictEqual(other, first))) rules = bothRules(rules, first);
    else isWhole = false;
  }
  return { rules, isWhole };
}

function valuesOf({ cases }: Extract<Type, { kind: "enum" }>): (string | number)[] {
  return cases.map(({ value }) => value);
}

/** The rules that say something of the type, and that it does not have itself. */
export function rulesBeyond(type: Type, rules: Rules | undefined): Rules | undefined {
  if (!rules) return undefined;
  const own = new Map(Object.entries(("rules" in type && type.rules) || {}));
  const applicable: string[] = Object.entries(BY_JSON_TYPE).flatMap(([name, keys]) => (canBe(type, name) ? keys : []));
  return pick(
    rules,
    (key, value) => (key === "const" || applicable.includes(key)) && !isDeepStrictEqual(own.get(key), value),
  );
}

function pick(rules: Rules | undefined, isWanted: (key: string, value: unknown) => boolean): Rules | undefined {
  const entries = Object.entries(rules ?? {}).filter(([key, value]) => isWanted(key, value));
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function canBe(type: Type, jsonType: string): boolean {
  if (type.kind === "union") return type.variants.some((variant) => canBe(variant.type, jsonType));
  const kind = type.kind === "enum" ? type.base : type.kind;
  return kind === "any" || (JSON_TYPES[kind] ?? kind) === jsonType;
}

const JSON_TYPES: Readonly<Record<string, string>> = {
  integer: "number",
  "date-time": "string",
  uri: "string",
  set: "array",
  map: "object",
  model: "object",
};
