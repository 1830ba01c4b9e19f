import { note } from "../../model/diagnostics.ts";
import type { Blame, Context } from "../apply/context.ts";
import type { Patch, RuleSpec } from "../entry.ts";
import type { SchemaSet } from "../schema/schema-set.ts";
import { partsOfShape, type Shape, shapeOf } from "../schema/shape.ts";
import type { Spot } from "../text/spot.ts";
import { RULE_NAMES, RULES, type RuleName } from "./catalog.ts";
import { holdersOf, rulesAt, subjectsOf } from "./read-rules.ts";
import { clearRule } from "./spell-rules.ts";

/** `format` and `uniqueItems` are part of the type, so a new type speaks for them. */
const OUTLIVING = RULE_NAMES.filter((name) => name !== "format" && name !== "uniqueItems");

interface Stated {
  readonly name: RuleName;
  readonly text: string;
  readonly holder: Spot;
  readonly applies: boolean;
}

/** Runs a change of type. Then it removes the rules that no longer apply, and tells of each that is gone. */
export function retypingRules<T>(
  context: Context,
  schema: Spot,
  blame: Blame,
  given: Patch<RuleSpec>,
  work: () => T,
): T {
  const before = statedIn(context.set, schema).filter(({ applies }) => applies);
  const result = work();
  if (before.length === 0) return result;
  const after = statedIn(context.set, schema).filter(({ text }) => before.some((old) => old.text === text));
  const applying = after.filter(({ applies }) => applies);
  for (const { holder, name } of after) {
    if (!applying.some((each) => each.name === name && each.holder.is(holder))) clearRule(holder, name);
  }
  // `const` becomes an enum when null is allowed beside it.
  const isKept = ({ name, text }: Stated): boolean =>
    applying.some((each) => each.text === text) || (name === "const" && shapeOf(context.set, schema).kind === "enum");
  const gone = before.filter((old) => given[old.name] === undefined && !isKept(old));
  for (const text of new Set(gone.map((each) => each.text))) {
    context.report(note, blame, `the rule ${text} no longer applies, so it is removed`);
  }
  return result;
}

function statedIn(set: SchemaSet, schema: Spot): Stated[] {
  const appliesTo = (part: Shape, name: RuleName): boolean => {
    const { subject } = RULES[name];
    if (part.kind === "union") return part.variants.some((variant) => appliesTo(variant, name));
    return subject === "value" || subjectsOf(set, part).includes(subject);
  };
  return partsOfShape(shapeOf(set, schema)).flatMap((part) =>
    holdersOf(part).flatMap((holder) => {
      const rules = rulesAt(holder);
      return OUTLIVING.filter((name) => name in rules).map((name) => {
        return { name, text: `${name}: ${JSON.stringify(rules[name])}`, holder, applies: appliesTo(part, name) };
      });
    }),
  );
}
