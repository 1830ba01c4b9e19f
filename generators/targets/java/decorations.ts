import { getNodeValue, type Node, type ParseError, parseTree } from "jsonc-parser";
import { type Diagnostic, error, failure, type Outcome, outcome, warning } from "../../model/diagnostics.ts";
import { didYouMean } from "../../model/suggest.ts";
import type { TargetContext } from "../target.ts";
import { ascii } from "./text.ts";

export interface Annotated {
  readonly annotations?: readonly string[];
}

/** Plank's decorations file. Its strings are Java, and are written as they are. */
export interface Decorations {
  readonly imports?: readonly string[];
  readonly class?: Annotated & { readonly extends?: string; readonly implements?: readonly string[] };
  readonly constructor?: Annotated;
  /** By JSON key. */
  readonly properties?: Readonly<Record<string, { readonly variable?: Annotated; readonly getter?: Annotated }>>;
  readonly methods?: { readonly mergeFrom?: Annotated; readonly toBuilder?: Annotated };
  readonly variables?: { readonly _bits?: Annotated };
}

/** In an object, `*` stands for any key. */
type Shape = "a string" | "a list of strings" | { readonly [key: string]: Shape };

const ANNOTATED = { annotations: "a list of strings" } as const;
const SHAPE: Shape = {
  imports: "a list of strings",
  class: { ...ANNOTATED, extends: "a string", implements: "a list of strings" },
  constructor: ANNOTATED,
  properties: { "*": { variable: ANNOTATED, getter: ANNOTATED } },
  methods: { mergeFrom: ANNOTATED, toBuilder: ANNOTATED },
  variables: { _bits: ANNOTATED },
};

export function readDecorations(path: string | undefined, context: TargetContext): Outcome<Decorations> {
  const text = path === undefined ? "{}" : context.readFile(path);
  if (text === undefined) return failure(error(path, "the Java decorations file cannot be read"));
  const source = { path: path ?? "", text };
  const syntaxErrors: ParseError[] = [];
  const root = parseTree(text, syntaxErrors, { allowTrailingComma: true });
  if (!root || syntaxErrors[0]) {
    return failure(error({ source, offset: syntaxErrors[0]?.offset ?? 0 }, "the Java decorations are not valid JSON"));
  }

  function check(node: Node, shape: Shape): Diagnostic[] {
    const expected = typeof shape === "string" ? shape : "an object";
    if (!matches(node, shape)) return [error({ source, offset: node.offset }, `expected ${expected}`)];
    if (typeof shape === "string") return [];
    return (node.children ?? []).flatMap(({ offset, children: [name, value] = [] }) => {
      const key = String(name?.value);
      const inner = Object.hasOwn(shape, key) ? shape[key] : shape["*"];
      if (inner) return value && value.type !== "null" ? check(value, inner) : [];
      return [warning({ source, offset }, `"${key}" cannot be decorated`, didYouMean(key, Object.keys(shape)))];
    });
  }

  // The parser's objects have no prototype, so `constructor` is only what the file says.
  return outcome<Decorations>(getNodeValue(root), check(root, SHAPE));
}

function matches({ type, children = [] }: Node, shape: Shape): boolean {
  if (shape === "a list of strings") return type === "array" && children.every((item) => item.type === "string");
  return type === (shape === "a string" ? "string" : "object");
}

/** Plank's files leave out the `@`. */
export function annotationsOf(decorated: Annotated | undefined): string[] {
  return (decorated?.annotations ?? []).map((annotation) => ascii(annotation.replace(/^@?/, "@")));
}

/** The annotations as they stand before a declaration on its line. */
export function inlineAnnotations(decorated: Annotated | undefined): string {
  return annotationsOf(decorated)
    .map((annotation) => `${annotation} `)
    .join("");
}
