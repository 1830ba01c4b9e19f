import { createRequire } from "node:module";
import type * as Regexpp from "@eslint-community/regexpp";
import type { AST } from "@eslint-community/regexpp";
import { oneCharacter } from "./characters.ts";
import { checkReference, checkRepeat, isOptional, MOST_REPEATS } from "./limits.ts";
import { Unportable } from "./refusal.ts";

const WORD = "[0-9A-Z_a-z]";
const BOUNDARY = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;
const NO_BOUNDARY = `(?:(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD}))`;

/** Matches the empty string. Java searches and looks behind by code point only if the pattern's text has an astral one. */
const BY_CODE_POINT = "\u{10000}{0}";

/** The groups that something refers to, in order. No other group captures. */
type Captures = readonly AST.CapturingGroup[];

/** Throws `Unportable`. */
export function translate(source: string): string {
  // Loaded on first use, since most projects have no pattern to check.
  const regexpp: typeof Regexpp = createRequire(import.meta.filename)("@eslint-community/regexpp");
  const pattern = parse(regexpp, source);
  const captures: AST.CapturingGroup[] = [];
  let looksBehind = false;
  regexpp.visitRegExpAST(pattern, {
    onCapturingGroupEnter: (group) => group.references.length > 0 && captures.push(group),
    onAssertionEnter: ({ kind }) => {
      looksBehind ||= kind === "lookbehind";
    },
  });
  const isAnchored = pattern.alternatives.every(({ elements }) => elements[0]?.raw === "^");
  return alternatives(pattern, captures) + (isAnchored && !looksBehind ? "" : BY_CODE_POINT);
}

function parse({ RegExpParser }: typeof Regexpp, source: string): AST.Pattern {
  try {
    return new RegExpParser({ ecmaVersion: 2024 }).parsePattern(source, 0, source.length, { unicode: true });
  } catch {
    throw new Unportable("it is not an expression of ECMAScript 2024");
  }
}

function alternatives(node: { alternatives: readonly AST.Alternative[] }, captures: Captures): string {
  return node.alternatives.map(({ elements }) => elements.map((each) => element(each, captures)).join("")).join("|");
}

function element(node: AST.Element, captures: Captures): string {
  switch (node.type) {
    case "Assertion":
      return assertion(node, captures);
    case "Quantifier":
      return repeat(node, captures);
    case "Group":
    case "CapturingGroup":
      return `(${captures.some((group) => group === node) ? "" : "?:"}${alternatives(node, captures)})`;
    case "Backreference":
      if (node.ambiguous) break;
      checkReference(node, node.resolved);
      return `(?:\\${captures.indexOf(node.resolved) + 1})`;
    case "Character":
    case "CharacterSet":
    case "CharacterClass":
      return oneCharacter(node);
  }
  throw new Unportable(`it uses ${node.raw}`);
}

function assertion(node: AST.Assertion, captures: Captures): string {
  switch (node.kind) {
    case "start":
      return "^";
    case "end":
      return "\\z";
    case "word":
      return node.negate ? NO_BOUNDARY : BOUNDARY;
    default:
      return `(?${node.kind === "lookbehind" ? "<" : ""}${node.negate ? "!" : "="}${alternatives(node, captures)})`;
  }
}

/** Whether a repeat is greedy changes which match is found, never whether there is one. */
function repeat(node: AST.Quantifier, captures: Captures): string {
  checkRepeat(node);
  const { min, max } = node;
  // An optional group that always takes part gives its references the empty string, as ECMA-262 does.
  const capture = captures.find((group) => group === node.element);
  if (capture && isOptional(node)) return `(${alternatives(capture, captures)}|)`;
  const body = element(node.element, captures);
  if (max > MOST_REPEATS) return body + (["*", "+"][min] ?? `{${min},}`);
  return body + (isOptional(node) ? "?" : `{${min === max ? min : `${min},${max}`}}`);
}
