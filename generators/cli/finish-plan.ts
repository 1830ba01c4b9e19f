import type { Diagnostic, Outcome } from "../model/diagnostics.ts";
import type { RunResult } from "../model/run.ts";
import { carryOut } from "../pipeline/plan-to-disk.ts";
import type { FilePlan } from "../project/plan.ts";
import { rootFor } from "../project/project.ts";
import { EXIT, type ExitCode } from "./exit-codes.ts";
import type { Flags } from "./flags.ts";
import { formatChanges, formatSummary } from "./format-plan.ts";
import { print } from "./print.ts";
import { printDiagnostics } from "./print-diagnostics.ts";
import { createProgress } from "./progress.ts";
import { canAsk, colorsFor } from "./terminal.ts";

/** How every command that writes ends: settles conflicts, writes, reports, and gives the exit code. */
export async function finishPlan(planned: Outcome<FilePlan>, flags: Flags): Promise<ExitCode> {
  const mayAsk = !flags.force && !flags.dryRun && !flags.check && !flags.json && !flags.watch;
  if (planned.ok && mayAsk && planned.value.changes.some(({ conflict }) => conflict) && canAsk()) {
    const { askAboutConflicts } = await import("./ask-conflicts.ts");
    const settled = await askAboutConflicts(planned.value);
    if (settled) return finishPlan({ ...planned, value: settled }, flags);
    print("Nothing was written.\n");
    return EXIT.failed;
  }
  const write = (): RunResult => carryOut(planned, flags, createProgress(flags));
  const result = planned.ok && planned.value.changes.length > 0 ? uninterrupted(write) : write();
  if (flags.json) {
    print(`${JSON.stringify(result, null, flags.watch ? undefined : 2)}\n`);
  } else {
    report(result.diagnostics, flags, planned.ok ? planned.value.root : undefined);
  }
  if (planned.ok && !flags.json && !flags.quiet && (result.ok || (flags.dryRun && !flags.check))) {
    const changes = formatChanges(planned.value, colorsFor("stdout"), flags.dryRun);
    print(changes + formatSummary(planned.value, result.written ? "written" : "unwritten"));
  }
  return result.ok ? EXIT.done : EXIT.failed;
}

/** Prints diagnostics whose paths start from the project's root. */
export function report(diagnostics: readonly Diagnostic[], flags: Flags, root?: string): void {
  if (diagnostics.length === 0) return;
  printDiagnostics(diagnostics, { ...flags, root: root ?? rootFor(flags) });
}

/** With a listener, Ctrl-C waits for the write, which is synchronous, instead of cutting it short. */
function uninterrupted<T>(work: () => T): T {
  const exit = (): never => process.exit(EXIT.interrupted);
  process.once("SIGINT", exit);
  try {
    return work();
  } finally {
    setImmediate(() => process.off("SIGINT", exit));
  }
}
