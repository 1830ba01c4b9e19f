import type { SourceText } from "../../model/diagnostics.ts";
import type { JsonMembers, JsonNode } from "./json-node.ts";
import { CLOSE_LIST, CLOSE_OBJECT, END_OF_TEXT, JsonTokens, OPEN_LIST, OPEN_OBJECT, QUOTE } from "./json-tokens.ts";
import { MAX_NESTING } from "./limits.ts";
import { type Skim, skim } from "./skim.ts";

/** From this depth on, `properties` are a definition's or a body's, and a pick needs few of those. */
const SKIMMED_DEPTH = 3;

/**
 * Reads strict JSON with no repeated key, several times as fast as the full parser. For any other text it gives
 * nothing, and leaves comments and the wording of faults to that one.
 */
export function parsePlainJson(source: SourceText): JsonNode | undefined {
  const scanner = new Scanner(source, 0, true);
  try {
    const root = scanner.node(undefined, "", -1, 0);
    return scanner.tokens.peek() === END_OF_TEXT ? root : undefined;
  } catch (thrown) {
    if (thrown instanceof SyntaxError) return undefined;
    throw thrown;
  }
}

/** What is known of a node without making the nodes inside it; nothing for most, which have theirs already. */
export function skimOf(node: JsonNode): Skim | undefined {
  return node instanceof SkimmedNode ? node.skim : undefined;
}

/** An object whose text is known to be sound, and whose members are made when first asked for. */
class SkimmedNode implements JsonNode {
  readonly source: SourceText;
  readonly offset: number;
  readonly keyOffset: number;
  readonly parent: JsonNode | undefined;
  readonly key = "properties";
  readonly skim: Skim;
  #members: JsonMembers | undefined;

  constructor(parent: JsonNode, keyOffset: number, offset: number, found: Skim) {
    this.source = parent.source;
    this.offset = offset;
    this.keyOffset = keyOffset;
    this.parent = parent;
    this.skim = found;
  }

  get value(): JsonMembers {
    this.#members ??= new Scanner(this.source, this.offset, false).fill(this, new Map(), 0);
    return this.#members;
  }
}

class Scanner {
  readonly tokens: JsonTokens;
  private readonly source: SourceText;
  private readonly maySkim: boolean;

  constructor(source: SourceText, at: number, maySkim: boolean) {
    this.tokens = new JsonTokens(source.text, at);
    this.source = source;
    this.maySkim = maySkim;
  }

  node(parent: JsonNode | undefined, key: string | number, keyAt: number, depth: number): JsonNode {
    const { source, tokens } = this;
    const first = tokens.peek();
    const offset = tokens.at;
    const keyOffset = keyAt < 0 ? offset : keyAt;
    if (first !== OPEN_OBJECT && first !== OPEN_LIST) {
      return { source, offset, keyOffset, parent, key, value: first === QUOTE ? tokens.string() : tokens.literal() };
    }
    if (depth >= MAX_NESTING) throw new SyntaxError();
    if (parent && depth >= SKIMMED_DEPTH && first === OPEN_OBJECT && key === "properties" && this.maySkim) {
      return new SkimmedNode(parent, keyOffset, offset, skim(tokens, depth));
    }
    const value: Map<string, JsonNode> | JsonNode[] = first === OPEN_OBJECT ? new Map() : [];
    const node = { source, offset, keyOffset, parent, key, value };
    if (!Array.isArray(value)) this.fill(node, value, depth + 1);
    else {
      for (let more = tokens.enter(CLOSE_LIST); more; more = tokens.goesOn(CLOSE_LIST)) {
        value.push(this.node(node, value.length, -1, depth + 1));
      }
    }
    return node;
  }

  fill(object: JsonNode, members: Map<string, JsonNode>, depth: number): JsonMembers {
    const { tokens } = this;
    for (let size = 1, more = tokens.enter(CLOSE_OBJECT); more; more = tokens.goesOn(CLOSE_OBJECT)) {
      tokens.peek();
      const { at } = tokens;
      const key = tokens.key();
      if (members.set(key, this.node(object, key, at, depth)).size !== size++) throw new SyntaxError();
    }
    return members;
  }
}
