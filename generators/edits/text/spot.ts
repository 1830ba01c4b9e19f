import { isDeepStrictEqual } from "node:util";
import { error } from "../../model/diagnostics.ts";
import type { Json } from "../../model/graph.ts";
import type { SourceFile } from "../../schema/text/encoding.ts";
import { childrenOf, itemsOf, type JsonNode, member, membersOf, pathOf, toJson } from "../../schema/text/json-node.ts";
import { parseSource } from "../../schema/text/parse.ts";
import { Refusal } from "../../schema/text/tree-builder.ts";
import { indentAt, type Splice, spliced } from "./lines.ts";
import { Excerpt, holdsFields, type Value } from "./print.ts";
import { type EntrySpan, spansOf } from "./spans.ts";
import {
  type Container,
  columnOf,
  insertEntry,
  removeEntry,
  reorderEntries,
  replaceValue,
  respell,
} from "./splices.ts";
import { keepStyle, styleOf } from "./style.ts";
import { hasLineEach, unfold } from "./unfold.ts";

export type Key = string | number;

const SHARED = "YAML aliases repeat it in other places";

export interface Files {
  get(path: string): SourceFile | undefined;
  put(file: SourceFile): void;
}

/** A place in a file, by the keys that lead to it. It always reads the present text, and its edits are minimal. */
export class Spot {
  constructor(
    private readonly files: Files,
    readonly path: string,
    readonly pointer: readonly Key[] = [],
  ) {}

  get node(): JsonNode | undefined {
    const source = this.files.get(this.path);
    const parsed = source && parseSource(source);
    const step = (node: JsonNode | undefined, key: Key): JsonNode | undefined =>
      itemsOf(node)?.[Number(key)] ?? member(node, String(key));
    return this.pointer.reduce(step, parsed?.ok ? parsed.value : undefined);
  }

  get value(): Json | undefined {
    const { node } = this;
    return node && toJson(node);
  }

  get text(): string | undefined {
    const value = this.node?.value;
    return typeof value === "string" ? value : undefined;
  }

  get exists(): boolean {
    return this.node !== undefined;
  }

  get key(): Key {
    return this.pointer.at(-1) ?? "";
  }

  get parent(): Spot {
    return new Spot(this.files, this.path, this.pointer.slice(0, -1));
  }

  get children(): Spot[] {
    const { node } = this;
    return node ? Array.from(childrenOf(node), ({ key }) => this.at(key)) : [];
  }

  /** The value with its text, to be written elsewhere in the file. */
  get excerpt(): Excerpt {
    const { text } = this.source;
    const { keyEnd, value: span } = this.entry();
    const comment = span.isBlock ? text.slice(keyEnd, span.start).indexOf("#") : -1;
    const start = comment < 0 ? span.start : keyEnd + comment;
    const indent = span.isBlock ? columnOf(text, span) : indentAt(text, span.start);
    return new Excerpt(this.value ?? null, text.slice(start, span.end), indent, span.isBlock === true);
  }

  at(...keys: Key[]): Spot {
    return new Spot(this.files, this.path, [...this.pointer, ...keys]);
  }

  /** The place of a node of the same file. */
  to(node: JsonNode): Spot {
    return new Spot(this.files, this.path, pathOf(node));
  }

  is(other: Spot): boolean {
    return this.pointer.length === other.pointer.length && this.isWithin(other);
  }

  isWithin({ path, pointer }: Spot): boolean {
    return this.path === path && pointer.every((key, index) => String(key) === String(this.pointer[index]));
  }

  /** Replaces the value, or adds it to its object at `index` (by default, last). */
  set(value: Value, index?: number): void {
    if (isDeepStrictEqual(this.value, value)) return;
    if (this.exists && this.entry().value.isShared) this.refuse(SHARED);
    if (this.exists && holdsFields(value)) this.parent.makeRoomForFields();
    if (this.exists) this.splice(replaceValue(this.parent.container(), this.entry(), value));
    else if (membersOf(this.parent.node)) this.parent.insert(index, value, String(this.key));
    else this.parent.set({ [this.key]: value });
  }

