import { createScanner } from "jsonc-parser";
import {
  andThen,
  collect,
  type Diagnostic,
  error,
  failure,
  locate,
  note,
  type Outcome,
  outcome,
  type Place,
  type SourceText,
} from "../../model/diagnostics.ts";
import { itemsOf, type JsonNode, membersOf } from "../../schema/text/json-node.ts";
import { isYaml, parseSource } from "../../schema/text/parse.ts";

/** Space, `jq --seq`'s separator, commas, comments, Markdown fences, the `)]}'` guard, and what `curl -v` adds. */
const BETWEEN =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the record separator is one
  /(?:[\s\x1e,]+|\/\/.*|\/\*[\s\S]*?\*\/|```\w*|\)\]\}'|[{}] \[\d+ bytes data\]|(?:[*>]|<(?! HTTP\/))(?: .*|$))*/my;
/** A status line, and the headers up to a blank line. */
const HEADERS = /(?:< )?HTTP\/[\d.]+ (\d{3}).*(?:(?:\r*\n|\r)[ \t]*[^\s{[].*)*/y;
const NEXT_RESPONSE = /HTTP\/[\d.]+ \d{3}/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: as `jq -C` and `curl` colour their output
const COLOURS = /\x1b\[[\d;]*m/g;
const BRACKETS: Readonly<Record<string, number>> = { "{": 1, "[": 1, "}": -1, "]": -1 };

export function isSuccess(status: unknown): boolean {
  return Number(status) >= 200 && Number(status) < 300;
}

/** The values in a file: one of JSON or YAML, or a stream of JSON values, each perhaps after its HTTP headers. */
export function payloadsIn(file: SourceText): Outcome<JsonNode[]> {
  const source = { path: file.path, text: file.text.replace(COLOURS, "") };
  const { text } = source;
  const isCapture = /^(?:< )?HTTP\/[\d.]+ \d{3}/m.test(text) || /[[{]/.test(text.charAt(skip(BETWEEN, text, 0)));
  if (/\.ya?ml$/i.test(source.path) || (isYaml(source) && !isCapture)) return collect([parseSource(source)]);
  const values: Outcome<JsonNode>[] = [];
  const failed: Diagnostic[] = [];
  for (let at = skip(BETWEEN, text, 0); at < text.length; at = skip(BETWEEN, text, at)) {
    HEADERS.lastIndex = at;
    const [headers, status] = HEADERS.exec(text) ?? [];
    if (headers === undefined) {
      const end = endOfValue(text, at);
      values.push(parsePart({ source, offset: at }, end));
      if (!values.at(-1)?.ok) break;
      at = end;
    } else if (isSuccess(status)) {
      at += headers.length;
    } else {
      if (Number(status) >= 400) failed.push(note({ source, offset: at }, `this ${status} response is left out`));
      NEXT_RESPONSE.lastIndex = at + headers.length;
      at = NEXT_RESPONSE.exec(text)?.index ?? text.length;
    }
  }
  if (values.length > 0) return andThen(outcome(undefined, failed), () => collect(values));
  return failure(...failed, error(source.path, isCapture ? "no successful response has a body" : "the file is empty"));
}

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return at + (pattern.exec(text)?.[0].length ?? 0);
}

/** The end of the text, if the value is never closed. */
function endOfValue(text: string, start: number): number {
  const scanner = createScanner(text, true);
  scanner.setPosition(start);
  let depth = 0;
  do {
    scanner.scan();
    depth += BRACKETS[text.charAt(scanner.getTokenOffset())] ?? 0;
  } while (depth > 0 && scanner.getPosition() < text.length);
  return scanner.getPosition();
}

/** Parses one value of a stream, and gives its places as those in the whole file. */
function parsePart(start: Place, end: number): Outcome<JsonNode> {
  const { source } = start;
  const parsed = parseSource({ path: "part.json", text: source.text.slice(start.offset, end) });
  const diagnostics = parsed.diagnostics.map((each): Diagnostic => {
    const lines = source.text.slice(start.offset, end).split(/(?<=\n|\r(?!\n))/, (each.line ?? 1) - 1);
    return { ...each, ...locate({ source, offset: start.offset + lines.join("").length + (each.column ?? 1) - 1 }) };
  });
  return parsed.ok ? outcome(moved(parsed.value, start, undefined), diagnostics) : failure(...diagnostics);
}

function moved(node: JsonNode, start: Place, parent: JsonNode | undefined): JsonNode {
  const { source, offset } = start;
  const { key, value } = node;
  const copy = { source, offset: offset + node.offset, keyOffset: offset + node.keyOffset, parent, key, value };
  const members = membersOf(node);
  if (members) copy.value = new Map(Array.from(members, ([name, child]) => [name, moved(child, start, copy)]));
  else copy.value = itemsOf(node)?.map((item) => moved(item, start, copy)) ?? value;
  return copy;
}
