import type { Json } from "../../model/graph.ts";
import { printNonNull } from "../../model/type-expression.ts";
import { statedIdentifier } from "../../schema/spelling/composition.ts";
import type { CaseSpec, FieldSpec, ModelOptions, NewModel, Values } from "../entry.ts";
import { withoutGaps } from "../entry.ts";
import { rulesOf } from "../rules/read-rules.ts";
import type { Spot } from "../text/spot.ts";
import { readCases } from "./cases.ts";
import { discriminatorAt } from "./discriminators.ts";
import { baseReferences, ownFields, requirements } from "./layout.ts";
import { targetOf } from "./references.ts";
import type { SchemaSet } from "./schema-set.ts";
import { isModel, partsOfKind, partsOfShape, shapeOf } from "./shape.ts";

/** A model as an answers file would say it. What answers cannot say is left out. */
export function describeModel(set: SchemaSet, model: Spot): NewModel {
  const name = model.at("title").text ?? set.nameOf(model);
  if (!isModel(set, model)) {
    const { type, nullable, values, fields, discriminator } = describeField(set, model, model);
    const shared = withoutGaps({ type: nullable ? `${type} | null` : type, values, discriminator, fields });
    return { name, ...shared, ...describeOptions(set, model) };
  }
  const fields = describeFields(set, model);
  return { name, ...describeOptions(set, model), ...(fields.length > 0 && { fields }) };
}

export function describeOptions(set: SchemaSet, model: Spot): ModelOptions {
  const [reference] = isModel(set, model) ? baseReferences(model) : [];
  const parent = reference && targetOf(set, reference);
  return withoutGaps({
    description: model.at("description").text,
    extends: parent ? set.nameOf(parent) : reference?.text,
    typeIdentifier: statedIdentifier(model.node),
    deprecated: model.at("deprecated").value === true || undefined,
    ...rulesOf(set, model),
    objc: objcOf(model),
  });
}

function describeFields(set: SchemaSet, model: Spot): FieldSpec[] {
  return ownFields(model).map((field) => describeField(set, model, field));
}

export function describeField(set: SchemaSet, model: Spot, field: Spot): FieldSpec {
  const name = String(field.key);
  const shape = shapeOf(set, field);
  const [enumeration, object] = ["enum", "object"].map((kind) =>
    partsOfShape(shape).find((part) => part.kind === kind),
  );
  const union = partsOfKind(set, shape, "union")[0]?.spot;
  const merge = field.at("x-merge").text;
  return withoutGaps({
    name,
    type: shape.kind === "any" && field.at("x-objc", "type").exists ? undefined : printNonNull(shape),
    values: enumeration && shortestValues(readCases(enumeration.spot).map(({ origin, ...spec }) => spec)),
    title: object?.spot.at("title").text,
    required: requirements(model, name).length > 0 || field.at("required").value === true || undefined,
    nullable: shape.nullable || undefined,
    description: field.at("description").text,
    default: field.at("default").value,
    deprecated: field.at("deprecated").value === true || undefined,
    discriminator: union && discriminatorAt(union)?.text,
    merge: merge === "combine" || merge === "replace" ? merge : undefined,
    ...rulesOf(set, field),
    objc: objcOf(field),
    fields: object && describeFields(set, object.spot),
  });
}

export function shortestValues(cases: readonly CaseSpec[]): Values {
  const names = new Set(
    cases.flatMap(({ name, description }) => (name && /^\D/.test(name) && !description ? name : [])),
  );
  if (names.size === cases.length) return Object.fromEntries(cases.map(({ name, value }) => [name, value]));
  return cases.map((each) => (each.name === undefined && each.description === undefined ? each.value : each));
}

function objcOf(schema: Spot): Record<string, Json> | undefined {
  const options = schema.at("x-objc").children.map(({ key, value = null }) => [key, value]);
  return options.length > 0 ? Object.fromEntries(options) : undefined;
}
