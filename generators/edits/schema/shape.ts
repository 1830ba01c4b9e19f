import { type TypeExpression, typesWithin } from "../../model/type-expression.ts";
import { TYPE_NAMES } from "../../schema/files/recognise.ts";
import { isUnique, tupleIn, undeclaredIn } from "../../schema/spelling/collections.ts";
import { impliedTypes, isMarkedNullable, speltScalar, typeNamesIn } from "../../schema/spelling/type-names.ts";
import { listedValuesIn, typeOfValue } from "../../schema/spelling/values.ts";
import { type JsonNode, member, membersOf } from "../../schema/text/json-node.ts";
import { Role, rolesOf } from "../../schema/types/keywords.ts";
import type { Spot } from "../text/spot.ts";
import { constantList } from "./cases.ts";
import { isNullSchema, referenceAt, variantList } from "./layout.ts";
import { targetOf } from "./references.ts";
import type { SchemaSet } from "./schema-set.ts";

interface Found {
  /** The schema object that holds the type's keywords. */
  readonly spot: Spot;
  /** The same, or the `anyOf` around it that only adds null. */
  readonly outer: Spot;
  /** Where a reference leads. */
  readonly target?: Spot | undefined;
}

/**
 * The type that a schema spells out, without following references, and where each part of it is written.
 * What each keyword means is for `schema/spelling/` to say, which the reader of schemas asks too.
 */
export type Shape = TypeExpression<Found>;

export function partsOfShape(shape: Shape): Shape[] {
  return typesWithin<Found>(shape);
}

/** The `$ref` that is the whole of a schema's type, also where an `allOf` wraps it, perhaps with some rules. */
export function soleReference(schema: Spot): Spot | undefined {
  if (schema.at("properties").exists) return undefined;
  const addsType = ({ node }: Spot): boolean => node !== undefined && (rolesOf(node) & ~Role.qualifier) !== 0;
  const [only, other] = schema.at("allOf").children.filter(addsType);
  return referenceAt(schema) ?? (only && !other ? referenceAt(only) : undefined);
}

export function shapeOf(set: SchemaSet, spot: Spot): Shape {
  const { node } = spot;
  if (!node) return { spot, outer: spot, nullable: false, kind: "any" };
  const types = typeNamesIn(node);
  const values = listedValuesIn(node)?.map((each) => each.node) ?? [];
  const nullable = types.includes("null") || values.some(({ value }) => value === null) || isMarkedNullable([node]);
  const found = { spot, outer: spot, nullable };
  const reference = soleReference(spot);
  if (reference) {
    const target = targetOf(set, reference);
    return { ...found, kind: "reference", name: target ? set.nameOf(target) : (reference.text ?? ""), target };
  }
  if (member(node, "properties") || rolesOf(node) & Role.composition) return { ...found, kind: "object" };
  // To an edit, `const` is a rule on a scalar.
  if (values.some(({ value }) => value !== null && typeof value !== "boolean") && !member(node, "const"))
    return { ...found, kind: "enum" };
  const members = variantList(spot)?.children;
  const allowsNull = nullable || members?.some(isNullSchema) === true;
  if (constantList(spot)) return { ...found, kind: "enum", nullable: allowsNull };
  const names =
    types.length > 0
      ? types
      : [...values.filter(({ value }) => value !== null).map(typeOfValue), ...impliedTypes([node])].slice(0, 1);
  const variants = members
    ? members.filter((each) => !isNullSchema(each)).map((each) => shapeOf(set, each))
    : names.filter((name) => name !== "null").map((name) => plainShape(set, spot, node, name));
  const [only = { ...found, kind: "any" }] = variants;
  if (variants.length > 1) return { ...found, kind: "union", variants, nullable: allowsNull };
  return { ...only, outer: spot, nullable: only.kind !== "any" && (allowsNull || only.nullable) };
}

/** A tuple's positions and the values of patterns have no one place, so their collection holds `any`. */
function plainShape(set: SchemaSet, spot: Spot, node: JsonNode, name: string): Shape {
  const found = { spot, outer: spot, nullable: false };
  if (name === "array") {
    const item = spot.at("items");
    if (tupleIn([node]))
      return { ...found, kind: "array", item: { spot: item, outer: item, nullable: false, kind: "any" } };
    return { ...found, kind: isUnique([node]) ? "set" : "array", item: shapeOf(set, item) };
  }
  if (name === "object") {
    return {
      ...found,
      kind: "map",
      item: shapeOf(set, spot.at(undeclaredIn(node).rest?.key ?? "additionalProperties")),
    };
  }
  if (!TYPE_NAMES.includes(name)) return { ...found, kind: "any" };
  return { ...found, ...speltScalar(name, name === "boolean" ? undefined : member(node, "format")) };
}

/** The enums or ADTs in a type. Failing those, the ones that it refers to. */
export function partsOfKind(set: SchemaSet, shape: Shape, kind: "enum" | "union"): Shape[] {
  const parts = partsOfShape(shape);
  const own = parts.filter((part) => part.kind === kind);
  if (own.length > 0) return own;
  return parts.flatMap(({ target }) => (target ? [shapeOf(set, target)] : [])).filter((part) => part.kind === kind);
}

/** Whether a schema can stand as a parent, or be given fields. */
export function isModel(set: SchemaSet, schema: Spot): boolean {
  const shape = shapeOf(set, schema);
  const isBare = shape.kind === "map" ? shape.item.kind === "any" : shape.kind === "any";
  // A child that adds no field is only an `allOf` of its parent.
  const isChild = schema.at("allOf").exists && ["object", "reference", "map", "any"].includes(endOf(set, shape).kind);
  return shape.kind === "object" || isChild || (isBare && membersOf(schema.node) !== undefined);
}

/** The shape, and then each that its chain of references leads to. */
export function chainOf(set: SchemaSet, shape: Shape): Shape[] {
  const chain = [shape];
  for (const { target } of chain) {
    if (target && !chain.some(({ outer }) => outer.is(target))) chain.push(shapeOf(set, target));
  }
  return chain;
}

export function endOf(set: SchemaSet, shape: Shape): Shape {
  return chainOf(set, shape).at(-1) ?? shape;
}
