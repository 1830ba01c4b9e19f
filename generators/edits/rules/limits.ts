import { type AST, RegExpParser } from "@eslint-community/regexpp";
import type { RuleSpec } from "../entry.ts";
import { isMultiple, patternProblem } from "./broken-rule.ts";
import type { RuleName } from "./catalog.ts";

/** One end of the range that a rule or the type leaves. */
export interface Limit {
  readonly at: number;
  readonly isOpen?: boolean;
  /** What sets it, for messages. */
  readonly cause: string;
  readonly rule?: RuleName;
}

export interface Range {
  readonly lows: Limit[];
  readonly highs: Limit[];
}

export function ruleText(rules: RuleSpec, name: RuleName): string {
  return `${name}: ${JSON.stringify(rules[name])}`;
}

/** The limits that these rules state. */
export function stated(all: readonly RuleSpec[], ...names: RuleName[]): Limit[] {
  return all.flatMap((rules) =>
    names.flatMap((rule) => {
      const at = rules[rule];
      return typeof at === "number"
        ? { at, isOpen: rule.startsWith("exclusive"), cause: ruleText(rules, rule), rule }
        : [];
    }),
  );
}

const FORMAT_LENGTHS = new Map<unknown, Lengths>([
  ["date", [10, 10]],
  ["uuid", [36, "urn:uuid:".length + 36]],
  ["email", ["a@b.c".length, Number.POSITIVE_INFINITY]],
  ["date-time", ["2024-05-01T12:00:00Z".length, Number.POSITIVE_INFINITY]],
]);

/** The lengths that a string may have, by its format and its pattern too. */
export function lengthRange(all: readonly RuleSpec[]): Range {
  const range = { lows: stated(all, "minLength"), highs: stated(all, "maxLength") };
  for (const rules of all) {
    const implied = { format: FORMAT_LENGTHS.get(rules.format), pattern: patternLengths(rules.pattern) };
    for (const rule of ["format", "pattern"] as const) {
      const [least, most] = implied[rule] ?? [0, Number.POSITIVE_INFINITY];
      range.lows.push({ at: least, cause: ruleText(rules, rule), rule });
      range.highs.push({ at: most, cause: ruleText(rules, rule), rule });
    }
  }
  return range;
}

/** Whether any multiple of `step`, or with none any number, lies between two limits. */
export function leavesRoom(low: Limit, high: Limit, step?: number): boolean {
  if (step === undefined) return low.at < high.at || (low.at === high.at && !low.isOpen && !high.isOpen);
  const inward = ({ at, isOpen }: Limit, sign: number): number =>
    isMultiple(at, step) ? Math.round(at / step) + (isOpen ? sign : 0) : sign * Math.ceil((sign * at) / step);
  return inward(low, 1) <= inward(high, -1);
}

type Lengths = readonly [least: number, most: number];

function patternLengths(source: string | undefined): Lengths | undefined {
  if (source === undefined || patternProblem(source)) return undefined;
  const pattern = new RegExpParser().parsePattern(source, 0, source.length, { unicode: true });
  const isWhole = pattern.alternatives.every(
    ({ elements }) => elements[0]?.raw === "^" && elements.at(-1)?.raw === "$",
  );
  const [least, most] = lengthsOf(pattern);
  return [least, isWhole ? most : Number.POSITIVE_INFINITY];
}

function lengthsOf(node: AST.Pattern | AST.Alternative | AST.Element): Lengths {
  if (node.type === "Assertion") return [0, 0];
  if (node.type === "Backreference") return [0, Number.POSITIVE_INFINITY];
  if (node.type === "Quantifier") {
    const [least, most] = lengthsOf(node.element);
    return [least * node.min, most && node.max && most * node.max];
  }
  if (node.type === "Alternative") {
    return node.elements.map(lengthsOf).reduce<Lengths>((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
  }
  if (!("alternatives" in node)) return [1, 1];
  return node.alternatives.map(lengthsOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
}
