import type { Schemas } from "../../edits/schema/schema-set.ts";
import type { Graph } from "../../model/graph.ts";
import type { GraphReading } from "../../schema/build-graph.ts";
import { isNamed } from "../../schema/files/recognise.ts";
import { type JsonNode, membersOf } from "../../schema/text/json-node.ts";

/** What a later run needs to know of a schema file without reading it. */
export interface SchemaRecord {
  /** Of the types that it declares. */
  readonly names: readonly string[];
  /** The other files whose types its fields merely hold. */
  readonly holds: string[];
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

export function recordSchemas(schemas: Schemas, { graph, references, fileDependencies }: GraphReading): SchemaRecords {
  if (schemas.size < FEWEST_FILES || graph.settings.include) return {};
  const names = namesByFile(graph);
  const records = new Map<string, SchemaRecord>();
  for (const file of new Set([...schemas.keys(), ...fileDependencies.keys()])) {
    records.set(file, { names: names.get(file) ?? [], holds: [], builds: [] });
  }
  for (const [from, how, to] of linksOf(references)) records.get(from)?.[how].push(to);
  return Object.fromEntries(records);
}

export type Link = readonly [from: string, how: "holds" | "builds", to: string];

export function linksOf(references: GraphReading["references"]): Link[] {
  const links: Link[] = [];
  for (const [at, target] of references) {
    if (!target || target.source === at.source) continue;
    const isHeld = at.key === "$ref" && isNamed(target) && isTypeOfField(at.parent);
    links.push([at.source.path, isHeld ? "holds" : "builds", target.source.path]);
  }
  return links;
}

export function namesByFile({ declarations }: Graph): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const { name, place } of declarations) {
    const known = names.get(place.source.path);
    if (known) known.push(name);
    else names.set(place.source.path, [name]);
  }
  return names;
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
