import type { Place, SourceText } from "../../model/diagnostics.ts";
import type { Json, JsonScalar } from "../../model/graph.ts";

export type JsonMembers = ReadonlyMap<string, JsonNode>;

/** A value in a JSON or YAML file. Unlike `JSON.parse`'s result, it keeps positions and the order of keys. */
export interface JsonNode extends Place {
  readonly source: SourceText;
  readonly offset: number;
  /** Where its key starts, for a member of an object; else the same as `offset`. */
  readonly keyOffset: number;
  readonly parent: JsonNode | undefined;
  /** Its key or index in the parent. */
  readonly key: string | number;
  readonly value: JsonScalar | readonly JsonNode[] | JsonMembers;
}

export function membersOf(node: JsonNode | undefined): JsonMembers | undefined {
  return node?.value instanceof Map ? node.value : undefined;
}

export function itemsOf(node: JsonNode | undefined): readonly JsonNode[] | undefined {
  return Array.isArray(node?.value) ? node.value : undefined;
}

export function member(node: JsonNode | undefined, key: string): JsonNode | undefined {
  const value = node?.value;
  return value instanceof Map ? value.get(key) : undefined;
}

export function stringOf(node: JsonNode | undefined): string | undefined {
  return typeof node?.value === "string" ? node.value : undefined;
}

export function keyPlace(node: JsonNode): Place {
  return { source: node.source, offset: node.keyOffset };
}

export function rootOf(node: JsonNode): JsonNode {
  return node.parent ? rootOf(node.parent) : node;
}

/** The keys and indexes that lead from the file's root to the node. */
export function pathOf(node: JsonNode): (string | number)[] {
  return node.parent ? [...pathOf(node.parent), node.key] : [];
}

export function childrenOf(node: JsonNode): Iterable<JsonNode> {
  return itemsOf(node) ?? membersOf(node)?.values() ?? [];
}

export function toJson(node: JsonNode): Json {
  const { value } = node;
  if (value === null || typeof value !== "object") return value;
  const members = membersOf(node);
  if (!members) return Array.from(childrenOf(node), toJson);
  return Object.fromEntries(Array.from(members, ([key, child]) => [key, toJson(child)]));
}

/** What kind of value it is, for messages: `a list`, `a string`. */
export function describeNode(node: JsonNode): string {
  if (node.value === null) return "null";
  if (itemsOf(node)) return "a list";
  return membersOf(node) ? "an object" : `a ${typeof node.value}`;
}
