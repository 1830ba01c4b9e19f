import { createRequire } from "node:module";
import type * as JsYaml from "js-yaml";
import { type Outcome, outcome, type SourceText } from "../../model/diagnostics.ts";
import type { JsonScalar } from "../../model/graph.ts";
import type { JsonNode } from "./json-node.ts";
import { MAX_ALIASED_VALUES, MAX_NESTING } from "./limits.ts";
import { TreeBuilder } from "./tree-builder.ts";

/** YAML 1.2's core schema. JSON has no infinity, so that stays text. */
const NUMBER = /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0o[0-7]+|0x[\da-fA-F]+)$/;
const WORDS: ReadonlyMap<string, JsonScalar> = new Map([
  ...["", "~", "null", "Null", "NULL"].map((word) => [word, null] as const),
  ...["true", "True", "TRUE"].map((word) => [word, true] as const),
  ...["false", "False", "FALSE"].map((word) => [word, false] as const),
]);
const BEFORE_NOTHING = /["']?[ \t]*:[ \t]*(?=[\r\n#]|$)/y;
const BEFORE_BLOCK = /["']?[\s:-]*(?:&\S+\s+)?(?=[|>])/y;

/**
 * Reads YAML with js-yaml, which is many times as fast as the full parser, into the very same nodes. For a fault, a
 * tag, a directive or a `<<` it gives nothing, and leaves the file to that one.
 */
export function parsePlainYaml(source: SourceText): Outcome<JsonNode> | undefined {
  const yaml = loadParser();
  try {
    const events = yaml.parseEvents(source.text, { maxDepth: MAX_NESTING });
    const [document] = events;
    if (document?.type !== yaml.EVENT_ID.DOCUMENT || document.directives.length > 0) return undefined;
    const player = new EventPlayer(yaml, source, events);
    const isWhole = player.add(1, -1) === events.length - 1;
    const { root, diagnostics } = player.tree;
    return isWhole && typeof root?.value === "object" && root.value ? outcome(root, diagnostics) : undefined;
  } catch {
    return undefined;
  }
}

type Parser = Pick<typeof JsYaml, "EVENT_ID" | "SCALAR_STYLE" | "getScalarValue" | "parseEvents">;

/** A copy, since in the bundle each use of a module's export goes through several getters. */
function loadParser(): Parser {
  const { EVENT_ID, SCALAR_STYLE, getScalarValue, parseEvents }: Parser = createRequire(import.meta.filename)(
    "js-yaml",
  );
  return { EVENT_ID, SCALAR_STYLE, getScalarValue, parseEvents };
}

class EventPlayer {
  readonly tree: TreeBuilder;
  private readonly yaml: Parser;
  private readonly text: string;
  private readonly events: readonly JsYaml.Event[];
  /** The index of each anchor's first event, and of that to which each alias leads. */
  private readonly anchors = new Map<string, number>();
  private readonly aliasTargets = new Map<number, number>();
  private aliasDepth = 0;
  private aliasedValues = 0;

  constructor(yaml: Parser, source: SourceText, events: readonly JsYaml.Event[]) {
    this.yaml = yaml;
    this.text = source.text;
    this.events = events;
    this.tree = new TreeBuilder(source);
  }

  /** Adds the value that starts at an event, and gives the index after it. `after` is where its key ends. */
  add(index: number, after: number): number {
    const { yaml, tree, events } = this;
    const event = events[index];
    if (event?.type === yaml.EVENT_ID.ALIAS) return this.expand(index, event);
    if (!event || !("tagStart" in event) || event.tagStart >= 0) throw new SyntaxError();
    if (this.aliasDepth > 0 && ++this.aliasedValues > MAX_ALIASED_VALUES) throw new SyntaxError();
    if (this.aliasDepth === 0 && event.anchorStart >= 0) this.anchors.set(this.anchorOf(event), index);
    if (event.type === yaml.EVENT_ID.SCALAR) {
      const text = yaml.getScalarValue(this.text, event);
      tree.scalar(event.style === yaml.SCALAR_STYLE.PLAIN ? plainValue(text) : text, this.startOf(event, after));
      return index + 1;
    }
    const isMapping = event.type === yaml.EVENT_ID.MAPPING;
    tree.open(isMapping ? new Map() : [], event.start);
    let next = index + 1;
    while (events[next]?.type !== yaml.EVENT_ID.POP) next = isMapping ? this.addPair(next) : this.add(next, -1);
    tree.close();
    return next + 1;
  }

  private addPair(index: number): number {
    const key = this.events[index];
    if (key?.type !== this.yaml.EVENT_ID.SCALAR || key.tagStart >= 0 || key.anchorStart >= 0) throw new SyntaxError();
    const name = this.yaml.getScalarValue(this.text, key);
    if (name === "<<") throw new SyntaxError();
    this.tree.key(name, this.startOf(key, -1));
    return this.add(index + 1, key.valueEnd);
  }

  private expand(index: number, alias: JsYaml.AliasEvent): number {
    const target = this.aliasTargets.get(index) ?? this.anchors.get(this.anchorOf(alias));
    if (target === undefined || ++this.aliasDepth >= MAX_NESTING / 2) throw new SyntaxError();
    this.aliasTargets.set(index, target);
    this.add(target, -1);
    this.aliasDepth--;
    return index + 1;
  }

  private anchorOf({ anchorStart, anchorEnd }: { anchorStart: number; anchorEnd: number }): string {
    return this.text.slice(anchorStart, anchorEnd);
  }

  /** An event spans only a scalar's content, and a node starts at its quote or its `|`. */
  private startOf({ style, valueStart }: JsYaml.ScalarEvent, after: number): number {
    const { PLAIN, SINGLE_QUOTED, DOUBLE_QUOTED } = this.yaml.SCALAR_STYLE;
    if (style === SINGLE_QUOTED || style === DOUBLE_QUOTED) return valueStart - 1;
    if (style === PLAIN && valueStart >= 0) return valueStart;
    if (after < 0 && valueStart < 0) throw new SyntaxError();
    const lead = style === PLAIN ? BEFORE_NOTHING : BEFORE_BLOCK;
    lead.lastIndex = after >= 0 ? after : this.text.lastIndexOf("\n", valueStart - 2) + 1;
    if (!lead.test(this.text)) throw new SyntaxError();
    return lead.lastIndex;
  }
}

function plainValue(text: string): JsonScalar {
  const word = text.length <= "false".length ? WORDS.get(text) : undefined;
  if (word !== undefined) return word;
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
}
