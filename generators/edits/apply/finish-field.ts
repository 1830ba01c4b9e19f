import { note } from "../../model/diagnostics.ts";
import type { Json } from "../../model/graph.ts";
import { didYouMean } from "../../model/suggest.ts";
import { printType } from "../../model/type-expression.ts";
import { asSpelt } from "../../schema/types/spelt-strings.ts";
import type { FieldOptions, Patch, TypeSpec } from "../entry.ts";
import { givenRules } from "../rules/catalog.ts";
import { checkDefaultKeepsRules, checkRules } from "../rules/contradictions.ts";
import { writeRules } from "../rules/write-rules.ts";
import { readCases } from "../schema/cases.ts";
import { fits } from "../schema/fits.ts";
import type { Shape } from "../schema/shape.ts";
import { partsOfKind, partsOfShape, shapeOf } from "../schema/shape.ts";
import type { Spot } from "../text/spot.ts";
import type { Blame, Context } from "./context.ts";

/** What needs the type to be written first: rules, and the checks on options. It covers inline objects' fields too. */
export function finishField(context: Context, field: Spot, spec: TypeSpec & Patch<FieldOptions>): void {
  const hasRules = givenRules(spec).length > 0;
  if (spec.default == null && spec.merge == null && !spec.fields && !hasRules) return;
  const shape = shapeOf(context.set, field);
  // An unknown type has been reported, and was written as `any`.
  if (shape.kind === "any" && spec.type !== undefined && spec.type.trim() !== "any") return;
  // What a later entry writes may be what these checks need.
  if (partsOfShape(shape).some(({ kind, target }) => kind === "reference" && !target)) context.isWaiting = true;
  finishInlineFields(context, shape, spec);
  context.attempt(() => {
    if (spec.default != null) spellDefault(context, field, spec.default);
    if (spec.default != null) checkDefault(context, field, [spec, "default"]);
    if (hasRules) writeRules(context, field, spec);
    if (hasRules) checkRules(context, field, spec);
    if (spec.default != null) checkDefaultKeepsRules(context, field, [spec, "default"]);
  });
  if (shape.kind !== "any") context.attempt(() => checkMerge(context, field, [spec, "merge"]));
}

export function finishInlineFields(context: Context, shape: Shape, { fields = [] }: TypeSpec): void {
  for (const { spot } of partsOfShape(shape).filter(({ kind }) => kind === "object")) {
    for (const inner of fields) finishField(context, spot.at("properties", inner.name), inner);
  }
}

/** A default may be given by its case's name. */
function spellDefault({ set }: Context, field: Spot, value: Json): void {
  const cases = partsOfKind(set, shapeOf(set, field), "enum").flatMap(({ spot }) => readCases(spot));
  const named = cases.some((each) => each.value === value) ? undefined : cases.find(({ name }) => name === value);
  if (named) field.at("default").set(named.value);
}

function unfitDefault({ set }: Context, field: Spot): Json | undefined {
  const { value, node } = field.at("default");
  if (!node || value === undefined || value === null) return undefined;
  const shape = shapeOf(set, field);
  const { value: text } = asSpelt(node);
  return fits(set, shape, value) || (typeof text === "string" && fits(set, shape, text)) ? undefined : value;
}

function checkDefault(context: Context, field: Spot, blame: Blame): void {
  const value = unfitDefault(context, field);
  if (value === undefined) return;
  const shape = shapeOf(context.set, field);
  const [enumeration] = "item" in shape ? [] : partsOfKind(context.set, shape, "enum");
  const subject = `the default ${JSON.stringify(value)}`;
  if (enumeration) {
    const values = readCases(enumeration.spot).map((each) => String(each.value));
    const hint = didYouMean(String(value), values) ?? `The values are ${values.join(", ")}.`;
    context.refuse(blame, `${subject} is not one of the enum's values`, hint);
  }
  const hints = { string: "Put it in quotes.", "date-time": "Write it as 2024-05-01T12:00:00Z." };
  const hint = shape.kind === "string" || shape.kind === "date-time" ? hints[shape.kind] : undefined;
  context.refuse(blame, `${subject} is not of the type ${printType(shape)}`, hint);
}

function cannotCombine({ set }: Context, field: Spot): boolean {
  const shape = shapeOf(set, field);
  return field.at("x-merge").text === "combine" && !("item" in shape) && !["reference", "object"].includes(shape.kind);
}

function checkMerge(context: Context, field: Spot, blame: Blame): void {
  if (cannotCombine(context, field)) context.refuse(blame, '"combine" needs an array, a set or a map');
}

/** After a change of type, drops the options that no longer fit, and says so. Those just `given` are left to be checked. */
export function dropUnfitOptions(context: Context, field: Spot, blame: Blame, given: Patch<FieldOptions> = {}): void {
  const value = unfitDefault(context, field);
  if (value !== undefined && given.default === undefined) {
    context.report(note, blame, `the default ${JSON.stringify(value)} no longer fits, so it is removed`);
    field.at("default").remove();
  }
  if (cannotCombine(context, field) && given.merge === undefined) {
    context.report(note, blame, 'merging by "combine" no longer applies, so it is removed');
    field.at("x-merge").remove();
  }
}
