import path from "node:path";
import { type Diagnostic, error, failure, hasErrors, type Outcome, outcome } from "../model/diagnostics.ts";
import { compareGenerated } from "../project/compare.ts";
import { isFolder } from "../project/list-files.ts";
import type { FileChange, FilePlan } from "../project/plan.ts";
import type { Project } from "../project/project.ts";
import { reasonOf } from "../project/read-source.ts";
import type { Progress } from "../project/write-plan.ts";
import type { Output, Outputs } from "./graph-to-outputs.ts";
import { findLeftovers, type Leftovers } from "./orphans.ts";
import { guardScaffolds, isScaffolded } from "./scaffolds.ts";
import { TemplateFailure } from "./templates.ts";

export interface PlanOptions {
  /** Which schemas' leftover output to delete; without it, nothing is. */
  readonly isOurSchema?: (path: string) => boolean;
  /** Files known to be as they should be, which need no rendering. */
  readonly isCurrent?: ((output: Output) => boolean) | undefined;
  readonly progress?: Progress | undefined;
}

/** Renders each file in memory, and compares it with the disk. */
export function planOutputs(
  project: Project,
  { outputs, diagnostics }: Outputs,
  options: PlanOptions,
): Outcome<FilePlan> {
  const { root, config } = project;
  if (config.templates && !isFolder(path.resolve(root, config.templates))) {
    return failure(error(config.templates, "the config names this templates folder, but there is none"));
  }
  if (hasErrors(diagnostics)) return { ok: false, diagnostics };
  const changes: FileChange[] = [];
  const problems = new Map<string, Diagnostic>();
  const attempt = (file: string | undefined, work: () => void): void => {
    try {
      work();
    } catch (thrown) {
      const problem =
        thrown instanceof TemplateFailure ? thrown.diagnostic : error(file, `cannot read it: ${reasonOf(thrown)}`);
      problems.set(`${problem.path}:${problem.line}`, problem);
    }
  };
  outputs.forEach((output, index) => {
    attempt(output.path, () => {
      if (options.isCurrent?.(output) || isScaffolded(root, output)) return;
      const change = compareGenerated(root, output.path, output.render());
      if (change) changes.push(change);
    });
    options.progress?.("Rendering", index + 1, outputs.length);
  });
  const unchanged = outputs.length - changes.length;
  const { isOurSchema } = options;
  let leftovers: Leftovers = { orphans: [], usersFiles: [] };
  attempt(undefined, () => {
    if (isOurSchema) leftovers = findLeftovers(project, outputs, isOurSchema);
  });
  const { orphans } = leftovers;
  const plan = { root, changes: [...separateRenames(changes, orphans), ...orphans], unchanged };
  return outcome(plan, [...diagnostics, ...problems.values(), ...guardScaffolds(changes, outputs, leftovers)]);
}

/** Where the disk ignores case, what was read under a new name is the file that is about to be deleted. */
function separateRenames(changes: readonly FileChange[], orphans: readonly FileChange[]): FileChange[] {
  const leaving = new Map(orphans.map((orphan) => [orphan.path.toLowerCase(), orphan.before]));
  return changes.map((change) => {
    const isRename = change.before && leaving.get(change.path.toLowerCase())?.equals(change.before);
    return isRename ? { ...change, before: undefined, conflict: undefined } : change;
  });
}
