import type { Json } from "../../model/graph.ts";
import { printType } from "../../model/type-expression.ts";
import type { Blame, Context } from "../apply/context.ts";
import type { Patch, RuleSpec } from "../entry.ts";
import { readCases } from "../schema/cases.ts";
import { fits } from "../schema/fits.ts";
import { ancestorsOf, ownFields, partsOf } from "../schema/layout.ts";
import { usesOf } from "../schema/references.ts";
import type { SchemaSet } from "../schema/schema-set.ts";
import { endOf, partsOfShape, type Shape, shapeOf } from "../schema/shape.ts";
import type { Spot } from "../text/spot.ts";
import { brokenRule, patternProblem } from "./broken-rule.ts";
import { givenRules, type RuleName } from "./catalog.ts";
import { type Limit, leavesRoom, lengthRange, type Range, ruleText, stated } from "./limits.ts";
import { bindingRules, rulesAt } from "./read-rules.ts";

/** Limits that no value can keep together. */
type Clash = readonly Limit[];

/** Refuses the rules just written if no value can keep them, or if a default does not. Older faults are let be. */
export function checkRules(context: Context, schema: Spot, patch: Patch<RuleSpec>): void {
  const { set } = context;
  const given = givenRules(patch).filter((name) => patch[name] !== null);
  const problem = patch.pattern && patternProblem(patch.pattern);
  if (problem) context.refuse([patch, "pattern"], `invalid pattern: ${problem}`);
  if ((patch.multipleOf ?? 1) <= 0) context.refuse([patch, "multipleOf"], '"multipleOf" must be above 0');
  const shape = shapeOf(set, schema);
  for (const clash of partsOfShape(shape).flatMap((part) => clashesIn(set, part))) {
    const rule = clash.findLast((limit) => limit.rule && given.includes(limit.rule))?.rule;
    if (rule) context.refuse([patch, rule], describeClash(clash));
  }
  const only = patch.const ?? rulesAt(shape.spot).const;
  if (only !== undefined && given.length > 0) {
    const blame: Blame = [patch, given.at(-1)];
    const subject = `const: ${JSON.stringify(only)}`;
    if (!fits(set, shape, only)) context.refuse(blame, `${subject} is not of the type ${printType(shape)}`);
    const broken = ruleBrokenBy(set, shape, only);
    if (broken) context.refuse(blame, `${subject} contradicts ${broken.text}`);
  }
  const users = usesOf(set, schema).flatMap(({ reference }) => fieldAround(reference) ?? []);
  for (const user of [schema, ...users]) {
    const broken = ruleBrokenBy(set, shapeOf(set, user), user.at("default").value);
    const whose = user === schema ? "" : ` of "${user.key}" in ${user.path}`;
    if (broken && given.includes(broken.name)) {
      const preset = JSON.stringify(user.at("default").value);
      context.refuse([patch, broken.name], `the default ${preset}${whose} contradicts ${broken.text}`);
    }
  }
}

export function checkDefaultKeepsRules(context: Context, field: Spot, blame: Blame): void {
  const { value } = field.at("default");
  const broken = ruleBrokenBy(context.set, shapeOf(context.set, field), value);
  if (broken) context.refuse(blame, `the default ${JSON.stringify(value)} contradicts ${broken.text}`);
}

/** Refuses one required field more than `maxProperties` has room for. */
export function checkKeyCounts(context: Context, model: Spot, blame: Blame): void {
  if (!partsOf(model).some((part) => part.at("maxProperties").exists)) return;
  const [clash] = clashesOf(keyRange(context.set, model, partsOf(model).map(rulesAt)));
  if (clash) context.refuse(blame, describeClash(clash));
}

function fieldAround({ pointer, parent }: Spot): Spot | undefined {
  if (pointer.length < 3) return undefined;
  return pointer.at(-3) === "properties" ? parent : fieldAround(parent);
}

function ruleBrokenBy(
  set: SchemaSet,
  shape: Shape,
  whole: Json | undefined,
): { name: RuleName; text: string } | undefined {
  const broken: { name: RuleName; text: string }[] = [];
  const keepsRules = (part: Shape, value: Json): boolean =>
    bindingRules(set, part).every((own) => {
      const rules = part.kind === "set" ? { ...own, uniqueItems: true } : own;
      const name = brokenRule(rules, value);
      return !(name && broken.push({ name, text: ruleText(rules, name) }));
    });
  return whole == null || fits(set, shape, whole, keepsRules) ? undefined : broken[0];
}

function describeClash(clash: Clash): string {
  const [first, second, ...rest] = clash.map(({ cause }) => cause);
  return rest.length > 0
    ? `no value keeps ${first}, ${second} and ${rest.join(" and ")}`
    : `${first} contradicts ${second}`;
}

function clashesIn(set: SchemaSet, part: Shape): Clash[] {
  const all = bindingRules(set, part);
  const end = endOf(set, part);
  const numbers = {
    lows: stated(all, "minimum", "exclusiveMinimum"),
    highs: stated(all, "maximum", "exclusiveMaximum"),
  };
  const steps = [
    ...stated(all, "multipleOf"),
    ...(end.kind === "integer" ? [{ at: 1, cause: "the type integer" }] : []),
  ];
  const items = { lows: stated(all, "minItems"), highs: stated(all, "maxItems") };
  const item = end.kind === "set" && !end.item.nullable ? endOf(set, end.item) : undefined;
  if (item?.kind === "enum" || item?.kind === "boolean") {
    const at = item.kind === "enum" ? readCases(item.spot).length : 2;
    items.highs.push({ at, cause: `a set of only ${at} possible values`, rule: "uniqueItems" });
  }
  const ranges = [numbers, lengthRange(all), items, keyRange(set, end.spot, all)];
  return [...ranges.flatMap((range) => clashesOf(range)), ...steps.flatMap((step) => clashesOf(numbers, step))];
}

function clashesOf({ lows, highs }: Range, step?: Limit): Clash[] {
  return lows.flatMap((low) =>
    highs.filter((high) => !leavesRoom(low, high, step?.at)).map((high) => [low, high, ...(step ? [step] : [])]),
  );
}

function keyRange(set: SchemaSet, model: Spot, all: readonly RuleSpec[]): Range {
  const family = [model, ...ancestorsOf(set, model)];
  const required = new Set(
    family.flatMap(partsOf).flatMap((part) => part.at("required").children.map(({ text }) => text)),
  );
  const declared = new Set(family.flatMap(ownFields).map(({ key }) => key));
  const range = { lows: stated(all, "minProperties"), highs: stated(all, "maxProperties") };
  range.lows.push({ at: required.size, cause: `requiring ${required.size} of the fields` });
  if (all.some((rules) => rules.additionalProperties === false) && !model.at("patternProperties").exists) {
    const cause = `additionalProperties: false, with room for ${declared.size}`;
    range.highs.push({ at: declared.size, cause, rule: "additionalProperties" });
  }
  return range;
}
