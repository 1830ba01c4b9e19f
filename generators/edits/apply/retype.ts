import { printNonNull, type TypeExpression } from "../../model/type-expression.ts";
import { UNIQUE_FLAGS } from "../../schema/spelling/collections.ts";
import { casesOf } from "../entry.ts";
import { mappingsTo } from "../schema/discriminators.ts";
import { isNullSchema, setKeyword, variantList } from "../schema/layout.ts";
import { type Shape, shapeOf, soleReference } from "../schema/shape.ts";
import { replaceCases } from "../schema/write-cases.ts";
import type { Spot } from "../text/spot.ts";
import { syncList } from "../text/sync-list.ts";
import { isCopy, isSameCollection, isSameType, isTypeList } from "./likeness.ts";
import { setNullable } from "./nullability.ts";
import { rewrite } from "./rewrite-type.ts";
import { canOverlap, typeKeywords, uniqueKeyword, type Writing } from "./write-type.ts";

/** Changes the type at `outer`. Parts that the old and the new type share keep their text. */
export function retype(writing: Writing, outer: Spot, type: TypeExpression): void {
  const { set } = writing.context;
  const shape = shapeOf(set, outer);
  const replacesFields = type.kind === "object" && writing.spec.fields !== undefined && !("spot" in type);
  const names = isTypeList(shape) ? typeNamesFor(shape, type) : undefined;
  if (names) {
    const present = shape.spot.at("type").children.map(({ text }) => text);
    const wanted = present.includes("null") ? names.toSpliced(present.indexOf("null"), 0, "null") : names;
    const originOf = (name: string): number | undefined => (present.includes(name) ? present.indexOf(name) : undefined);
    syncList(
      shape.spot.at("type"),
      wanted.map((value) => ({ origin: originOf(value), value })),
    );
  } else if (familyOf(shape) === familyOf(type) && !replacesFields && !isTypeList(shape)) {
    adjust(writing, shape, type);
  } else {
    rewrite(writing, shape, type);
    // Parts that moved came with their old nullability.
    const written = shapeOf(set, outer);
    if (familyOf(written) === familyOf(type)) adjust({ ...writing, spec: {} }, written, type);
  }
  if (type.kind !== "any") setNullable(writing, shapeOf(set, outer), type.nullable);
}

function familyOf(type: TypeExpression): string {
  if ("item" in type) return "collection";
  return ["any", "enum", "object", "reference", "union"].includes(type.kind) ? type.kind : "scalar";
}

/** The names by which such a list can say the new type, if it can. */
function typeNamesFor(shape: Shape, type: TypeExpression): string[] | undefined {
  if (shape.kind !== "union" || type.kind !== "union") return undefined;
  const present = shape.spot.at("type").children.flatMap(({ text }) => (text && text !== "null" ? text : []));
  const plain = shape.spot.at("format").exists ? [] : ["string", "integer", "number", "boolean"];
  const names = type.variants.flatMap((variant) => {
    const kept = present[shape.variants.findIndex((old) => isSameType(old, variant))];
    return kept ?? plain.filter((name) => name === printNonNull(variant));
  });
  return new Set(names).size === type.variants.length ? names : undefined;
}

function adjust(writing: Writing, shape: Shape, type: TypeExpression): void {
  const { spot } = shape;
  if (shape.kind === "union" && type.kind === "union") {
    adjustVariants(writing, shape.spot, shape.variants, type.variants);
  } else if ("item" in shape && "item" in type) {
    const itemKey = (kind: string): string => (kind === "map" ? "additionalProperties" : "items");
    const item = itemKey(shape.kind) === itemKey(type.kind) ? shape.item.outer : spot.at(itemKey(type.kind));
    if (!isSameType(shape, type)) dropOtherItemTypes(spot);
    if (itemKey(shape.kind) !== itemKey(type.kind)) setTypeName(spot, type.kind === "map" ? "object" : "array");
    shape.item.outer.rename(String(item.key));
    if (type.item.kind !== "any") retype(writing, item, type.item);
    else if (shape.item.kind !== "any") item.remove();
    if (shape.kind === type.kind) return;
    for (const keyword of UNIQUE_FLAGS) spot.at(keyword).remove();
    for (const [keyword, value] of Object.entries(type.kind === "set" ? uniqueKeyword(writing.dialect) : {})) {
      setKeyword(spot, keyword, value ?? null, ["type", "items"]);
    }
  } else if (type.kind === "enum") {
    if (type.values) replaceCases(spot, casesOf(type.values));
  } else if (shape.kind === "reference" && type.kind === "reference") {
    const [target] = writing.context.set.find(type.name);
    const { $ref } = typeKeywords(writing, { ...type, nullable: false });
    if ($ref && !(target && shape.target?.is(target))) soleReference(spot)?.set($ref);
  } else if (!isSameType(shape, type)) {
    const { type: name, format } = typeKeywords(writing, { ...type, nullable: false });
    setTypeName(spot, String(name));
    setKeyword(spot, "format", format ?? null, ["type"]);
    spot.at("const").remove();
  }
}

/** A tuple's members and the values of patterns would stay beside the new type of the items. */
function dropOtherItemTypes(collection: Spot): void {
  if (Array.isArray(collection.at("items").value)) collection.at("items").remove();
  for (const keyword of ["prefixItems", "additionalItems", "patternProperties"]) collection.at(keyword).remove();
}

function setTypeName(schema: Spot, name: string): void {
  const inList = schema.at("type").children.find(({ text }) => text !== "null");
  (inList ?? schema.at("type")).set(name, 0);
}

function adjustVariants(writing: Writing, union: Spot, old: readonly Shape[], types: readonly TypeExpression[]): void {
  const list = variantList(union);
  if (!list) return;
  const unclaimed = new Set(old);
  const matches: (Shape | undefined)[] = [];
  for (const areAlike of [isCopy, isSameType, isSameCollection]) {
    types.forEach((type, index) => {
      matches[index] ??= [...unclaimed].find((shape) => areAlike(shape, type));
      if (matches[index]) unclaimed.delete(matches[index]);
    });
  }
  const nulls = list.children.filter(isNullSchema).map(({ key }) => ({ origin: Number(key), value: null }));
  const wanted = types.map((type, index) => {
    const match = matches[index];
    return match
      ? { origin: Number(match.outer.key), value: null }
      : { origin: undefined, value: typeKeywords(writing, type) };
  });
  const isSame = wanted.length === old.length && matches.every((match, index) => match === old[index]);
  if (!isSame) syncList(list, [...wanted, ...nulls]);
  const members = list.children.filter((member) => !isNullSchema(member));
  types.forEach((type, index) => {
    if (matches[index] && members[index]) retype(writing, members[index], type);
  });
  const hasNewType = types.some((type) => !old.some((shape) => isSameType(shape, type)));
  const isTagged = union.at("discriminator").exists;
  if (hasNewType && !isTagged && writing.dialect === "standard" && canOverlap(writing.context, types))
    list.rename("anyOf");

  const { set } = writing.context;
  for (const { target } of unclaimed) for (const entry of target ? mappingsTo(set, union, target) : []) entry.remove();
}
