import type { Screen } from "../prompts/screen.ts";
import { formatChanges, formatSummary } from "./format-plan.ts";
import { print } from "./print.ts";
import { printDiagnostics } from "./print-diagnostics.ts";
import { colorsFor, printable } from "./terminal.ts";

const USUAL_WIDTH = 80;
/** A review lists more files than the end of a run does, since the user decides on it. */
const MOST_REVIEWED = 80;

/** `root` is the folder that paths start from. */
export function createScreen(root?: string): Screen {
  const colors = colorsFor("stdout");
  return {
    colors,
    get width() {
      return process.stdout.columns || USUAL_WIDTH;
    },
    print,
    clean: (text) => printable(text.replace(/\r?\n/g, "\\n").replaceAll("\t", " ")),
    report: (diagnostics) => {
      printDiagnostics(diagnostics, { root });
      if (diagnostics.length > 0) print("\n");
    },
    showDiff: async (change) => print(`${(await import("./format-diff.ts")).formatDiff(change, colors)}\n`),
    showFiles: (plan) =>
      print(`${formatChanges(plan, colors, plan.changes.length <= MOST_REVIEWED)}${formatSummary(plan, "proposed")}\n`),
  };
}
