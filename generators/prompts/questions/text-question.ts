import type { Screen } from "../screen.ts";
import { inquire } from "./inquire.ts";
import { type BlockLength, Pasted } from "./pasted.ts";

export interface TextOptions {
  /** Enter keeps it, Tab edits it, and Backspace clears it. */
  readonly current?: string | undefined;
  /** Gives the reason why an answer will not do. */
  check?(answer: string): string | undefined;
  /** Lets the answer have several lines. */
  readonly block?: BlockLength;
  /** What Escape answers, in place of going back. */
  readonly escape?: string | undefined;
}

/** An `earlier` answer, which the user has come back to, stands in the line ready to edit. */
export async function askText(
  screen: Screen,
  message: string,
  options: TextOptions,
  earlier?: string,
): Promise<string> {
  const { current, check, block } = options;
  const { clean, colors } = screen;
  const pasted = block && new Pasted(block);
  const value = earlier ?? current;
  const shown = value && (pasted && value.includes("\n") ? pasted.label(value) : clean(value));
  const meant = (line: string): string =>
    value !== undefined && line === shown ? value : (pasted?.expand(line) ?? line).trim();
  const question = {
    message: clean(message),
    default: shown,
    prefill: earlier === undefined ? "tab" : "editable",
    validate: (line: string): string | true => {
      const problem = check?.(meant(line));
      return problem === undefined ? true : clean(problem);
    },
    transformer: (line: string, { isFinal }: { isFinal: boolean }): string => {
      if (pasted) pasted.line = line;
      return isFinal ? colors.cyan(line) : line;
    },
  };
  return meant(await inquire<string>("input", question, pasted?.rewrite));
}
