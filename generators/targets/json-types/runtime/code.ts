import type { Json } from "../../../model/graph.ts";
import { literal } from "../text.ts";

/** An expression that can be broken into lines. */
export type Code = string | Group;

interface Group {
  /** Goes before it, and is broken on its own. */
  readonly head?: Code;
  readonly open: string;
  readonly items: readonly Code[];
  readonly close: string;
  /** What ends each line but the last, where that is not a comma. */
  readonly operator?: string;
}

const LINE_WIDTH = 100;

/** A call of one of the shared functions. Arguments that are left out must come last. */
export function call(name: string, ...args: readonly (Code | false | undefined)[]): Code {
  return { open: `core.${name}(`, items: args.filter((each) => each !== false && each !== undefined), close: ")" };
}

export function list(items: readonly Code[]): Code {
  return { open: "[", items, close: "]" };
}

export function literals(values: readonly Json[]): Code {
  return list(values.map(literal));
}

export function prefixed(text: string, code: Code): Code {
  return typeof code === "string" ? text + code : { ...code, open: text + code.open };
}

/** `taken` is how much of the first line is used already. */
export function print(code: Code, taken: number, indent = ""): string {
  const flat = flatten(code);
  if (typeof code === "string" || code.items.length === 0 || taken + flat.length < LINE_WIDTH) return flat;
  const { head = "", items, close, operator } = code;
  const open = print(head, taken + code.open.length, indent) + code.open;
  const inner = `${indent}  `;
  const lines = items.map((item) => inner + print(item, inner.length, inner));
  if (operator !== undefined) return `${open.trimEnd()}\n${lines.join(` ${operator}\n`)}`;
  return `${open.trimEnd()}\n${lines.join(",\n")},\n${indent}${close.trimStart()}`;
}

function flatten(code: Code): string {
  if (typeof code === "string") return code;
  return (
    flatten(code.head ?? "") +
    code.open +
    code.items.map(flatten).join(code.operator ? ` ${code.operator} ` : ", ") +
    code.close
  );
}

/** The mark lets a bundler drop a constant that nothing uses. */
export function pure(code: Code): Code {
  return prefixed("/* @__PURE__ */ ", code);
}
