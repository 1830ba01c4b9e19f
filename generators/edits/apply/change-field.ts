import { mapLeaves, type TypeExpression, typesWithin } from "../../model/type-expression.ts";
import { casesOf, type FieldChange } from "../entry.ts";
import { checkKeyCounts } from "../rules/contradictions.ts";
import { retypingRules } from "../rules/stale-rules.ts";
import { discriminatorAt } from "../schema/discriminators.ts";
import { setKeyword } from "../schema/layout.ts";
import { partsOfKind, partsOfShape, shapeOf } from "../schema/shape.ts";
import { replaceCases } from "../schema/write-cases.ts";
import type { Value } from "../text/print.ts";
import type { Spot } from "../text/spot.ts";
import type { Context } from "./context.ts";
import { findField, setRequired } from "./field-edits.ts";
import { dropUnfitOptions, finishField } from "./finish-field.ts";
import { setNullable } from "./nullability.ts";
import { checkedCases, checkParts, readType } from "./read-type.ts";
import { retype } from "./retype.ts";
import { destinationAt, writingOf } from "./write-field.ts";

export function changeField(context: Context, model: Spot, change: FieldChange): void {
  const field = findField(context, model, change.name, [change, "name"]);
  if (!retypingRules(context, field, [change, "type"], change, () => changeType(context, field, change))) return;
  if (change.required !== undefined) setRequired(model, change.name, change.required === true);
  patchKeyword(field, "description", change.description);
  patchKeyword(field, "default", change.default);
  patchKeyword(field, "deprecated", change.deprecated === false ? null : change.deprecated);
  patchKeyword(field, "x-merge", change.merge);
  patchObjc(field, change.objc);
  if (change.type !== undefined || change.values) dropUnfitOptions(context, field, [change, "type"], change);
  finishField(context, field, change);
  if (change.required) checkKeyCounts(context, model, [change, "required"]);
}

export function patchKeyword(schema: Spot, keyword: string, value: Value | undefined, follows?: string[]): void {
  if (value !== undefined) setKeyword(schema, keyword, value, follows);
}

export function patchObjc(schema: Spot, patch: Readonly<Record<string, Value | undefined>> | null | undefined): void {
  const options = schema.at("x-objc");
  for (const [option, value] of Object.entries(patch ?? {})) patchKeyword(options, option, value);
  if (patch === null || (patch && options.children.length === 0)) options.remove();
}

/** Gives false if the type has a mistake. */
function changeType(context: Context, field: Spot, change: FieldChange): boolean {
  const { set } = context;
  const writing = writingOf(destinationAt(context, field), change);
  const before = shapeOf(set, field);
  const type = change.type === undefined ? before : readType(context, change.type, [change, "type"]);
  if (!type) return false;
  const shared =
    change.type === undefined ? [...partsOfKind(set, before, "enum"), ...partsOfKind(set, before, "union")] : [];
  checkParts(context, change, [...typesWithin(type), ...shared]);
  const nullable = change.nullable === undefined ? before.nullable || type.nullable : change.nullable === true;
  if (change.type !== undefined || change.fields) retype(writing, field, { ...detached(type), nullable });
  else setNullable(writing, before, nullable);
  changeParts(context, field, change);
  return true;
}

/** The type without the places that it was read from, so that it stands for a new one. */
function detached(type: TypeExpression): TypeExpression {
  return mapLeaves(type, (leaf) => (leaf.kind === "object" ? { kind: leaf.kind, nullable: leaf.nullable } : leaf));
}

function changeParts(context: Context, field: Spot, change: FieldChange): void {
  const { set } = context;
  const shape = shapeOf(set, field);
  const [enumeration] = partsOfKind(set, shape, "enum");
  if (enumeration && change.values) {
    replaceCases(enumeration.spot, checkedCases(context, casesOf(change.values), [change, "values"]));
  }
  const [union] = partsOfKind(set, shape, "union");
  const discriminator = union && discriminatorAt(union.spot);
  if (discriminator && change.discriminator) discriminator.set(change.discriminator);
  else if (union) patchKeyword(union.spot, "x-discriminator", change.discriminator, ["oneOf", "anyOf"]);
  const object = partsOfShape(shape).find(({ kind }) => kind === "object");
  if (object) patchKeyword(object.spot, "title", change.title, []);
}
