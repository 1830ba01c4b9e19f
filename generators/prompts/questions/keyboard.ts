import fs from "node:fs";
import { PassThrough } from "node:stream";
import { ReadStream } from "node:tty";

// biome-ignore lint/suspicious/noControlCharactersInRegex: keys are control characters
const NEXT_PIECE = /^(?:\r\n?|\x1b(?:[[O][\d;]*[~A-Za-z]|[^[O\x1b])|[^\x00-\x1f]+|[\s\S])/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: some terminals put these around pasted text
const PASTE_MARKS = /\x1b\[20[01]~/g;
const ESCAPE = "\x1b";
/** An arrow key starts as Escape does, and over a slow link the rest may lag. */
const ESCAPE_WAIT_MS = 60;

let typed = "";
let terminal: ReadStream | undefined;

/** Standard input, or where a pipe has taken that, the terminal itself. Nothing if there is none. */
export function terminalKeys(): ReadStream | undefined {
  if (process.stdin.isTTY) return process.stdin;
  try {
    terminal ??= new ReadStream(fs.openSync(process.platform === "win32" ? "\\\\.\\CONIN$" : "/dev/tty", "r+"));
  } catch {}
  return terminal;
}

/** Replaces the start of the keys that are waiting, before the question sees them. */
export type Rewrite = (waiting: string) => string;

/**
 * The input of one question. Inquirer drops keys that arrive together with Enter or between questions, so this hands
 * them over a piece at a time and keeps the rest for the next question. Pasting and typing ahead then work.
 */
export function openKeyboard(onEscape: () => void, rewrite?: Rewrite): { input: PassThrough; close(): void } {
  const stdin = terminalKeys() ?? process.stdin;
  const input = Object.assign(new PassThrough(), { isTTY: true });
  let timer: NodeJS.Timeout | undefined;
  const schedule = (): void => {
    clearTimeout(timer);
    if (typed !== "") timer = setTimeout(() => setImmediate(handOver), typed === ESCAPE ? ESCAPE_WAIT_MS : 1);
  };
  const handOver = (): void => {
    if (input.destroyed || typed === "") return;
    // The question listens for keys only once it is drawn.
    if (input.listenerCount("keypress") > 1) {
      typed = rewrite?.(typed) ?? typed;
      const [piece = ""] = NEXT_PIECE.exec(typed) ?? [];
      typed = typed.slice(piece.length);
      if (piece === ESCAPE) onEscape();
      else input.write(piece === "\x04" ? "\x03" : piece.replace(/^\r?\n$/, "\r"));
    }
    schedule();
  };
  const receive = (text: string): void => {
    typed = (typed + text).replace(PASTE_MARKS, "");
    schedule();
  };
  stdin.setRawMode(true).setEncoding("utf8").on("data", receive).resume().ref();
  schedule();
  return {
    input,
    close: () => {
      clearTimeout(timer);
      input.destroy();
      stdin.off("data", receive).setRawMode(false).pause().unref();
    },
  };
}
