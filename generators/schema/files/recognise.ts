import { posix } from "node:path";
import { itemsOf, type JsonNode, member, membersOf, rootOf, stringOf } from "../text/json-node.ts";
import { stemOf } from "./documents.ts";

export const TYPE_NAMES: readonly string[] = ["string", "integer", "number", "boolean", "object", "array", "null"];

/** Whether a file's root says what a value looks like, as opposed to only holding definitions. */
export function describesValue(root: JsonNode): boolean {
  const type = member(root, "type");
  const typeNames = type ? (itemsOf(type) ?? [type]) : [];
  const properties = membersOf(member(root, "properties"));
  const onlyHoldsDefinitions = stringOf(type) === "object" && definitionsOf(root).length > 0;
  return (
    (!onlyHoldsDefinitions && typeNames.some((name) => TYPE_NAMES.includes(stringOf(name) ?? ""))) ||
    (properties !== undefined && areFields([...properties.values()])) ||
    member(root, "const") !== undefined ||
    ["type", "$ref", "properties"].some((keyword) => member(member(root, "items"), keyword)) ||
    (member(root, "title") !== undefined &&
      TYPE_NAMES.includes(stringOf(type)?.toLowerCase() ?? "") &&
      !onlyHoldsDefinitions) ||
    stringOf(member(root, "$ref")) !== undefined ||
    ["allOf", "anyOf", "oneOf", "enum"].some((keyword) => itemsOf(member(root, keyword))) ||
    ["additionalProperties", "patternProperties", "x-objc"].some((keyword) => membersOf(member(root, keyword))) ||
    member(member(root, "extends"), "$ref") !== undefined ||
    (claimsToBeSchema(root) && !onlyHoldsDefinitions && (type ?? member(root, "properties")) !== undefined)
  );
}

/** A payload may have `properties` too, as GeoJSON does, but few of its values are objects that look like schemas. */
function areFields(values: readonly JsonNode[]): boolean {
  return values.every(membersOf) || values.some((value) => member(value, "type") ?? member(value, "$ref"));
}

/** Tells schemas from the payloads, manifests and settings that are kept beside them. */
export function isSchemaFile(root: JsonNode): boolean {
  const otherMetaSchema = stringOf(member(root, "$schema"))?.includes("modelwright");
  return !otherMetaSchema && (claimsToBeSchema(root) || describesValue(root) || definitionsOf(root).length > 0);
}

function claimsToBeSchema(root: JsonNode): boolean {
  return stringOf(member(root, "$schema"))?.includes("json-schema.org") ?? false;
}

/** The schemas named under `definitions`, `$defs` or OpenAPI's `components.schemas`, at any depth of those. */
export function definitionsOf(schema: JsonNode): JsonNode[] {
  const found: JsonNode[] = [];
  const addFrom = (holder: JsonNode | undefined): void => {
    for (const definition of membersOf(holder)?.values() ?? []) {
      if (!membersOf(definition)) continue;
      found.push(definition);
      addWithin(definition);
    }
  };
  const addWithin = (node: JsonNode): void => {
    addFrom(member(node, "definitions"));
    addFrom(member(node, "$defs"));
    addFrom(member(member(node, "components"), "schemas"));
  };
  addWithin(schema);
  return found;
}

/** A file's root, if that describes a value, and its definitions. */
export function namedSchemasIn(root: JsonNode): JsonNode[] {
  return [...(describesValue(root) ? [root] : []), ...definitionsOf(root)];
}

/** A definition's key, or the name of a root's file. */
export function keyOf({ parent, key, source }: JsonNode): string {
  return parent ? String(key) : stemOf(source.path);
}

export function isInDefinition(node: JsonNode): boolean {
  return node.parent !== undefined && (isNamed(node) || isInDefinition(node.parent));
}

/** A file's root or a definition: a schema that has a name whether or not anything uses it. */
export function isNamed({ parent }: JsonNode): boolean {
  if (!parent) return true;
  if (parent.key === "schemas") return parent.parent?.key === "components";
  return (parent.key === "definitions" || parent.key === "$defs") && parent.parent?.key !== "properties";
}

/** Whether the node's file is in Plank's dialect, where the root's `id` is the file's name. */
export function isPlankFile(node: JsonNode): boolean {
  return stringOf(member(rootOf(node), "id")) === posix.basename(node.source.path);
}
