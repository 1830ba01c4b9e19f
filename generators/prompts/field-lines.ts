import type { FieldSpec } from "../edits/entry.ts";
import { parseFieldLine } from "../edits/field-line.ts";
import type { SchemaSet } from "../edits/schema/schema-set.ts";
import { type Parsed, QUOTED } from "../model/type-tokens.ts";
import { inOurNotation } from "./foreign-spellings.ts";
import { inOurWords, typeProblem } from "./known-types.ts";

/** One field of what was typed or pasted. */
export type FieldLine = Parsed<{ readonly field: FieldSpec }> & { readonly text: string };

/** A quote starts a string only at the start of a word: `it's` has none. */
const TOKEN = new RegExp(String.raw`(?<!\w)(?:${QUOTED})|/\*[\s\S]*?\*/|(?<!:(?=//\w))//.*|\r\n|[\s\S]`, "g");
const DEPTHS: Readonly<Record<string, number>> = { "{": 1, "[": 1, "(": 1, "<": 1, "}": -1, "]": -1, ")": -1, ">": -1 };
/** What stands before the fields of a TypeScript, Flow or Swift declaration, or before a JSON sample. */
const OPENING = /^\s*(?:(?:\w+ +)*(?:interface|type|struct|class) [^{\r\n]*)?\{\|?/;
const FIELD_START = /^\s*(?:\/[/*]|\*|\||[^:\r\n]+:\s*\S)/;
/** Longer text is not typed into the question's line a character at a time. */
const LONG_LINE = 200;

/** Reads one field, several on lines of their own, or the body of a declaration. */
export function readFieldLines(set: SchemaSet, text: string): FieldLine[] {
  const body = OPENING.test(text) ? text.replace(OPENING, "").replace(/\|?\}\s*;?\s*$/, "") : text;
  if (body === text && !/[:\n]/.test(text)) return [readFieldLine(set, text)];
  return membersOf(body).map(({ code, comment }) => {
    const line = readFieldLine(set, code);
    return line.ok && comment ? { ...line, field: { ...line.field, description: comment } } : line;
  });
}

export function readFieldLine(set: SchemaSet, text: string): FieldLine {
  const { code, more, isOptional } = inOurNotation(text);
  const [, before, inner, after] = /^([^{]*:[^{"']*)\{\|?([\s\S]*?)\|?\}([^}]*)$/.exec(code) ?? [];
  const parsed = parseFieldLine(inner === undefined ? code : `${before}object${after}`);
  if (!parsed.ok) return { ...parsed, text };
  const { required, ...rest } = parsed.field;
  const field = { ...rest, ...more, ...(required && !isOptional && { required }) };
  if (field.type === undefined) {
    return { ok: true, text, field: /^["']/.test(text) ? field : { name: field.name.replace(/(?<=.)\?$/, "") } };
  }
  const type = inOurWords(set, field.type);
  const nested = inner === undefined ? undefined : readFieldLines(set, `{${inner}}`);
  const problem = typeProblem(set, type) ?? nested?.flatMap((line) => (line.ok ? [] : line.problem))[0];
  if (problem) return { ok: false, problem, text };
  const fields = nested?.flatMap((line) => (line.ok ? line.field : []));
  return { ok: true, text, field: { ...field, type, ...(fields && { fields }) } };
}

/** Splits at the line ends, semicolons and commas that are outside brackets. A comment goes with its field. */
function membersOf(body: string): { code: string; comment: string }[] {
  const members = [{ code: "", comment: "" }];
  let [depth, isNewLine] = [0, true];
  for (const { 0: token, index } of body.matchAll(TOKEN)) {
    const member = members.at(-1) ?? { code: "", comment: "" };
    const isEmpty = member.code.trim() === "";
    const isContinued = token === "\n" && (/[:|]\s*$/.test(member.code) || /^\s*\|/.test(body.slice(index)));
    if (depth === 0 && /^\/[/*]/.test(token)) {
      const owner = isEmpty && !isNewLine ? (members.at(-2) ?? member) : member;
      owner.comment = `${owner.comment} ${token.replace(/^\/[/*]+|\*\/$|^\s*\*(?!\/)/gm, "")}`
        .replace(/\s+/g, " ")
        .trim();
    } else if (depth > 0 || isContinued || !/^[\n;,]$/.test(token)) {
      depth = Math.max(0, depth + (DEPTHS[token] ?? 0));
      member.code += token;
    } else {
      if (!isEmpty) members.push({ code: "", comment: "" });
      isNewLine = token === "\n";
    }
  }
  const tidy = (code: string): string => code.trim().replace(/^([^:]*:)\s*\|/, "$1");
  return members.filter(({ code }) => code.trim()).map(({ code, comment }) => ({ code: tidy(code), comment }));
}

/** How much of the waiting keys is one pasted answer to the field question. The line end after it is Enter. */
export function pastedFields(soFar: string, waiting: string): number {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: what follows such a key is no part of a paste
  const text = soFar + (/^[^\x00-\x08\x0b\x0c\x0e-\x1f\x7f]*/.exec(waiting)?.[0] ?? "");
  const isGivingUp = soFar.endsWith("\n") && /^[\r\n]$/.test(waiting);
  const block = text.slice(soFar.length, isGivingUp ? 0 : endOfFields(text));
  return /[\r\n]/.test(block) || block.length > LONG_LINE ? block.length : 0;
}

/** Where the brackets close; or the last of the lines that look like fields, short of one that looks like an answer. */
function endOfFields(text: string): number {
  const isBracketed = OPENING.test(text) || /^\s*\[/.test(text);
  if (!isBracketed && !FIELD_START.test(/^.*/.exec(text)?.[0] ?? "")) return 0;
  let [depth, start, end] = [0, 0, 0];
  for (const { 0: token, index } of `${text}\n`.matchAll(TOKEN)) {
    if (/^[{}]$/.test(token) || (isBracketed && /^[[\]]$/.test(token))) depth += DEPTHS[token] ?? 0;
    if (depth > 0 || !/^[\r\n]/.test(token)) continue;
    const line = text.slice(start, index);
    if (isBracketed && line.trim()) return index;
    if (FIELD_START.test(line)) end = index;
    else if (/^[\p{L}\p{N}_ ,=|-]+$/u.test(line.trim())) break;
    start = index + token.length;
  }
  return depth > 0 ? text.length : end;
}
