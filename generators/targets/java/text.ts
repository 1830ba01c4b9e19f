import type { Json } from "../../model/graph.ts";
import { docComment, linesOf } from "../common/doc-comment.ts";
import { SHORT_ESCAPES } from "../common/short-escapes.ts";

/** A class file holds 65,535 bytes in a constant, and a UTF-16 unit takes up to three. */
const LONGEST_LITERAL = 20_000;

/** Code is written in ASCII, since javac before 18 reads sources in the platform's encoding. */
export function ascii(code: string): string {
  return code.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A string expression. Line ends need their short escapes, because javac decodes `\u000a` before it reads the line. */
export function stringLiteral(text: string): string {
  if (text.length > LONGEST_LITERAL) {
    return `${stringLiteral(text.slice(0, LONGEST_LITERAL))}.concat(${stringLiteral(text.slice(LONGEST_LITERAL))})`;
  }
  return `"${ascii(text.replace(/["\\\n\r\t]/g, (character) => SHORT_ESCAPES[character] ?? character))}"`;
}

/** JSON for Gson's lenient reader, with single quotes to spare the backslashes. */
export function tableLiteral(value: Json): string {
  const text = JSON.stringify(value).replace(/"((?:[^"\\]|\\.)*)"(:?)/g, (_, inner: string, colon: string) =>
    colon && /^[a-z]+$/.test(inner) ? `${inner}:` : `'${inner.replaceAll("'", "\\'")}'${colon}`,
  );
  return stringLiteral(text);
}

/** Keeps text in ASCII, and from ending the comment or reading as HTML, a tag or a Unicode escape. */
function escapeJavadoc(line: string): string {
  const named: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
  return line.replace(
    /[&<>]|(?<!\w)@|(?<=\*)\/|\\(?=u)|[^ -~]/gu,
    (character) => named[character] ?? `&#${character.codePointAt(0)};`,
  );
}

export function javadoc(description: string | undefined): string[] {
  return docComment(linesOf(description).map((line) => escapeJavadoc(line) || "<p>"));
}
