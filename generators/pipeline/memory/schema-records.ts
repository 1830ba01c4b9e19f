import type { Schemas } from "../../edits/schema/schema-set.ts";
import { ownerOf } from "../../model/queries.ts";
import type { GraphReading } from "../../schema/build-graph.ts";
import { isNamed } from "../../schema/files/recognise.ts";
import { type JsonNode, membersOf } from "../../schema/text/json-node.ts";
import type { SchemaEdits } from "./schema-edits.ts";

/** What a later run needs to know of a schema file without reading it. */
export interface SchemaRecord {
  /** Whether it has models, and whether it has enums or ADTs with files of their own too. */
  readonly declares: "models" | "values" | undefined;
  /** The other files whose types its fields merely hold. */
  readonly holds: string[];
  /** Those of them that are variants of its ADTs. */
  readonly lists: string[];
  /** The other files that it uses in any further way: as a parent, a part or a source of values. */
  readonly builds: string[];
}

/** By project path. */
export type SchemaRecords = Readonly<Record<string, SchemaRecord>>;

/** With fewer, no part of the project is much smaller than the whole. */
const FEWEST_FILES = 8;

/** Any other keyword, also one that is added later, makes a reference below it count as more than holding. */
const HARMLESS = new Set(
  "$schema $id id title description deprecated type nullable required additionalProperties definitions $defs".split(
    " ",
  ),
);
const STRUCTURES = new Set(["$ref", "properties", "items", "oneOf", "anyOf"]);

export function recordSchemas(schemas: Schemas, reading: GraphReading): SchemaRecords {
  const { graph, fileDependencies } = reading;
  if (schemas.size < FEWEST_FILES || graph.settings.include) return {};
  const declared = new Map<string, SchemaRecord["declares"]>();
  for (const declaration of graph.declarations) {
    const { path } = declaration.place.source;
    if (declaration.kind !== "model" && !ownerOf(declaration)) declared.set(path, "values");
    else if (!declared.has(path)) declared.set(path, "models");
  }
  const records: Record<string, SchemaRecord> = Object.create(null);
  for (const file of [...schemas.keys(), ...fileDependencies.keys()]) {
    records[file] ??= { declares: declared.get(file), holds: [], lists: [], builds: [] };
  }
  for (const [from, how, to] of linksOf(reading)) records[from]?.[how].push(to);
  return records;
}

export type Link = readonly [from: string, how: "holds" | "lists" | "builds", to: string];

export function linksOf({ references, combinedFiles }: GraphReading): Link[] {
  const links: Link[] = [];
  for (const [at, target] of references) {
    if (!target || target.source === at.source) continue;
    const isHeld = at.key === "$ref" && isNamed(target) && isTypeOfField(at.parent);
    links.push([at.source.path, isHeld ? "holds" : "builds", target.source.path]);
    if (isHeld && typeof at.parent?.key === "number") links.push([at.source.path, "lists", target.source.path]);
  }
  for (const [first = "", ...others] of combinedFiles) {
    for (const other of others) links.push([first, "builds", other], [other, "builds", first]);
  }
  return links;
}

/** The edited files' records. Nothing if it changed more than which of the `referred` files the edited ones hold. */
export function relinked(
  records: SchemaRecords,
  before: readonly Link[],
  after: readonly Link[],
  { sources, referred }: SchemaEdits,
): SchemaRecords | undefined {
  const mayChange = ([from, how, to]: Link): boolean => how !== "builds" && sources.has(from) && referred.includes(to);
  const fixed = (links: readonly Link[]): string =>
    [...new Set(links.filter((link) => !mayChange(link)).map(String))].sort().join("\n");
  if (fixed(before) !== fixed(after)) return undefined;
  const changed = Array.from(sources.keys(), (file): [string, SchemaRecord] => {
    const targets = (kind: Link[1]): string[] =>
      after.flatMap(([from, how, to]) => (from === file && how === kind ? to : []));
    const { declares, builds = [] } = records[file] ?? {};
    return [file, { declares, builds, holds: targets("holds"), lists: targets("lists") }];
  });
  return Object.fromEntries(changed);
}

/** Whether the schema is a field's type, or a member or variant of it, with nothing around that looks inside it. */
function isTypeOfField(schema: JsonNode | undefined, isInField = false): boolean {
  const members = membersOf(schema);
  if (!schema || !members) return false;
  let structures = 0;
  for (const key of members.keys()) if (!HARMLESS.has(key) && (!STRUCTURES.has(key) || ++structures > 1)) return false;
  if (isNamed(schema)) return isInField;
  const { key, parent } = schema;
  if (parent?.key === "properties") return isTypeOfField(parent.parent, true);
  if (parent?.key === "oneOf" || parent?.key === "anyOf") return isTypeOfField(parent.parent, isInField);
  return (key === "items" || key === "additionalProperties") && isTypeOfField(parent, isInField);
}
