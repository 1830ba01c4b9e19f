import {
  printNonNull,
  type TypeExpression,
  typesWithin,
  unionOf,
  withoutLiterals,
} from "../../model/type-expression.ts";
import type { EditKinds, InField, TypeSpec } from "../entry.ts";
import { retypingRules } from "../rules/stale-rules.ts";
import type { SchemaSet } from "../schema/schema-set.ts";
import { partsOfKind, partsOfShape, type Shape, shapeOf } from "../schema/shape.ts";
import type { Spot } from "../text/spot.ts";
import { subjectOf } from "./case-edits.ts";
import type { Context } from "./context.ts";
import { dropUnfitOptions, finishInlineFields } from "./finish-field.ts";
import { checkParts, readType } from "./read-type.ts";
import { retype } from "./retype.ts";
import { destinationAt, writingOf } from "./write-field.ts";

/** What an edit calls a variant: its type, or an inline object's title. */
export function variantName(variant: Shape): string {
  return (variant.kind === "object" && variant.spot.at("title").text) || printNonNull(variant);
}

/** The ADT in a type. Where there is none, the innermost type, which a second variant would make one. */
export function adtIn(set: SchemaSet, shape: Shape): { adt: Shape; variants: readonly Shape[] } {
  const adt = partsOfKind(set, shape, "union")[0] ?? partsOfShape(shape).at(-1) ?? shape;
  return { adt, variants: adt.kind === "union" ? adt.variants : [{ ...adt, nullable: false }] };
}

class Variants {
  readonly list: readonly Shape[];
  private readonly adt: Shape;
  private readonly subject: Spot;

  constructor(
    private readonly context: Context,
    model: Spot,
    private readonly spec: InField & TypeSpec,
  ) {
    this.subject = subjectOf(context, model, spec);
    const { adt, variants } = adtIn(context.set, shapeOf(context.set, this.subject));
    if (adt.kind !== "union" && spec.field === undefined) context.refuse([spec], '"field" must name the ADT');
    this.adt = adt;
    this.list = adt.kind === "any" ? [] : variants;
  }

  indexOf(text: string, key: string): number {
    const { context, list, spec } = this;
    const names = list.map(variantName);
    const type = names.includes(text) ? undefined : readType(context, text, [spec, key]);
    const name = type ? printNonNull(withoutLiterals(type)) : text;
    const index = names.indexOf(name);
    if (index < 0) context.refuse([spec, key], `"${text}" is not a variant`, `The variants are ${names.join(", ")}.`);
    if (names.lastIndexOf(name) > index) {
      context.refuse([spec, key], `several variants are "${text}"`, "Give each inline object a title.");
    }
    return index;
  }

  /** Puts the variants that `key` names at `index`, in place of `count` others. */
  splice(index: number, count: number, key: string, text?: string): void {
    const { context, adt, spec } = this;
    const type = text === undefined ? undefined : readType(context, text, [spec, key]);
    if (text !== undefined && !type) return;
    const added = type?.kind === "union" ? type.variants : type ? [{ ...type, nullable: false }] : [];
    checkParts(
      context,
      spec,
      added.flatMap((variant) => typesWithin(variant)),
    );
    const others = this.list.toSpliced(index, count).map(variantName);
    for (const variant of added) {
      const name = (variant.kind === "object" && spec.title) || printNonNull(withoutLiterals(variant));
      if (name === "any") context.refuse([spec, key], '"any" cannot be a variant');
      if (others.includes(name)) context.refuse([spec, key], `"${name}" is a variant already`);
    }
    const variants = (this.list as readonly TypeExpression[]).toSpliced(index, count, ...added);
    if (variants.length === 0) context.refuse([spec, key], "the only variant cannot be removed", "Remove the field.");
    const nullable = adt.nullable || type?.nullable === true;
    retypingRules(context, adt.outer, [spec, key], {}, () =>
      retype(writingOf(destinationAt(context, adt.outer), spec), adt.outer, unionOf(variants, nullable)),
    );
    const written = shapeOf(context.set, adt.outer);
    const members = written.kind === "union" ? written.variants : [written];
    for (const member of members.slice(index, index + added.length)) finishInlineFields(context, member, spec);
    dropUnfitOptions(context, this.subject, [spec, key]);
  }
}

export function addVariant(context: Context, model: Spot, spec: EditKinds["addVariant"]): void {
  const variants = new Variants(context, model, spec);
  variants.splice(variants.list.length, 0, "type", spec.type);
}

export function replaceVariant(context: Context, model: Spot, spec: EditKinds["replaceVariant"]): void {
  const variants = new Variants(context, model, spec);
  variants.splice(variants.indexOf(spec.from, "from"), 1, "to", spec.to);
}

export function removeVariant(context: Context, model: Spot, spec: EditKinds["removeVariant"]): void {
  const variants = new Variants(context, model, spec);
  variants.splice(variants.indexOf(spec.type, "type"), 1, "type");
}
