import type { Entry } from "../edits/entry.ts";
import { andThen, type Outcome, outcome } from "../model/diagnostics.ts";
import type { FilePlan } from "../project/plan.ts";
import type { Progress } from "../project/write-plan.ts";
import { blameEntries } from "./blame-entries.ts";
import { planRevision, type ReviseOptions, revise } from "./revise.ts";
import { withSavedAnswers } from "./saved-answers.ts";
import type { Workspace } from "./workspace.ts";

export interface EntryOptions extends ReviseOptions {
  /** A path as typed, at which to write the entries as an answers file. */
  readonly saveAnswers?: string | undefined;
  readonly progress?: Progress | undefined;
}

/** The plan for entries from any source: their schemas, the generated code and any saved answers. */
export function planEntries(workspace: Workspace, entries: readonly Entry[], options: EntryOptions): Outcome<FilePlan> {
  const { saveAnswers, progress } = options;
  return andThen(revise(workspace, entries, options), (revision) => {
    const planned = andThen(planRevision(workspace, revision, { progress }), (plan) =>
      saveAnswers === undefined ? outcome(plan) : withSavedAnswers(workspace, plan, saveAnswers, entries),
    );
    if (planned.ok || !options.locate) return planned;
    return { ok: false, diagnostics: blameEntries(planned.diagnostics, workspace, revision, entries, options.locate) };
  });
}
