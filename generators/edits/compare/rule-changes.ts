import { isDeepStrictEqual } from "node:util";
import type { Slot, Type } from "../../model/graph.ts";
import { describeRules, type Rules } from "../../model/rules.ts";
import { isMultiple } from "../rules/broken-rule.ts";
import { NARROWER } from "./change.ts";
import type { Comparison } from "./comparison.ts";

type Ruled = Pick<Slot, "type" | "rules">;

export function compareRules({ subject, report }: Comparison, old: Ruled, later: Ruled): void {
  if (!old.rules && !later.rules) return;
  const [isTighter, isLooser] = [tightens(old, later.rules), tightens(later, old.rules)];
  const [was, is] = [old, later].map(({ rules }) => describeRules(rules).join("; ") || "none");
  const message = `the rules of ${subject} ${isTighter ? "tighten" : "loosen"} from (${was}) to (${is})`;
  if (isTighter) report(message, ...NARROWER);
  else if (isLooser) report(message, "strict");
}

/** Whether `rules` may refuse a value that was valid before. Two different patterns are taken to. */
export function tightens({ type, rules: old = {} }: Ruled, rules: Rules = {}): boolean {
  const kinds = kindsOf(type);
  const may = (...some: string[]): boolean => kinds.includes("any") || some.some((kind) => kinds.includes(kind));
  const isWhole = !may("number");
  const rises = (name: `min${"Length" | "Items" | "Properties"}`): boolean => (rules[name] ?? 0) > (old[name] ?? 0);
  const falls = (name: `max${"Length" | "Items" | "Properties"}`): boolean =>
    (rules[name] ?? Number.POSITIVE_INFINITY) < (old[name] ?? Number.POSITIVE_INFINITY);
  const oldFactors = [...(old.multipleOf ?? []), ...(isWhole ? [1] : [])];
  const forNumbers =
    [1, -1].some((sign) => isBeyond(boundOf(rules, sign, isWhole), boundOf(old, sign, isWhole))) ||
    (rules.multipleOf ?? []).some((factor) => !oldFactors.some((each) => isMultiple(each, factor)));
  const forStrings =
    rises("minLength") ||
    falls("maxLength") ||
    (rules.format ?? old.format) !== old.format ||
    (rules.pattern ?? []).some((pattern) => !old.pattern?.includes(pattern));
  const forArrays =
    rises("minItems") || falls("maxItems") || (rules.uniqueItems === true && !old.uniqueItems && may("array"));
  const isListed = (value: unknown): boolean => rules.const?.some((each) => isDeepStrictEqual(each, value)) ?? true;
  return (
    (forNumbers && may("integer", "number")) ||
    (forStrings && may("string", "uri", "date-time")) ||
    (forArrays && may("array", "set")) ||
    ((rises("minProperties") || falls("maxProperties")) && may("map", "model")) ||
    !(old.const ?? (type.kind === "enum" ? type.cases.map(({ value }) => value) : [undefined])).every(isListed)
  );
}

function kindsOf(type: Type): string[] {
  if (type.kind === "union") return type.variants.flatMap((variant) => kindsOf(variant.type));
  return [type.kind === "enum" ? type.base : type.kind];
}

type Bound = readonly [at: number, isOpen: boolean];

/** The lower bound, or with a negative sign the upper one turned around. */
function boundOf(rules: Rules, sign: number, isWhole: boolean): Bound {
  const given = sign > 0 ? [rules.minimum, rules.exclusiveMinimum] : [rules.maximum, rules.exclusiveMaximum];
  const [closed = 0, open = 0] = given.map((at) => (at === undefined ? Number.NEGATIVE_INFINITY : at * sign));
  if (isWhole) return [Math.max(Math.ceil(closed), Math.floor(open) + 1), false];
  return [Math.max(closed, open), open >= closed];
}

function isBeyond([at, isOpen]: Bound, [oldAt, wasOpen]: Bound): boolean {
  return at > oldAt || (at === oldAt && isOpen && !wasOpen);
}
