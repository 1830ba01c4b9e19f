import { type Diagnostic, error } from "../../model/diagnostics.ts";
import { childrenOf, itemsOf, type JsonNode, membersOf, stringOf } from "../../schema/text/json-node.ts";
import { parseFieldLine } from "../field-line.ts";

/** What these hold is the user's data, or no field. */
const OPAQUE = new Set<unknown>(["default", "const", "values", "objc"]);
const HOLDS_TYPE = new Set<unknown>(["type", "from", "to"]);

/** `- name: email` lacks a type. Only what no key is likely to be called makes it a one-line field. */
export const TYPE_OF_NAME = String.raw`^string$|[<|\[]`;

/** What a node spells out: a one-line field, or `[T]`, which YAML takes for a list. Null if it is a faulty one. */
export function expandShorthand(
  node: JsonNode,
  report: (diagnostic: Diagnostic) => void,
): object | string | null | undefined {
  for (let outer = node.parent; outer; outer = outer.parent) if (OPAQUE.has(outer.key)) return undefined;
  const isType = node.key === "type" || (HOLDS_TYPE.has(node.key) && node.parent?.key === "replaceVariant");
  if (isType) return itemsOf(node) && typeText(node);
  const isField = node.key === "add" || (node.parent?.key === "fields" && typeof node.key === "number");
  const line = isField ? lineOf(node) : undefined;
  if (line === undefined) return undefined;
  const parsed = parseFieldLine(line);
  if (parsed.ok) return parsed.field;
  report(error(node, `invalid field: ${parsed.problem}`));
  return null;
}

function typeText(node: JsonNode): string | undefined {
  const [item, other] = itemsOf(node) ?? [];
  const inner = item && !other ? typeText(item) : undefined;
  return inner ? `[${inner}]` : stringOf(node) || undefined;
}

/** Unquoted, `- id: string` arrives as an object with one key. */
function lineOf(node: JsonNode): string | undefined {
  if (membersOf(node)?.size !== 1) return stringOf(node) || undefined;
  const [only] = childrenOf(node);
  const type = only && typeText(only);
  if (!only || type === undefined || (only.key === "name" && !new RegExp(TYPE_OF_NAME).test(type))) return undefined;
  const [, key, optional] = /^(.*?)(\??)$/s.exec(String(only.key)) ?? [];
  return `${JSON.stringify(key)}${optional}: ${type}`;
}
