import type { Diagnostic, Outcome } from "../model/diagnostics.ts";
import { schemaSetOf } from "../pipeline/revise.ts";
import type { FileChange, FilePlan } from "../project/plan.ts";
import type { Editor } from "./editor.ts";
import { modelTable } from "./model-table.ts";
import type { ShownChange } from "./screen.ts";
import type { Session } from "./session.ts";

const MOST_DIFFS = 20;

/** New models as tables, other schemas as diffs, then the files and what breaks. */
export async function showReview(session: Session, drafts: readonly Editor[], plan: Outcome<FilePlan>): Promise<void> {
  const { screen } = session;
  screen.print(`\n${screen.colors.bold("Review")}\n\n`);
  for (const { spot, title } of drafts) screen.print(`${modelTable(session.set, spot, title, screen)}\n`);
  if (plan.ok) {
    const tabled = new Set(drafts.map(({ spot }) => spot.path));
    const schemas = plan.value.changes.filter(
      ({ role, path, before }) => role === "schema" && (before || !tabled.has(path)),
    );
    const shown = asRenames(session, schemas);
    for (const change of shown.slice(0, MOST_DIFFS)) await screen.showDiff(change);
    if (shown.length > MOST_DIFFS) session.say(`${shown.length - MOST_DIFFS} more schemas change.`);
    screen.showFiles(plan.value);
  }
  const remarks = plan.diagnostics.filter(({ severity, line }) => severity !== "error" && line === undefined);
  screen.report(plan.diagnostics.filter((each) => !remarks.includes(each)));
  showRemarks(session, remarks);
}

/** As sentences that wrap between words. A hint that several share is given once, after the last. */
function showRemarks(session: Session, remarks: readonly Diagnostic[]): void {
  remarks.forEach(({ severity, message, hint }, index) => {
    if (severity === "warning") session.say(`Warning: ${message}.`, "yellow");
    else session.say(`Note: ${message}.`);
    if (hint && hint !== remarks[index + 1]?.hint) session.say(hint, "dim");
  });
  if (remarks.length > 0) session.screen.print("\n");
}

/** A renamed model's file is shown as one diff, not as a deletion and a creation. */
function asRenames({ state, set, workspace }: Session, changes: readonly FileChange[]): ShownChange[] {
  const earlier = schemaSetOf(workspace);
  const merged = new Map<string, ShownChange>(changes.map((change) => [change.path, change]));
  for (const [index, [from]] of state.renames.entries()) {
    const to = state.renames.slice(index).reduce((name, [old, next]) => (old === name ? next : name), from);
    const [old, now] = [earlier.find(from), set.find(to)].map(([spot]) => merged.get(spot?.path ?? ""));
    if (!old || !now || old.after || now.before) continue;
    merged.delete(old.path);
    merged.set(now.path, { ...now, before: old.before, oldPath: old.path });
  }
  return [...merged.values()];
}
