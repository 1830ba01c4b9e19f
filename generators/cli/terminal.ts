import picocolors from "picocolors";
import { isTerminal, type Stream } from "./print.ts";

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Decided for each stream, since one is often piped while the other is not. */
export function colorsFor(stream: Stream): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : isTerminal(stream) && TERM !== "dumb";
  return picocolors.createColors(!NO_COLOR && isWanted);
}

export function canAsk(): boolean {
  return isTerminal("stdout") && process.stdin.isTTY === true;
}

/** Text from a file, made harmless to a terminal. */
export function printable(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
  return text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, "\ufffd");
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
