import type { SourceText } from "../../model/diagnostics.ts";
import { isYaml } from "../../schema/text/parse.ts";

/** How a file is laid out, so that new text looks like the text around it. */
export interface Style {
  readonly isYaml: boolean;
  readonly lineEnd: string;
  /** One level of indentation. */
  readonly unit: string;
  readonly colon: string;
  /** What follows a comma on the same line. */
  readonly gap: string;
  /** What stands inside the braces of an object on one line. */
  readonly padding: string;
  /** Whether even the smallest ones take several lines. */
  readonly expandsObjects: boolean;
  readonly expandsLists: boolean;
}

const styles = new WeakMap<SourceText, Style>();

export function styleOf(source: SourceText): Style {
  const style = styles.get(source) ?? inferStyle(source);
  styles.set(source, style);
  return style;
}

/** Half-edited text is a poor guide, so the text after an edit goes by the text before it. */
export function keepStyle(before: SourceText, after: SourceText): void {
  styles.set(after, styleOf(before));
}

function inferStyle(source: SourceText): Style {
  const { text } = source;
  const yaml = isYaml(source);
  const colon = yaml ? ": " : (/"(?:type|title|properties)"( ?: ?)/.exec(text)?.[1] ?? ": ");
  const padding = /\{( ?)["\w$]/.exec(text)?.[1];
  return {
    isYaml: yaml,
    lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? "\n",
    unit: (yaml ? /^( +)[^\s#]/m : /^([ \t]+)"/m).exec(text)?.[1] ?? "  ",
    colon,
    gap: colon === ":" ? "" : " ",
    padding: padding ?? " ",
    expandsObjects: padding === undefined && /\{\s+"(?:type|\$ref)" ?: ?"[^"]*"\s+\}/.test(text),
    expandsLists: !/\[ ?["\w-]/.test(text) && (yaml ? /^ *- /m : /\[\s+"/).test(text),
  };
}
