import type { JsonScalar } from "../../model/graph.ts";
import type { Style } from "./style.ts";

/** What can be written. A `Map` keeps any keys in order, and gets a line for each. Undefined members are left out. */
export type Value = JsonScalar | Excerpt | readonly Value[] | ReadonlyMap<string, Value> | Members;
export type Members = { readonly [key: string]: Value | undefined };

/** A value that moves within its file, with its comments and spellings. */
export class Excerpt {
  constructor(
    readonly value: Value,
    readonly text: string,
    /** The indentation that its later lines are relative to. */
    readonly indent: string,
    readonly isBlock: boolean,
  ) {}

  at(indent: string): string {
    return this.text.replace(new RegExp(`(?<=[\\r\\n])${this.indent}(?![\\r\\n])`, "g"), indent);
  }
}

type Pair = readonly [key: string | undefined, value: Value];

const WIDTH = 100;
const YAML_PLAIN = /^(?!(?:true|false|null|yes|no|on|off|y|n)$)[a-z_$](?:[\w ./$-]*[\w.])?$/i;

export function printScalar(value: JsonScalar, style: Style): string {
  if (style.isYaml && typeof value === "string" && YAML_PLAIN.test(value)) return value;
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escaped);
}

export function isScalar(value: Value): value is JsonScalar {
  return value === null || typeof value !== "object";
}

function pairsOf(value: Exclude<Value, JsonScalar | Excerpt>): Pair[] {
  if (Array.isArray(value)) return value.map((item) => [undefined, item]);
  return value instanceof Map ? [...value] : Object.entries(value).filter(([, item]) => item !== undefined);
}

/** With brackets and commas. With no `indent` it stays on one line. */
export function printFlow(value: Value, style: Style, indent?: string, taken = 0): string {
  if (isScalar(value)) return printScalar(value, style);
  if (value instanceof Excerpt) return value.isBlock ? printFlow(value.value, style, indent) : value.at(indent ?? "");
  const pairs = pairsOf(value);
  const [open, close, padding] = Array.isArray(value) ? ["[", "]", ""] : ["{", "}", style.padding];
  if (pairs.length === 0) return open + close;
  if (indent === undefined || !needsLines(value, style)) {
    const inner = pairs.map((pair) => printFlowEntry(pair, style)).join(`,${style.gap}`);
    if (indent === undefined || indent.length + taken + inner.length < WIDTH) {
      return open + padding + inner + padding + close;
    }
  }
  const deeper = indent + style.unit;
  const lines = pairs.map((pair) => style.lineEnd + deeper + printFlowEntry(pair, style, deeper));
  return open + lines.join(",") + style.lineEnd + indent + close;
}

export function printFlowEntry([key, value]: Pair, style: Style, indent?: string): string {
  const label = key === undefined ? "" : printScalar(key, style) + style.colon;
  return label + printFlow(value, style, indent, label.length);
}

export function needsLines(value: Value, style: Style): boolean {
  if (isScalar(value)) return false;
  if (value instanceof Excerpt) return /[\r\n]/.test(value.text);
  const expands = value instanceof Map || (Array.isArray(value) ? style.expandsLists : style.expandsObjects);
  return pairsOf(value).some(([, item]) => expands || needsLines(item, style));
}

export function holdsFields(value: Value): boolean {
  if (isScalar(value) || value instanceof Excerpt) return false;
  return pairsOf(value).some(([, item]) => value instanceof Map || holdsFields(item));
}

/** A YAML block entry whose key or dash stands at `indent`. */
export function printBlockEntry([key, value]: Pair, style: Style, indent: string): string {
  const label = key === undefined ? "-" : `${printScalar(key, style)}:`;
  return label + printBlockValue(value, style, indent, key === undefined);
}

/** What follows the colon or the dash. */
export function printBlockValue(value: Value, style: Style, indent: string, isItem: boolean): string {
  const deeper = indent + (isItem ? "  " : style.unit);
  const opening = isItem ? " " : style.lineEnd + deeper;
  if (value instanceof Excerpt) return value.isBlock ? opening + value.at(deeper) : ` ${value.at(indent)}`;
  const pairs = isScalar(value) ? [] : pairsOf(value);
  const isShortList = Array.isArray(value) && value.every(isScalar) && !style.expandsLists;
  if (pairs.length === 0 || isShortList) return ` ${printFlow(value, style)}`;
  return opening + pairs.map((pair) => printBlockEntry(pair, style, deeper)).join(style.lineEnd + deeper);
}

export function printDocument(members: Members, style: Style): string {
  const pairs = pairsOf(members);
  if (style.isYaml) return pairs.map((pair) => printBlockEntry(pair, style, "") + style.lineEnd).join("");
  return printFlow(new Map(pairs.map(([key = "", value]) => [key, value])), style, "") + style.lineEnd;
}
