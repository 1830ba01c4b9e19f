import type { Field, JsonScalar, Model } from "../../../model/graph.ts";
import { extrasOf, jsonFields, permittedValues } from "../../../model/queries.ts";

export function fieldAt(model: Model, key: string): Field | undefined {
  return jsonFields(model).find((field) => field.key === key);
}

/** The only values that the field may have, where its schema lists them. */
export function listedValues(field: Field | undefined): readonly JsonScalar[] | undefined {
  if (!field) return undefined;
  const values =
    permittedValues(field) ?? (field.type.kind === "enum" ? field.type.cases.map(({ value }) => value) : undefined);
  return values?.filter((value) => value !== null);
}

/** A mapping's keys are text, so `true` and `2` mean what the field under the key can hold. */
export function typedTags(field: Field | undefined, text: string): JsonScalar[] {
  const kind = field?.type.kind === "enum" ? field.type.base : field?.type.kind;
  const boolean = text === "true" || text === "false" ? [text === "true"] : [];
  const number = /^-?\d+(?:\.\d+)?$/.test(text) ? [Number(text)] : [];
  if (kind === "boolean") return boolean;
  if (kind === "integer" || kind === "number") return number;
  return kind === "string" ? [text] : [text, ...boolean, ...number];
}

/** Whether the model's schema allows the value under the key. */
export function canCarry(model: Model, key: string, value: JsonScalar): boolean {
  const field = fieldAt(model, key);
  const listed = listedValues(field);
  if (listed) return listed.includes(value);
  const type = (field ?? extrasOf(model))?.type;
  if (!type) return !model.closed;
  if (type.kind === "enum") return type.cases.some((each) => each.value === value);
  return type.kind === "any" || (type.kind === "integer" ? "number" : type.kind) === typeof value;
}
