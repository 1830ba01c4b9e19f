import type { SourceText } from "../../model/diagnostics.ts";
import type { JsonNode } from "./json-node.ts";
import { MAX_NESTING } from "./limits.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string
const UNESCAPED = /[^"\\\x00-\x1f]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const [QUOTE, COMMA, COLON, BACKSLASH] = [0x22, 0x2c, 0x3a, 0x5c];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

/** Keywords and type names repeat without end, and one copy of each spares the collector most of its work. */
const recentWords: string[] = new Array(1024).fill("");
/** V8 keeps a longer slice as a view of its file, which the table would then keep alive. */
const LONGEST_WORD = 12;

/**
 * Reads strict JSON with no repeated key, several times as fast as the full parser. For any other text it gives
 * nothing, and leaves comments and the wording of faults to that one.
 */
export function parsePlainJson(source: SourceText): JsonNode | undefined {
  const scanner = new Scanner(source);
  try {
    const root = scanner.node(undefined, "", -1, 0);
    return Number.isNaN(scanner.peek()) ? root : undefined;
  } catch (thrown) {
    if (thrown instanceof SyntaxError) return undefined;
    throw thrown;
  }
}

class Scanner {
  private readonly source: SourceText;
  private readonly text: string;
  private at = 0;

  constructor(source: SourceText) {
    this.source = source;
    this.text = source.text;
  }

  /** The next character that is not white space. */
  peek(): number {
    const { text } = this;
    let { at } = this;
    let code = 0;
    for (; at < text.length; at++) {
      code = text.charCodeAt(at);
      if (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09) break;
    }
    this.at = at;
    return at < text.length ? code : Number.NaN;
  }

  node(parent: JsonNode | undefined, key: string | number, keyAt: number, depth: number): JsonNode {
    const first = this.peek();
    const { source, at: offset } = this;
    const keyOffset = keyAt < 0 ? offset : keyAt;
    if (first !== OPEN_OBJECT && first !== OPEN_LIST) {
      return { source, offset, keyOffset, parent, key, value: first === QUOTE ? this.string() : this.literal() };
    }
    if (depth >= MAX_NESTING) throw new SyntaxError();
    const value: Map<string, JsonNode> | JsonNode[] = first === OPEN_OBJECT ? new Map() : [];
    const node = { source, offset, keyOffset, parent, key, value };
    const close = first === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_LIST;
    this.at++;
    if (this.takes(close)) return node;
    do {
      if (value instanceof Map) this.member(node, value, depth + 1);
      else value.push(this.node(node, value.length, -1, depth + 1));
    } while (this.takes(COMMA));
    if (!this.takes(close)) throw new SyntaxError();
    return node;
  }

  private member(parent: JsonNode, members: Map<string, JsonNode>, depth: number): void {
    if (this.peek() !== QUOTE) throw new SyntaxError();
    const { at } = this;
    const { size } = members;
    const key = this.string();
    if (!this.takes(COLON) || members.set(key, this.node(parent, key, at, depth)).size === size)
      throw new SyntaxError();
  }

  private takes(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  private string(): string {
    const { text } = this;
    const start = this.at + 1;
    const plainEnd = endOf(UNESCAPED, text, start);
    let end = plainEnd;
    while (text.charCodeAt(end) === BACKSLASH) end = endOf(UNESCAPED, text, end + 2);
    if (text.charCodeAt(end) !== QUOTE) throw new SyntaxError();
    this.at = end + 1;
    if (end > plainEnd) return JSON.parse(text.slice(start - 1, end + 1));
    const length = end - start;
    if (length > LONGEST_WORD) return text.slice(start, end);
    const slot = (length * 97 + text.charCodeAt(start) * 31 + text.charCodeAt(end - 1)) & (recentWords.length - 1);
    let word = recentWords[slot] ?? "";
    if (word.length !== length || !text.startsWith(word, start)) {
      word = text.slice(start, end);
      recentWords[slot] = word;
    }
    return word;
  }

  private literal(): boolean | number | null {
    const start = this.at;
    this.at = endOf(LITERAL, this.text, start);
    return JSON.parse(this.text.slice(start, this.at));
  }
}

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  if (!pattern.test(text)) throw new SyntaxError();
  return pattern.lastIndex;
}