  /** Adds an item to this list, or with `key` a member to this object. */
  insert(index: number | undefined, value: Value, key?: string): void {
    if (this.key === "properties" || holdsFields(value)) this.makeRoomForFields();
    const container = this.container();
    const { entries } = container;
    if (entries.length === 0 && this.pointer.length > 0 && this.parent.container().span.isBlock) {
      this.set(key === undefined ? [value] : { [key]: value });
    } else {
      this.splice(insertEntry(container, Math.min(index ?? entries.length, entries.length), key, value));
    }
  }

  remove(): void {
    if (!this.exists) return;
    const container = this.parent.container();
    const entry = this.entry();
    if (container.span.isBlock && container.entries.length === 1 && this.pointer.length > 1) {
      this.parent.set(typeof entry.key === "number" ? [] : {});
    } else {
      this.splice(removeEntry(container, entry));
      // A repeated key would bring its earlier value back.
      if (typeof entry.key === "string") this.remove();
    }
  }

  rename(key: string): void {
    while (this.exists && key !== this.key) {
      const { start, keyEnd } = this.entry();
      this.splice([respell(this.parent.container(), { start, end: keyEnd }, key)]);
    }
  }

  /** Puts the children with these keys in this order, in the places that they now take. */
  reorder(keys: readonly Key[]): void {
    const container = this.container();
    const present = container.entries.map(({ key }) => key);
    const wanted = keys.map((key) => present.lastIndexOf(key)).filter((index) => index >= 0);
    const moving = new Set(wanted);
    const order = container.entries.map((_, index) => (moving.has(index) ? (wanted.shift() ?? index) : index));
    this.splice(reorderEntries(container, order));
  }

  private get source(): SourceFile {
    const source = this.files.get(this.path);
    if (!source) throw new Refusal(error(this.path, "there is no such schema"));
    return source;
  }

  private entry(): EntrySpan {
    const entry = this.parent.container().entries.findLast(({ key }) => String(key) === String(this.key));
    return entry ?? this.refuse("it is merged in from elsewhere with <<");
  }

  private container(): Container {
    // A YAML alias gives way to a copy of its value, so that the edit changes only this use of it.
    if (this.pointer.length > 0 && !this.entry().value.entries) {
      this.splice(replaceValue(this.parent.container(), this.entry(), this.value ?? {}));
    }
    const { source } = this;
    const span = this.pointer.length === 0 ? spansOf(source) : this.entry().value;
    if (span.isShared) this.refuse(SHARED);
    return { text: source.text, style: styleOf(source), span, entries: span.entries ?? [] };
  }

  /** Where a JSON file gives each field a line, what leads down to an inline object's fields needs lines too. */
  private makeRoomForFields(): void {
    const down = (length: number): Spot => new Spot(this.files, this.path, this.pointer.slice(0, length));
    const outermost = this.pointer.indexOf("properties") + 1;
    if (outermost === 0 || styleOf(this.source).isYaml || !hasLineEach(down(outermost).container())) return;
    for (let length = outermost + 1; length <= this.pointer.length; length++) {
      const splices = unfold(down(length).container());
      if (splices.length > 0) this.splice(splices);
    }
  }

  private splice(splices: readonly Splice[]): void {
    const { source } = this;
    const edited = { ...source, text: spliced(source.text, splices) };
    const [problem] = parseSource(edited).ok ? [] : parseSource(edited).diagnostics;
    if (problem) this.refuse(`the result would not parse (${problem.message})`);
    keepStyle(source, edited);
    this.files.put(edited);
  }

  private refuse(reason: string): never {
    throw new Refusal(error(this.node ?? this.path, `cannot edit this: ${reason}`, "Make this change by hand."));
  }
}
