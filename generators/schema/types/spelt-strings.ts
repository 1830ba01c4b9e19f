import type { JsonNode } from "../text/json-node.ts";
import { isYaml } from "../text/parse.ts";

/** YAML reads an unquoted `08`, `1.10` or `true` as a number or a boolean. Where a string belongs, it is the text. */
export function asSpelt(node: JsonNode): JsonNode {
  if ((typeof node.value !== "number" && typeof node.value !== "boolean") || !isYaml(node.source)) return node;
  const word = /[\w.+-]+/y;
  word.lastIndex = node.offset;
  return { ...node, value: word.exec(node.source.text)?.[0] ?? String(node.value) };
}
