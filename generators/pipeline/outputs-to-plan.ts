import path from "node:path";
import { type Diagnostic, error, failure, hasErrors, type Outcome, outcome, warning } from "../model/diagnostics.ts";
import { compareGenerated } from "../project/compare.ts";
import { folderCheck, isFolder } from "../project/list-files.ts";
import { Ownership } from "../project/ownership.ts";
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
  /** The files belong to no project, and replace those of any. */
  readonly isUnowned?: boolean;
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
  const ownership = new Ownership(project);
  const hasFolder = folderCheck(root);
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
      if (isScaffolded(root, output)) return;
      const after = output.render();
      const change: FileChange | undefined = hasFolder(output.path)
        ? compareGenerated(root, output.path, after, options.isUnowned ? undefined : ownership)
        : { path: output.path, role: "generated", before: undefined, after };
      if (change?.conflict === "other-project" && output.role === "index")
        problems.set(output.path, sharedIndex(output));
      else if (change) changes.push(change);
    });
    options.progress?.("Rendering", index + 1, outputs.length);
  });
  const unchanged = outputs.length - changes.length;
  const { isOurSchema } = options;
  let leftovers: Leftovers = { orphans: [], usersFiles: [], doubts: [] };
  attempt(undefined, () => {
    if (isOurSchema) leftovers = findLeftovers(project, outputs, isOurSchema, ownership);
  });
  const { orphans, doubts } = leftovers;
  const plan = { root, changes: [...separateRenames(changes, orphans), ...orphans], unchanged };
  return outcome(plan, [
    ...diagnostics,
    ...problems.values(),
    ...doubts,
    ...guardScaffolds(changes, outputs, leftovers),
  ]);
}

function sharedIndex({ path: file }: Output): Diagnostic {
  const hint = "Give each project a folder of its own, or delete the file to have it list this project's models.";
  return warning(file, "this file lists the models of another project that shares the folder, so it is kept", hint);
}

/** Where the disk ignores case, what was read under a new name is the file that is about to be deleted. */
function separateRenames(changes: readonly FileChange[], orphans: readonly FileChange[]): FileChange[] {
  const leaving = new Map(orphans.map((orphan) => [orphan.path.toLowerCase(), orphan.before]));
  return changes.map((change) => {
    const isRename = change.before && leaving.get(change.path.toLowerCase())?.equals(change.before);
    return isRename ? { ...change, before: undefined, conflict: undefined } : change;
  });
}
