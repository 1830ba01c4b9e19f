import type { Json } from "../../model/graph.ts";
import { linesOf } from "../common/doc-comment.ts";

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** A question mark after another is escaped, or the two could begin a trigraph. */
export function stringLiteral(text: string): string {
  if (/^[\w -]*$/.test(text)) return `@"${text}"`;
  return `@"${text.replace(/["\\\p{Cc}\p{Cf}\p{Zl}\p{Zp}]|(?<=\?)\?/gu, escapeCharacter)}"`;
}

function escapeCharacter(character: string): string {
  if (character === "?") return "\\?";
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;
  return ESCAPES[character] ?? Array.from(new TextEncoder().encode(character), octal).join("");
}

/** Whole lines of a documentation comment, each with its line end; nothing for no text. */
export function docComment(text: string | undefined, indent = ""): string {
  if (!text) return "";
  return linesOf(text)
    .map((line) => `${indent}/// ${line}`.trimEnd())
    .map((line) => (/(?:\\|\?\?\/)$/.test(line) ? `${line} //\n` : `${line}\n`)) // Else it would swallow the next line.
    .join("");
}

export function numberLiteral(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? "-INFINITY" : "INFINITY";
  if (Math.abs(value) >= 2 ** 63) return value.toExponential();
  return String(value);
}

/** An expression for the object that NSJSONSerialization would give. */
export function jsonLiteral(value: Json): string {
  if (value === null) return "[NSNull null]";
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value === "boolean") return value ? "PLANK_TRUE" : "PLANK_FALSE";
  if (typeof value === "number") return `@${numberLiteral(value).replace(/^[-I].*/, "($&)")}`;
  if (Array.isArray(value)) return `@[${value.map(jsonLiteral).join(", ")}]`;
  const entries = Object.entries(value).map(([key, member]) => `${stringLiteral(key)}: ${jsonLiteral(member)}`);
  return `@{${entries.join(", ")}}`;
}
