import type { Place } from "../../model/diagnostics.ts";
import { childrenOf, type JsonNode, pathOf } from "../../schema/text/json-node.ts";
import { parseSource } from "../../schema/text/parse.ts";
import type { Key } from "../text/spot.ts";

const childLists = new WeakMap<JsonNode, readonly JsonNode[]>();

/** The schema that starts at a place, or whose key does. */
export function nodeAt({ source, offset }: Place, by: "offset" | "keyOffset" = "offset"): JsonNode | undefined {
  const parsed = parseSource(source);
  let node = parsed.ok ? parsed.value : undefined;
  // In YAML an object starts where its first key does.
  while (node && (node[by] !== offset || (by === "keyOffset" && node.parent?.key !== "properties"))) {
    const children = childLists.get(node) ?? [...childrenOf(node)];
    childLists.set(node, children);
    node = children.findLast((child) => child.keyOffset <= offset);
  }
  return node;
}

/** The file and the keys that lead to a schema, without `allOf`, whose indexes change with the parent. */
export function addressOf(path: string, pointer: readonly Key[]): string[] {
  const isAllOf = (index: number): boolean => pointer[index] === "allOf" && typeof pointer[index + 1] === "number";
  return [path, ...pointer.filter((_, index) => !isAllOf(index) && !isAllOf(index - 1)).map(String)];
}

export function addressAt(place: Place, by?: "keyOffset"): string[] {
  const node = nodeAt(place, by);
  return addressOf(place.source.path, node ? pathOf(node) : []);
}
