import type { Mark } from "../../model/choice.ts";
import { type Diagnostic, error, warning } from "../../model/diagnostics.ts";
import type { Field, Model, Type, Union, Variant } from "../../model/graph.ts";
import { isCollection, jsonFields } from "../../model/queries.ts";
import { pascalCase } from "../../model/words.ts";
import type { Draft } from "../types/reading.ts";
import { unlabelledVariant } from "../types/unite.ts";
import { canCarry, listedValues } from "./choices/tag-fields.ts";

const LABELS = {
  string: "String",
  boolean: "Boolean",
  integer: "Integer",
  number: "Float",
  "date-time": "Date",
  uri: "URL",
  any: "Any",
  array: "Array",
  set: "Set",
  map: "Dictionary",
} as const;

export function labelVariants(union: Draft<Union>): void {
  const ids = new Set<string>();
  const labels = new Set<string>();
  union.variants = union.variants.map(({ type, tags }) => ({
    ...unlabelledVariant(type),
    id: claim(ids, [idOf(type)]),
    label: claim(labels, [labelOf(type), fullLabelOf(type)]),
    tags: type.kind === "model" && tags.length === 0 ? [type.typeIdentifier] : tags,
  }));
}

/** Works out what each variant built in code must write to parse back. `explicit` has the discriminators' marks. */
export function settleTagging(
  union: Draft<Union>,
  explicit: ReadonlyMap<number, readonly Mark[]>,
  report: (diagnostic: Diagnostic) => void,
): void {
  const { variants, discriminator: key } = union;
  const models = variants.flatMap(({ type }) => (type.kind === "model" ? [type] : []));
  const isContested = models.length > 1 || variants.some(({ type }) => type.kind === "map");
  union.variants = variants.map((variant, index): Variant => {
    const marks = explicit.get(index);
    if (marks) return { ...variant, marks, tagging: "always" };
    const {
      type,
      tags: [value = ""],
    } = variant;
    const isUnique = variants.every((other) => other === variant || !other.tags.includes(value));
    if (type.kind !== "model" || !isContested || !isUnique || !canCarry(type, key, value)) return variant;
    return { ...variant, marks: [{ key, value }], tagging: taggingOf(type, models, key) };
  });
  const ambiguity = checkAmbiguity(union, models);
  if (ambiguity) report(ambiguity);
  const mutable = models.find(({ objc }) => objc.mutable);
  if (mutable) report(error(union.place, `the mutable class "${mutable.name}" cannot be a variant of an ADT`));
}

function claim(taken: Set<string>, names: readonly [string, ...string[]]): string {
  let name = names.find((each) => !taken.has(each.toLowerCase())) ?? names[0];
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${names.at(-1)}${number}`;
  taken.add(name.toLowerCase());
  return name;
}

function idOf(type: Type): string {
  if (isCollection(type)) return `${type.kind}<${idOf(type.item.type)}>`;
  if (type.kind === "enum" && type.owner) return `${type.base}-enum`;
  if (type.kind === "union" && type.owner) return "union";
  return "name" in type ? type.name : type.kind;
}

function labelOf(type: Type): string {
  if (type.kind === "enum") return type.base === "string" ? "StringEnum" : "IntegerEnum";
  return "name" in type ? pascalCase(type.name) : LABELS[type.kind];
}

function fullLabelOf(type: Type): string {
  if (isCollection(type)) return `${labelOf(type)}Of${fullLabelOf(type.item.type)}`;
  return "name" in type ? pascalCase(type.name) : labelOf(type);
}

function taggingOf(model: Model, models: readonly Model[], key: string): Variant["tagging"] {
  const requiresKey = (each: Model): boolean => jsonFields(each).some((field) => field.key === key && field.required);
  // A dictionary that lacks the key is no whole value of a model that requires it.
  const rivals = requiresKey(model) ? models : models.filter((other) => !requiresKey(other));
  return rivals.every((other) => other === model || isToldApart(model, other)) ? "when-needed" : "always";
}

/** Warns once for the ADT where a value may come back as another variant than it left as. */
function checkAmbiguity(union: Union, models: readonly Model[]): Diagnostic | undefined {
  for (const { type, tagging } of union.variants) {
    if (type.kind !== "model" || tagging !== "never") continue;
    const lookalike = models.find((other) => other !== type && !isToldApart(type, other));
    if (!lookalike) continue;
    const problem = `${pascalCase(type.name)} may parse back as ${pascalCase(lookalike.name)}`;
    const message = `${problem}: nothing tells them apart, and "${union.discriminator}" cannot be added to do so`;
    return warning(union.place, message, "Give each a constant or a required field of its own.");
  }
  for (const kinds of [["array", "set"], ["map"]]) {
    const [first, second] = union.variants.filter(({ type }) => kinds.includes(type.kind));
    if (first && second) {
      return warning(union.place, `the variant ${second.label} may parse back as ${first.label}: they can look alike`);
    }
  }
  return undefined;
}

/** Whether a whole value of `model` can never be taken for `other`. */
function isToldApart(model: Model, other: Model): boolean {
  const mine = new Map(jsonFields(model).map((field) => [field.key, field]));
  const theirs = new Map(jsonFields(other).map((field) => [field.key, field]));
  const conflicts = [...mine.values()].some((field) => {
    const rival = theirs.get(field.key);
    if (!rival) return field.required;
    if (field.constant !== undefined && rival.constant !== undefined) return field.constant !== rival.constant;
    return field.required && haveNoValueInCommon(field, rival);
  });
  return conflicts || [...theirs.values()].some(({ key, required }) => required && !mine.has(key));
}

function haveNoValueInCommon(a: Field, b: Field): boolean {
  const [first, second] = [listedValues(a), listedValues(b)];
  return first !== undefined && second !== undefined && !first.some((value) => second.includes(value));
}
