import type { Change } from "../edits/compare/change.ts";
import { compareGraphs } from "../edits/compare/compare-graphs.ts";
import { andThen, isError, type Outcome, outcome } from "../model/diagnostics.ts";
import { namingsOf } from "../pipeline/revise.ts";
import { readGraph, type Workspace } from "../pipeline/workspace.ts";
import { compareConfigs } from "./config-changes.ts";
import { readRevision } from "./read-revision.ts";

/** Every change from a git revision to the files on disk. Warnings about today's schemas are for `generate` to give. */
export function diffProject(workspace: Workspace, revision: string): Outcome<Change[]> {
  const { project } = workspace;
  return andThen(readRevision(project, revision), (before) => {
    const after = readGraph(workspace);
    if (!after.ok) return { ok: false, diagnostics: after.diagnostics.filter(isError) };
    return outcome([
      ...compareConfigs(before, project),
      ...compareGraphs(before.graph, after.value, { namings: namingsOf(workspace) }),
    ]);
  });
}
