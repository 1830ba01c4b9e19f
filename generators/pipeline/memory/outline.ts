import type { Declaration, Field, Graph } from "../../model/graph.ts";
import { declaredIn, ownerOf } from "../../model/queries.ts";

/**
 * Whether two graphs hold the same, but for what stays inside the edited files: their descriptions and their fields of
 * plain data, and where the edit `changesTypes`, their other fields and their enums' cases too. It lists only what it
 * leaves out, so whatever the graph gains is compared.
 */
export function haveSameOutline(
  graphs: readonly [before: Graph, after: Graph],
  edited: ReadonlySet<string>,
  changesTypes: boolean,
): boolean {
  const staysInside = (field: Field): boolean =>
    !hasMore(field) && (changesTypes || declaredIn(field.type).length === 0);
  const outlineOf = (declaration: Declaration): Outline[] => {
    if (!edited.has(declaration.place.source.path)) return [Object.entries(declaration)];
    if (changesTypes && ownerOf(declaration)) return [];
    const fields = declaration.kind === "model" ? declaration.fields : [];
    const kept = fields.filter((field) => !staysInside(field)).map((field) => ({ ...field, description: undefined }));
    const cases = changesTypes && { cases: undefined, fallback: undefined };
    return [Object.entries({ ...declaration, description: undefined, fields: kept, ...cases })];
  };
  const [before, after] = graphs.map((graph) => ({ ...graph, declarations: graph.declarations.flatMap(outlineOf) }));
  return isSame(before, after);
}

/** A declaration's properties as a list, since the declaration itself would be compared only by name. */
type Outline = readonly (readonly [string, unknown])[];

const PLAIN = new Set(["key", "type", "nullable", "required", "description", "default", "rules", "place"]);

/** A field with any more to it, such as `readOnly` or `x-objc`, can change the code of a model at any distance. */
function hasMore({ deprecated, objcOnly, ...rest }: Field): boolean {
  const isBlank = (value: unknown): boolean => value === undefined || isSame(value, {});
  return deprecated || objcOnly || Object.entries(rest).some(([key, value]) => !PLAIN.has(key) && !isBlank(value));
}

/** A place counts by its file alone, and a declaration by its kind, name and file. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || a.constructor !== b.constructor) return false;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((each, at) => isSame(each, b[at]));
  if (isPlace(a) && isPlace(b)) return a.source.path === b.source.path;
  if (isPlace(a.place) && "isRoot" in a) return a.kind === b.kind && a.name === b.name && isSame(a.place, b.place);
  const [keys, others] = [Object.keys(a), Object.keys(b)];
  // What is no plain object, such as a map, may differ in more than its properties show.
  if (a.constructor !== Object || keys.length !== others.length) return false;
  return keys.every((key, at) => key === others[at] && isSame(a[key], b[key]));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function isPlace(value: unknown): value is Declaration["place"] {
  return isObject(value) && typeof value.offset === "number" && isObject(value.source) && "text" in value.source;
}
