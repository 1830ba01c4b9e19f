import { isBreaking } from "../edits/compare/change.ts";
import { diffProject } from "../inspect/diff-project.ts";
import { andThen } from "../model/diagnostics.ts";
import { openWorkspace } from "../pipeline/workspace.ts";
import { rootFor } from "../project/project.ts";
import { EXIT, type ExitCode } from "./exit-codes.ts";
import type { Flags } from "./flags.ts";
import { formatChanges } from "./format-changes.ts";
import { print } from "./print.ts";
import { printDiagnostics } from "./print-diagnostics.ts";
import { colorsFor } from "./terminal.ts";

export function runDiff(revision: string, flags: Flags): ExitCode {
  const result = andThen(openWorkspace({ ...flags, dryRun: true }), (workspace) => diffProject(workspace, revision));
  const changes = result.ok ? result.value : [];
  const ok = result.ok && !changes.some(isBreaking);
  if (flags.json) {
    print(`${JSON.stringify({ ok, changes, diagnostics: result.diagnostics }, null, 2)}\n`);
  } else {
    printDiagnostics(result.diagnostics, { root: rootFor(flags) });
    if (result.ok) print(formatChanges(changes, colorsFor("stdout")));
  }
  return ok ? EXIT.done : EXIT.failed;
}
