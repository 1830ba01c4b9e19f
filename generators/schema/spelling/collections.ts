import { itemsOf, type JsonNode, member, membersOf } from "../text/json-node.ts";
import { isTrue, lastOf, valuesOf } from "../types/keywords.ts";
import { firstSpelt } from "./type-names.ts";

/** The standard way to make an array a set, and Plank's. */
export const UNIQUE_FLAGS = ["uniqueItems", "unique"] as const;

export function isUnique(leaves: readonly JsonNode[]): boolean {
  return isTrue(firstSpelt(leaves, UNIQUE_FLAGS));
}

export interface Tuple {
  /** Of its positions. */
  readonly list: JsonNode;
  /** The schema of the members after them. */
  readonly rest: JsonNode | undefined;
}

export function tupleIn(leaves: readonly JsonNode[]): Tuple | undefined {
  const list = lastOf(leaves, "prefixItems") ?? valuesOf(leaves, "items").findLast(itemsOf);
  if (!list || !itemsOf(list)) return undefined;
  return { list, rest: member(list.parent, list.key === "items" ? "additionalItems" : "items") };
}

/** The schemas of the keys that no field declares: those for each pattern, and the one for all others. */
export function undeclaredIn(schema: JsonNode): { patterns: JsonNode[]; rest: JsonNode | undefined } {
  return {
    patterns: [...(membersOf(member(schema, "patternProperties"))?.values() ?? [])],
    rest: member(schema, "additionalProperties") ?? member(schema, "unevaluatedProperties"),
  };
}
