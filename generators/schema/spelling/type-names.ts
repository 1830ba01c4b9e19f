import type { Scalar } from "../../model/graph.ts";
import { itemsOf, type JsonNode, member, stringOf } from "../text/json-node.ts";
import { isTrue, lastOf } from "../types/keywords.ts";

/** The items of a schema's `type`; nothing where it allows every type, as draft 3's `any` and Swagger's `file` do. */
export function typeItemsIn(schema: JsonNode): readonly JsonNode[] | undefined {
  const type = member(schema, "type");
  const items = type && (itemsOf(type) ?? [type]);
  return items?.some(({ value }) => value === "any" || value === "file") ? undefined : items;
}

/** Unquoted in YAML, the name null arrives as the value. */
export function typeNameOf(item: JsonNode): string | undefined {
  return item.value === null ? "null" : stringOf(item);
}

export function typeNamesIn(schema: JsonNode): string[] {
  return (typeItemsIn(schema) ?? []).flatMap((item) => typeNameOf(item) ?? []);
}

/** OpenAPI's and Swagger's ways to allow null. */
export const NULL_FLAGS = ["nullable", "x-nullable"] as const;

export function isMarkedNullable(leaves: readonly JsonNode[]): boolean {
  return isTrue(firstSpelt(leaves, NULL_FLAGS));
}

/** Of several spellings of one keyword, the value of the first that any of the schemas has. */
export function firstSpelt(leaves: readonly JsonNode[], spellings: readonly string[]): JsonNode | undefined {
  for (const keyword of spellings) {
    const value = lastOf(leaves, keyword);
    if (value) return value;
  }
  return undefined;
}

const TELLING_KEYWORDS: Readonly<Record<string, readonly string[]>> = {
  object: ["properties", "additionalProperties", "patternProperties", "extends"],
  array: ["items", "prefixItems"],
};

/** For a schema with no `type`: the types that its other keywords speak of. */
export function impliedTypes(leaves: readonly JsonNode[]): string[] {
  const implied = Object.entries(TELLING_KEYWORDS)
    .filter(([, keywords]) => firstSpelt(leaves, keywords))
    .map(([name]) => name);
  return implied.length === 0 && isOwnKind(stringOf(lastOf(leaves, "format"))) ? ["string"] : implied;
}

/** The scalar that a name in `type` and a `format` spell. */
export function speltScalar(name: string, formatNode: JsonNode | undefined): Scalar {
  const format = stringOf(formatNode);
  if (name === "string" && isOwnKind(format)) return { kind: format };
  const kind = name as Scalar["kind"];
  return format === undefined ? { kind } : { kind, format };
}

function isOwnKind(format: string | undefined): format is "date-time" | "uri" {
  return format === "date-time" || format === "uri";
}
