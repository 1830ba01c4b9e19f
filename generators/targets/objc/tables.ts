import type { Choice, Mark } from "../../model/choice.ts";
import { describeRules, type Rules } from "../../model/rules.ts";
import { upperFirst } from "../../model/words.ts";
import { patternChecks } from "../common/patterns.ts";
import type { Context } from "./context.ts";
import { jsonLiteral, stringLiteral } from "./text.ts";

/** That of the statements in `+plankSchema`. */
const INDENT = " ".repeat(8);

function listOnLines(members: readonly string[], indent: string): string {
  return `@[\n${members.map((member) => `${indent}    ${member},\n`).join("")}${indent}]`;
}

export function choiceLiteral(choice: Choice, indent = INDENT): string {
  if (choice.kind === "take") return `${choice.keepsKeys ? "PlankGuess" : "PlankTake"}(${choice.index})`;
  if (choice.kind === "rank") return `PlankRank(${jsonLiteral(choice.indexes)})`;
  const branches = choice.branches.map(
    ({ values, choice: next }) => `@[${[...values.map(jsonLiteral), choiceLiteral(next, `${indent}    `)].join(", ")}]`,
  );
  const rest = [choice.other, choice.absent].map((next) => choiceLiteral(next, indent));
  return `PlankByKey(${stringLiteral(choice.key)}, ${listOnLines(branches, indent)}, ${rest.join(", ")})`;
}

export function marksLiteral(marks: readonly Mark[]): string | undefined {
  return marks.length > 0 ? jsonLiteral(Object.fromEntries(marks.map(({ key, value }) => [key, value]))) : undefined;
}

const LIMITS = [
  ...(["minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum", "minLength", "maxLength"] as const),
  ...(["minItems", "maxItems", "uniqueItems", "minProperties", "maxProperties", "const"] as const),
];

/** Nothing unless the config enforces rules, and there are some. */
export function rulesLiteral(rules: Rules | undefined, { settings }: Context): string | undefined {
  if (!rules || !settings.rules) return undefined;
  const rule = (kind: string, operand: string, message: string): string =>
    `PlankRule(Plank${upperFirst(kind)}, ${operand}, ${stringLiteral(message)})`;
  const demand = (only: Rules): string => {
    const [phrase = ""] = describeRules(only);
    return `must ${/(?:character|item|key|repeat)s?$/.test(phrase) ? "have" : "be"} ${phrase}`;
  };
  const all = [
    ...LIMITS.flatMap((kind) => {
      const operand = rules[kind];
      return operand === undefined ? [] : rule(kind, jsonLiteral(operand), demand({ [kind]: operand }));
    }),
    ...(rules.multipleOf ?? []).map((by) => rule("multipleOf", jsonLiteral(by), demand({ multipleOf: [by] }))),
    ...patternChecks(rules).map(({ pattern, message }) =>
      rule("pattern", stringLiteral(pattern), message.replace("Must", "must")),
    ),
  ];
  if (all.length === 0) return undefined;
  return all.length === 1 ? `@[${all[0]}]` : listOnLines(all, INDENT);
}

/** The options that hold, joined for C. */
export function flagsLiteral(flags: Readonly<Record<string, boolean>>): string | undefined {
  let joined: string | undefined;
  for (const name in flags) if (flags[name]) joined = joined ? `${joined} | ${name}` : name;
  return joined;
}
