import type { Progress } from "../project/write-plan.ts";
import { isTerminal, print } from "./print.ts";

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[2K";

/** One line on a terminal, shown only once the work has taken a second, and gone when it ends. */
export function createProgress(flags: { quiet?: boolean; json?: boolean }, startedAt?: number): Progress | undefined {
  if (flags.quiet || flags.json || !isTerminal("stderr")) return undefined;
  let nextDraw = (startedAt ?? performance.now()) + QUIET_MS;
  let isShown = false;
  return (activity, done, total) => {
    if (done === total) {
      if (isShown) print(CLEAR_LINE, "stderr");
      isShown = false;
    } else if (performance.now() >= nextDraw) {
      print(`${CLEAR_LINE}${activity} ${done} of ${total} files`, "stderr");
      nextDraw = performance.now() + REDRAW_MS;
      isShown = true;
    }
  };
}
