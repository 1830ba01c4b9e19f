import pty from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { onTestFinished } from "vitest";
import { CLI_PATH, cliEnvironment } from "./cli.ts";

export const KEY = {
  enter: "\r",
  up: "\x1b[A",
  down: "\x1b[B",
  tab: "\t",
  backspace: "\x7f",
  escape: "\x1b",
  ctrlA: "\x01",
  ctrlC: "\x03",
  ctrlU: "\x15",
};

const PATIENCE_MS = 30_000;

/** Runs the built command, or another Node script, in a real terminal of 80 columns. It is killed when the test ends. */
export function openTerminal(args: string[], { cwd, script = CLI_PATH, env = {}, pipedFile = "" }) {
  const size = { cols: 80, rows: 30 };
  const display = new xterm.Terminal({ ...size, scrollback: 5000, allowProposedApi: true });
  const command = [process.execPath, script, ...args];
  const [program, ...rest] = pipedFile ? ["sh", "-c", 'cat "$0" | "$@"', pipedFile, ...command] : command;
  const child = pty.spawn(program, rest, {
    ...size,
    cwd,
    env: cliEnvironment({ TERM: "xterm", ...env }),
  });
  let raw = "";
  let exitCode: number | undefined;
  /** The first line that no answered question has used. */
  let unread = 0;
  child.onData((data) => {
    raw += data;
    display.write(data);
  });
  child.onExit((event) => display.write("", () => (exitCode = event.signal ? 128 + event.signal : event.exitCode)));
  onTestFinished(() => void (exitCode === undefined && child.kill()));

  const lines = () => {
    const buffer = display.buffer.active;
    return Array.from({ length: buffer.length }, (_, index) => buffer.getLine(index)?.translateToString(true) ?? "");
  };
  /** All that is on the screen or has scrolled off it. */
  const text = () => lines().join("\n").trimEnd();

  async function until(isReady, what) {
    const deadline = Date.now() + PATIENCE_MS;
    while (!isReady()) {
      if (Date.now() > deadline || exitCode !== undefined) throw new Error(`Waited for ${what}, but saw:\n${text()}`);
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
  }

  const terminal = {
    text,
    /** The same lines, with each cell's style. */
    cells: () =>
      text()
        .split("\n")
        .map((_, row) =>
          Array.from({ length: size.cols }, (_, column) => {
            const cell = display.buffer.active.getLine(row).getCell(column);
            return {
              text: cell.getChars() || " ",
              colour: cell.getFgColor(),
              isBold: cell.isBold(),
              isDim: cell.isDim(),
            };
          }),
        ),
    /** With its escape sequences. */
    raw: () => raw,
    press: (keys: string) => child.write(keys),
    waitFor: (wanted: string) => until(() => lines().slice(unread).join("\n").includes(wanted), `"${wanted}"`),
    /** Waits until a question that holds these words is open. */
    async question(words: string) {
      const find = () =>
        lines().findIndex((line, index) => index >= unread && line.startsWith("? ") && line.includes(words));
      await until(() => find() >= 0, `the question "${words}"`);
      return find();
    },
    /** Types an answer, or the start of a choice, and presses Enter. */
    async answer(words: string, keys = "") {
      const line = await terminal.question(words);
      child.write(keys + KEY.enter);
      await until(() => lines()[line]?.startsWith("✔"), `"${keys}" to be accepted for "${words}"`);
      unread = line + 1;
    },
    /** Each step is a question and its answer. */
    async answers(...steps: [string, string?][]) {
      for (const [words, keys] of steps) await terminal.answer(words, keys);
    },
    /** Gives an answer that is to be refused for this reason, and then clears it. */
    async refused(words: string, keys: string, reason: string) {
      await terminal.question(words);
      child.write(keys + KEY.enter);
      await terminal.waitFor(reason);
      child.write(KEY.ctrlU);
    },
    async back(words: string) {
      const line = await terminal.question(words);
      child.write(KEY.escape);
      await until(() => !lines()[line]?.includes(words) || !lines()[line]?.startsWith("? "), `"${words}" to close`);
    },
    /** Waits until the pointer is at the choice that starts with these words. */
    pointsAt: (words: string) => terminal.waitFor(`❯ ${words}`),
    async exit() {
      await until(() => exitCode !== undefined, "the program to end");
      return exitCode;
    },
  };
  return terminal;
}
