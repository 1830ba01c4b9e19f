import { type Diagnostic, type Outcome, outcome } from "../../model/diagnostics.ts";
import { listFiles } from "../../project/list-files.ts";
import type { FilePlan } from "../../project/plan.ts";
import type { Project } from "../../project/project.ts";
import type { Output } from "../graph-to-outputs.ts";
import { planOutputs } from "../outputs-to-plan.ts";
import { type ExcerptReading, excerptOf, readExcerpt } from "./excerpt.ts";
import { KnownSchemas, type PackedSchemas } from "./known-schemas.ts";
import type { LastRun } from "./last-run.ts";
import { namespaceAfter } from "./namespace.ts";
import { haveSameOutline } from "./outline.ts";
import { readEdits } from "./schema-edits.ts";
import { relinked } from "./schema-records.ts";
import { surroundingsOf } from "./surroundings.ts";

/**
 * The plan for an edit whose effects stay in the edited schemas' own files; nothing for any other. An excerpt of the
 * project is generated before and after the edit. Before, it must give those files just as they are on disk, which
 * shows that it lacks nothing that they depend on. After, all else in it must be the same.
 */
export function planSmallEdit(
  project: Project,
  last: LastRun,
): { planned: Outcome<FilePlan>; schemas: PackedSchemas } | undefined {
  const known = new KnownSchemas(last.schemas);
  const edits = readEdits(project.root, last.changed, known);
  // The project's own templates may leave out what a witness is there to show.
  if (!edits || (edits.changesTypes && hasOwnTemplates(project))) return undefined;
  const surroundings = surroundingsOf(known.records, edits);
  const excerpt = excerptOf(known, surroundings);
  const before = excerpt && readExcerpt(project, excerpt);
  if (!excerpt || !before) return undefined;
  const after = readExcerpt(
    project,
    excerpt.map((source) => edits.sources.get(source.path) ?? source),
  );
  if (!after) return undefined;

  const edited = new Set(edits.sources.keys());
  const records = relinked(known.records, before.links, after.links, edits);
  const namespace = namespaceAfter(known.namespace, before.namespace, after.namespace);
  const diagnostics = movedDiagnostics(last.report.diagnostics, before, after, edited);
  if (!records || !namespace || !diagnostics) return undefined;
  if (!haveSameOutline([before.graph, after.graph], edited, edits.changesTypes)) return undefined;

  const plan = ({ outputs }: ExcerptReading, files: ReadonlySet<string>): Outcome<FilePlan> =>
    planOutputs(
      project,
      { outputs: outputs.filter(({ schemaPath = "" }) => files.has(schemaPath)), diagnostics: [] },
      {},
    );
  const [old, planned] = [plan(before, surroundings.witnesses), plan(after, edited)];
  if (!old.ok || old.value.changes.length > 0 || !planned.ok) return undefined;
  const mayDiffer = ({ schemaPath = "", role }: Output): boolean =>
    role === "index" || (surroundings.watchers.has(schemaPath) && !edited.has(schemaPath));
  if (!areSame(before.outputs, after.outputs, mayDiffer)) return undefined;

  const unchanged = last.report.files - planned.value.changes.length;
  return {
    planned: outcome({ ...planned.value, unchanged }, diagnostics),
    schemas: known.withEdits(edits.sources.values(), records, namespace),
  };
}

function hasOwnTemplates({ root, config: { templates } }: Project): boolean {
  return templates !== undefined && listFiles(root, templates, (name) => name.endsWith(".ejs")).length > 0;
}

/** The last run's diagnostics, with those in the edited files at their new places. Nothing if any says something else. */
function movedDiagnostics(
  last: readonly Diagnostic[],
  before: ExcerptReading,
  after: ExcerptReading,
  edited: ReadonlySet<string>,
): Diagnostic[] | undefined {
  const isOwn = ({ path = "" }: Diagnostic): boolean => edited.has(path);
  const gistOf = (each: Diagnostic): unknown =>
    isOwn(each) ? [each.path, each.severity, each.message, each.hint] : each;
  const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  if (!isSame(last.filter(isOwn), before.diagnostics.filter(isOwn))) return undefined;
  if (!isSame(before.diagnostics.map(gistOf), after.diagnostics.map(gistOf))) return undefined;
  const moved = after.diagnostics.filter(isOwn);
  return last.map((each) => (isOwn(each) && moved.shift()) || each);
}

/** Whether both have the same files, with the same text in those that are `rendered`. */
function areSame(before: readonly Output[], after: readonly Output[], rendered: (output: Output) => boolean): boolean {
  const isSame = (old: Output, now: Output | undefined): boolean =>
    old.path === now?.path && (!rendered(old) || old.render().equals(now.render()));
  try {
    return before.length === after.length && before.every((old, index) => isSame(old, after[index]));
  } catch {
    // A whole run will report the template's fault, if it is not only the excerpt's.
    return false;
  }
}
