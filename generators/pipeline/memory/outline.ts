import type { Declaration, Field, Graph } from "../../model/graph.ts";
import { ownerOf } from "../../model/queries.ts";

/**
 * All that a graph holds, as text, less what stays inside the edited files: their descriptions and their fields of
 * plain data, and where the edit `changesTypes`, their other fields and their enums' cases too. It lists only what it
 * leaves out, so whatever the graph gains is part of it.
 */
export function outlineOf(graph: Graph, edited: ReadonlySet<string>, changesTypes: boolean): string {
  const staysInside = (field: Field): boolean =>
    !hasMore(field) && (changesTypes || !spell(field).includes('"$declaration"'));
  const outlines = graph.declarations.flatMap((declaration) => {
    if (!edited.has(declaration.place.source.path)) return spell({ ...declaration });
    if (changesTypes && ownerOf(declaration)) return [];
    const fields = declaration.kind === "model" ? declaration.fields : [];
    const kept = fields.filter((field) => !staysInside(field)).map((field) => ({ ...field, description: undefined }));
    const cases = changesTypes && { cases: undefined, fallback: undefined };
    return spell({ ...declaration, description: undefined, fields: kept, ...cases });
  });
  return spell({ ...graph, declarations: outlines });
}

const PLAIN = new Set(["key", "type", "nullable", "required", "description", "default", "rules", "place"]);

/** A field with any more to it, such as `readOnly` or `x-objc`, can change the code of a model at any distance. */
function hasMore({ deprecated, objcOnly, ...rest }: Field): boolean {
  const isBlank = (value: unknown): boolean => value === undefined || spell({ value }) === '{"value":{}}';
  return deprecated || objcOnly || Object.entries(rest).some(([key, value]) => !PLAIN.has(key) && !isBlank(value));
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
