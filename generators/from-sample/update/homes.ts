import type { Choice } from "../../model/choice.ts";
import type { Model, Scalar, Type, Union } from "../../model/graph.ts";
import { isDemanded, jsonFields } from "../../model/queries.ts";
import { FORMAT_PATTERNS, isCheckedFormat } from "../../model/rules.ts";
import { itemsOf, type JsonNode, member, membersOf } from "../../schema/text/json-node.ts";
import { fitsScalar } from "../../schema/types/read-default.ts";
import { shapeOf } from "../infer/shape.ts";

/** Generated code reads more than RFC 3339, and a field that it can read should stay a date. */
const READABLE_MOMENT = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d(?::?\d\d)?)?$/i;

/** Whether the value is of the type's JSON kind, so that the type holds it or can be widened to. */
export function isAkin(type: Type, node: JsonNode): boolean {
  switch (type.kind) {
    case "any":
    case "union":
      return true;
    case "model":
    case "map":
      return membersOf(node) !== undefined;
    case "array":
    case "set":
      return itemsOf(node) !== undefined;
    case "enum":
      return type.base === "string" ? typeof node.value === "string" : Number.isSafeInteger(node.value);
    case "integer":
      return typeof node.value === "number";
    case "date-time":
    case "uri":
      return typeof node.value === "string";
    default:
      return typeof node.value === type.kind;
  }
}

/** The wider type that a value of the scalar's JSON kind needs, if it needs one. */
export function widerScalar({ kind, format, width }: Scalar, node: JsonNode): string | undefined {
  const { value } = node;
  if (kind === "integer") {
    if (!Number.isInteger(value)) return "number";
    return width || shapeOf([node]).scalars[0] !== "int64" ? undefined : "int64";
  }
  if (typeof value !== "string" || kind === "any") return undefined;
  if (kind === "date-time") return READABLE_MOMENT.test(value) ? undefined : "string";
  const isOfFormat = !isCheckedFormat(format) || new RegExp(FORMAT_PATTERNS[format]).test(value);
  const lacksScheme = kind === "uri" && !/^[a-z][a-z\d+.-]*:/i.test(value);
  return isOfFormat && !lacksScheme && fitsScalar(kind, value) ? undefined : "string";
}

/** Where a choice leads an object: to some indexes, or to none because of the value under `key`. */
export function follow(choice: Choice, object: JsonNode, key?: string): { indexes: readonly number[]; key?: string } {
  if (choice.kind === "take") return { indexes: [choice.index] };
  if (choice.kind === "rank") return { indexes: choice.indexes, key };
  const value = member(object, choice.key)?.value ?? null;
  if (value === null) return follow(choice.absent, object);
  const branch = choice.branches.find(({ values }) => values.some((each) => each === value));
  return follow(branch?.choice ?? choice.other, object, choice.key);
}

/** The model itself, or the descendant that the object's tag names. Nothing for a tag that names none. */
export function memberOfFamily(model: Model, object: JsonNode): Model | undefined {
  const { family } = model;
  if (!family || family.models.length === 1) return model;
  const { indexes, key } = follow(family.choice, object);
  return family.models[indexes[0] ?? -1] ?? (key === undefined ? model : undefined);
}

/** The variant that holds the value, or that is nearest to holding it. */
export function variantFor({ variants, choice }: Union, node: JsonNode): Type | undefined {
  const types = variants.map(({ type }) => type);
  if (membersOf(node)) {
    const candidates = follow(choice, node).indexes.flatMap((index) => types[index] ?? []);
    const isTagged = choice.kind === "key" && member(node, choice.key) !== undefined;
    return isTagged && candidates.length === 1 ? candidates[0] : bestByKeys(candidates, node);
  }
  const akin = types.filter((type) => isAkin(type, node));
  return akin.find((type) => holds(type, node)) ?? akin[0];
}

/** The keys of the other variants that an object is too, as it may be under `anyOf`. They are not new. */
export function keysOfRivals({ variants, choice }: Union, object: JsonNode): string[] {
  return follow(choice, object).indexes.flatMap((index) => {
    const type = variants[index]?.type;
    const fields = type?.kind === "model" ? jsonFields(type) : [];
    return fields.filter(isDemanded).every(({ key }) => member(object, key)) ? fields.map(({ key }) => key) : [];
  });
}

function holds(type: Type, node: JsonNode): boolean {
  if (type.kind === "union") return variantFor(type, node) !== undefined;
  if (!isAkin(type, node)) return false;
  if (type.kind === "enum") return type.cases.some(({ value }) => value === node.value);
  if ("item" in type) return (itemsOf(node) ?? []).every((item) => item.value === null || holds(type.item.type, item));
  return type.kind === "model" || widerScalar(type, node) === undefined;
}

/** A model must know half of the object's keys, or be given all that it demands. A map comes last. */
function bestByKeys(candidates: readonly Type[], object: JsonNode): Type | undefined {
  const size = membersOf(object)?.size ?? 0;
  const ranked = candidates.flatMap((type) => {
    if (type.kind !== "model") return { type, missing: 0, known: -1 };
    const fields = jsonFields(type);
    const demanded = fields.filter(isDemanded);
    const known = fields.filter(({ key }) => member(object, key)).length;
    const missing = demanded.filter(({ key }) => !member(object, key)).length;
    return known * 2 >= size || (demanded.length > 0 && missing === 0) ? { type, missing, known } : [];
  });
  return ranked.sort((a, b) => a.missing - b.missing || b.known - a.known)[0]?.type;
}
