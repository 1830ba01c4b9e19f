import type { Edit } from "../../edits/entry.ts";
import { ownField } from "../../edits/schema/layout.ts";
import type { SchemaSet } from "../../edits/schema/schema-set.ts";
import type { Enum, Field, Model, Type, Union } from "../../model/graph.ts";
import { isDemanded, permittedValues } from "../../model/queries.ts";
import { snakeCase } from "../../model/words.ts";
import type { JsonNode } from "../../schema/text/json-node.ts";
import type { Group, Owner } from "../infer/groups.ts";
import type { Inference } from "../infer/infer-models.ts";
import { type Site, siteAt, siteOfField, siteOfType, spotAt } from "./sites.ts";
import type { FieldValues, Survey } from "./survey.ts";
import { Widener } from "./widen.ts";

/** Something that the samples have and the schemas do not allow for. */
export interface Gap {
  readonly site: Site;
  /** What the edit does: `new case "sold"`. */
  readonly summary: string;
  /** A value that shows the gap. */
  readonly example: JsonNode | undefined;
  /** Nothing where no edit can close it. */
  readonly edit: Edit | undefined;
  /** The new models that the edit names. */
  readonly uses?: readonly Group[];
}

export function findGaps(set: SchemaSet, survey: Survey, inference: Inference): Gap[] {
  return [
    ...[...survey.newKeys].flatMap(([model, keys]) => newFields(set, model, keys, inference)),
    ...[...survey.fields].flatMap(([field, seen]) => fieldGaps(set, field, seen, inference)),
    ...[...survey.enums].flatMap(([type, values]) => newCases(set, type, values)),
    ...[...survey.unions].flatMap(([type, values]) => adtGaps(set, type, values, inference)),
    ...[...survey.strangers].map(([model, [example]]) => {
      const site = siteAt(set, spotAt(set, model.place));
      return { site, summary: "a tag that no child of it has", example, edit: undefined };
    }),
  ];
}

function ownerAt({ title }: Site): Owner {
  return { name: snakeCase(title.replace(/.*\//, "")) };
}

/** They are optional, since older payloads lack them. */
function newFields(set: SchemaSet, model: Model, keys: Map<string, JsonNode[]>, inference: Inference): Gap[] {
  return Array.from(keys, ([key, values]) => {
    const spot = spotAt(set, model.place);
    const { field, uses } = inference.fieldOf(key, values, ownerAt(siteAt(set, spot)), false);
    const summary = `new field: ${field.type}${field.nullable ? " | null" : ""}`;
    return { site: siteAt(set, spot, key), summary, example: values[0], edit: { add: field }, uses };
  });
}

function fieldGaps(set: SchemaSet, field: Field, { values, isMissed }: FieldValues, inference: Inference): Gap[] {
  const { key: name } = field;
  const site = siteOfField(set, field);
  const widener = new Widener(set, ownField(site.spot, name) ?? site.spot, inference, ownerAt(site));
  const gaps = typeGaps(site, widener, field.type, values, name);
  const example = field.nullable ? undefined : values.find(({ value }) => value === null);
  if (example) gaps.push({ site, summary: "becomes nullable", example, edit: { change: { name, nullable: true } } });
  if (isMissed && isDemanded(field)) {
    gaps.push({ site, summary: "becomes optional", example: undefined, edit: { change: { name, required: false } } });
  }
  const permitted = field.type.kind === "enum" && field.type.cases.length === 1 ? undefined : permittedValues(field);
  const other = values.find(({ value }) => value !== null && permitted?.every((each) => each !== value));
  return other
    ? [...gaps, { site, summary: "a value other than its constant", example: other, edit: undefined }]
    : gaps;
}

function newCases(set: SchemaSet, type: Enum, values: readonly JsonNode[]): Gap[] {
  const known = new Set<unknown>(type.cases.map(({ value }) => value));
  const site = siteOfType(set, type);
  return values.flatMap((example) => {
    const { value } = example;
    if (known.has(value) || (typeof value !== "string" && typeof value !== "number")) return [];
    known.add(value);
    return { site, summary: `new case ${JSON.stringify(value)}`, example, edit: { addCase: { ...site.where, value } } };
  });
}

/** An ADT that is written in a field or in another ADT is widened with that. */
function adtGaps(set: SchemaSet, union: Union, values: readonly JsonNode[], inference: Inference): Gap[] {
  const site = siteOfType(set, union);
  if (site.where.field !== undefined || union.owner?.kind === "union") return [];
  return typeGaps(site, new Widener(set, site.spot, inference, ownerAt(site)), union, values, union.name);
}

/** Variants are proposed one by one where they can be. */
function typeGaps(site: Site, widener: Widener, type: Type, values: readonly JsonNode[], key: string): Gap[] {
  const { where } = site;
  const variants = widener.variants(type, values, snakeCase(key));
  return (variants ?? [widener.whole(type, values, snakeCase(key))]).flatMap(({ from, to, uses }): Gap | [] => {
    const gap = { site, example: values[0], uses };
    if (from === undefined)
      return { ...gap, summary: `new variant ${to}`, edit: { addVariant: { ...where, type: to } } };
    const edit = variants ? { replaceVariant: { ...where, from, to } } : { change: { name: key, type: to } };
    return from === to ? [] : { ...gap, summary: `${from} becomes ${to}`, edit };
  });
}
