import type { Json } from "../../model/graph.ts";
import { linesOf } from "../common/doc-comment.ts";
import { SHORT_ESCAPES } from "../common/short-escapes.ts";

/** Swift's strings cannot hold half of a surrogate pair, and neither can a payload that it parses. */
export function stringLiteral(text: string): string {
  const escaped = text
    .replace(/\p{Cs}/gu, "\ufffd")
    .replace(
      /["\\\p{C}\p{Zl}\p{Zp}]/gu,
      (character) => SHORT_ESCAPES[character] ?? `\\u{${character.codePointAt(0)?.toString(16)}}`,
    );
  return `"${escaped}"`;
}

/** Whether the number as JavaScript prints it is a literal that Swift takes with no error or warning. */
export function hasLiteral(value: number): boolean {
  return value === 0 || (Math.abs(value) <= Number.MAX_SAFE_INTEGER && Math.abs(value) > 1e-300);
}

/** An expression for a `JSONValue`. */
export function jsonLiteral(json: Json): string {
  if (json === null) return ".null";
  if (typeof json === "string") return stringLiteral(json);
  if (typeof json === "number") return hasLiteral(json) ? String(json) : `.digits("${json}")`;
  if (typeof json === "boolean") return String(json);
  if (Array.isArray(json)) return list(json.map(jsonLiteral));
  return dictionary(Object.entries(json).map(([key, value]) => [key, jsonLiteral(value)]));
}

export function list(elements: readonly string[]): string {
  return `[${elements.join(", ")}]`;
}

/** Of two entries with one key the first stays, since a repeat in a literal is a crash. */
export function dictionary(entries: readonly (readonly [key: string, expression: string])[]): string {
  const seen = new Set<string>();
  const distinct = entries.filter(([key]) => seen.size < seen.add(key.normalize()).size);
  return distinct.length === 0 ? "[:]" : list(distinct.map(([key, value]) => `${stringLiteral(key)}: ${value}`));
}

/** The labelled arguments that have a value. */
export function labelled(values: Readonly<Record<string, string | false | undefined>>): string[] {
  return Object.entries(values).flatMap(([label, value]) => (value ? [`${label}: ${value}`] : []));
}

/** A list with an element a line. Elements may span lines themselves. */
export function tallList(elements: readonly string[]): string {
  if (elements.length === 0) return "[]";
  return `[\n${elements.map((element) => `    ${element.replaceAll("\n", "\n    ")},\n`).join("")}]`;
}

export function docLines(description: string | undefined): string[] {
  return linesOf(description).map((line) => `/// ${line}`.trimEnd());
}
