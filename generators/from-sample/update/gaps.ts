import type { Edit } from "../../edits/entry.ts";
import { ownField } from "../../edits/schema/layout.ts";
import type { SchemaSet } from "../../edits/schema/schema-set.ts";
import type { Enum, Field, Model, Union } from "../../model/graph.ts";
import { isDemanded, permittedValues } from "../../model/queries.ts";
import { snakeCase } from "../../model/words.ts";
import { type JsonNode, member, membersOf } from "../../schema/text/json-node.ts";
import type { Group, Owner } from "../infer/groups.ts";
import { type Guess, type Inference, united } from "../infer/infer-models.ts";
import { singular } from "../infer/names.ts";
import { splitByTag } from "../infer/tags.ts";
import { follow, variantFor } from "./homes.ts";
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
    ...[...survey.unions].flatMap(([type, values]) => variantGaps(set, type, values, inference)),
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
  const gaps: Gap[] = [];
  const guess = (others: readonly JsonNode[]): Guess => inference.guess(others, ownerAt(site), snakeCase(name));
  const wider = new Widener(set, ownField(site.spot, name) ?? site.spot, guess).change(field.type, values);
  if (wider) {
    const edit = { change: { name, type: wider.to } };
    gaps.push({ site, summary: `${wider.from} becomes ${wider.to}`, example: values[0], edit, uses: wider.guess.uses });
  }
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

function variantGaps(set: SchemaSet, union: Union, values: readonly JsonNode[], inference: Inference): Gap[] {
  const site = siteOfType(set, union);
  const [owner, word] = [ownerAt(site), singular(snakeCase(union.name))];
  const guess = (others: readonly JsonNode[]): Guess => inference.guess(others, owner, word);
  const homes = values.map((value) => variantFor(union, value));
  const valuesOf = (type: unknown): JsonNode[] => values.filter((_, index) => homes[index] === type);
  const widener = new Widener(set, spotAt(set, union.place), guess);
  const widened = union.variants.flatMap(({ type }): Gap[] => {
    const { from, to, guess: used } = widener.change(type, valuesOf(type)) ?? {};
    if (from === undefined || to === undefined) return [];
    const edit = { replaceVariant: { ...site.where, from, to } };
    return [{ site, summary: `${from} becomes ${to}`, example: valuesOf(type)[0], edit, uses: used?.uses }];
  });
  const homeless = valuesOf(undefined);
  const [key] = homeless.filter(membersOf).flatMap((object) => follow(union.choice, object).key ?? []);
  const isTagged = (value: JsonNode): boolean => key !== undefined && typeof member(value, key)?.value === "string";
  const kinds = splitByTag(homeless.filter(isTagged), key ?? "") ?? [];
  const untagged = united([guess(homeless.filter((value) => !isTagged(value)))]);
  const guesses = [
    ...kinds.map((kind) => inference.variantsOf([kind], owner, word)),
    ...untagged.types.map((type) => ({ types: [type], uses: untagged.uses.filter(({ name }) => type.includes(name)) })),
  ];
  const added = guesses.map(({ types: [type = ""], uses }) => {
    const edit = { addVariant: { ...site.where, type } };
    return { site, summary: `new variant ${type}`, example: homeless[0], edit, uses };
  });
  return [...widened, ...added];
}
