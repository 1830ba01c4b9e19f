import { type Diagnostic, error, hasErrors, type Outcome } from "../model/diagnostics.ts";
import type { Action, RunResult, WriteOptions } from "../model/run.ts";
import { actionOf, CONFLICT_REASONS, type FilePlan } from "../project/plan.ts";
import { type Progress, writePlan } from "../project/write-plan.ts";

/** Writes a plan, unless the options or a conflict forbid it. */
export function carryOut(planned: Outcome<FilePlan>, options: WriteOptions, progress?: Progress): RunResult {
  if (!planned.ok) return { ok: false, written: false, changes: [], unchanged: 0, diagnostics: planned.diagnostics };
  const plan = planned.value;
  const refusals = options.check ? staleness(plan) : options.force ? [] : conflictErrors(plan);
  const writes = refusals.length === 0 && !options.dryRun && !options.check;
  const diagnostics = [...planned.diagnostics, ...refusals, ...(writes ? writePlan(plan, progress).diagnostics : [])];
  const ok = !hasErrors(diagnostics);
  const changes = plan.changes.map((change) => ({
    action: actionOf(change),
    path: change.path,
    ...(change.conflict ? { conflict: change.conflict } : {}),
  }));
  return { ok, written: ok && writes, changes, unchanged: plan.unchanged, diagnostics };
}

function conflictErrors({ changes }: FilePlan): Diagnostic[] {
  return changes.flatMap(({ path, conflict, after }) => {
    const hint = `Move your changes elsewhere, or pass --force to ${after ? "overwrite" : "delete"} it.`;
    return conflict ? [error(path, `${CONFLICT_REASONS[conflict]}, so nothing was written`, hint)] : [];
  });
}

const STALENESS: Readonly<Record<Action, string>> = {
  create: "stale: the file is missing",
  update: "stale: the file is out of date",
  delete: "stale: the file is no longer generated",
};

function staleness({ changes }: FilePlan): Diagnostic[] {
  return changes.map((change, index) => {
    const hint = index === changes.length - 1 ? 'Run "modelwright generate".' : undefined;
    return error(
      change.path,
      change.conflict ? `stale: ${CONFLICT_REASONS[change.conflict]}` : STALENESS[actionOf(change)],
      hint,
    );
  });
}
