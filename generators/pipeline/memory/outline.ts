import type { Declaration, Field, Graph } from "../../model/graph.ts";
import { childrenOf, type JsonNode } from "../../schema/text/json-node.ts";

/**
 * All that a graph holds, as text, less what stays inside the edited files: their descriptions, and their fields of
 * plain data. It lists only what it leaves out, so whatever the graph gains is part of it.
 */
export function outlineOf(graph: Graph, edited: ReadonlySet<string>): string {
  const outlines = graph.declarations.map((declaration) => {
    if (!edited.has(declaration.place.source.path)) return spell({ ...declaration });
    const fields = declaration.kind === "model" ? declaration.fields : [];
    const kept = fields.filter((field) => !isPlainData(field)).map((field) => ({ ...field, description: undefined }));
    return spell({ ...declaration, description: undefined, fields: kept });
  });
  return spell({ ...graph, declarations: outlines });
}

/** A field with any more to it, such as `readOnly` or `x-objc`, can change the code of a model at any distance. */
const PLAIN = new Set(["key", "type", "nullable", "required", "description", "default", "rules", "place"]);

function isPlainData(field: Field): boolean {
  const isBlank = (value: unknown): boolean => value === undefined || spell({ value }) === '{"value":{}}';
  const { deprecated, objcOnly, ...rest } = field;
  const hasMore =
    deprecated || objcOnly || Object.entries(rest).some(([key, value]) => !PLAIN.has(key) && !isBlank(value));
  return !hasMore && !spell(field).includes('"$declaration"');
}

function spell(top: object): string {
  return JSON.stringify(top, (key, value: unknown) => {
    if (value === top) return value;
    if (key === "place" && isPlace(value)) return value.source.path;
    if (isDeclaration(value)) return { $declaration: [value.kind, value.name, value.place.source.path] };
    if (value instanceof Map || value instanceof Set) return [...value];
    return value instanceof RegExp || typeof value === "bigint" ? String(value) : value;
  });
}

function isPlace(value: unknown): value is Declaration["place"] {
  return typeof value === "object" && value !== null && "source" in value && "offset" in value;
}

function isDeclaration(value: unknown): value is Declaration {
  return typeof value === "object" && value !== null && "isRoot" in value && "place" in value && isPlace(value.place);
}

/** The keywords by which files find one another, such as `$id` and `$ref`, with the keys that lead to them. */
export function addressesIn(node: JsonNode, trail = ""): string[] {
  const here = `${trail}/${node.key}`;
  if (typeof node.value === "string") return /^(?:\$|id$)/.test(String(node.key)) ? [`${here}=${node.value}`] : [];
  return [...childrenOf(node)].flatMap((child) => addressesIn(child, here));
}
