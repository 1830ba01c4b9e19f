import { type Diagnostic, type Outcome, outcome, type SourceText } from "../../model/diagnostics.ts";
import { projectPath } from "../../project/paths.ts";
import type { FilePlan } from "../../project/plan.ts";
import type { Project } from "../../project/project.ts";
import { readSource } from "../../project/read-source.ts";
import { parseSource } from "../../schema/text/parse.ts";
import type { Output } from "../graph-to-outputs.ts";
import { planOutputs } from "../outputs-to-plan.ts";
import { type ExcerptReading, excerptAround, readExcerpt } from "./excerpt.ts";
import { KnownSchemas, type PackedSchemas } from "./known-schemas.ts";
import type { LastRun } from "./last-run.ts";
import { keepsNamesApart } from "./name-clashes.ts";
import { addressesIn, outlineOf } from "./outline.ts";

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
  const edits = readEdits(project, last.changed, known);
  const excerpt = edits && excerptAround(known, [...edits.keys()]);
  const before = excerpt && readExcerpt(project, excerpt);
  if (!edits || !excerpt || !before) return undefined;
  const after = readExcerpt(
    project,
    excerpt.map((source) => edits.get(source.path) ?? source),
  );
  const edited = new Set(edits.keys());
  if (!after || outlineOf(before.graph, edited) !== outlineOf(after.graph, edited)) return undefined;
  if (before.links.join("\n") !== after.links.join("\n")) return undefined;
  if (!keepsNamesApart(before.graph, after.graph, edited, known.records)) return undefined;

  const diagnostics = movedDiagnostics(last.report.diagnostics, before, after, edited);
  const isOwn = ({ schemaPath = "" }: Output): boolean => edited.has(schemaPath);
  const plan = ({ outputs }: ExcerptReading): Outcome<FilePlan> =>
    planOutputs(project, { outputs: outputs.filter(isOwn), diagnostics: [] }, {});
  const [old, planned] = [plan(before), plan(after)];
  if (!diagnostics || !old.ok || old.value.changes.length > 0 || !planned.ok) return undefined;
  if (!areSameElsewhere(before.outputs, after.outputs, isOwn)) return undefined;

  const unchanged = last.report.files - planned.value.changes.length;
  return { planned: outcome({ ...planned.value, unchanged }, diagnostics), schemas: known.withEdits(edits.values()) };
}

/** The new text of each changed file, if all are schemas that still have the same addresses and references. */
function readEdits(
  { root }: Project,
  changed: readonly string[],
  known: KnownSchemas,
): Map<string, SourceText> | undefined {
  const addressesOf = (source: SourceText): string | undefined => {
    const parsed = parseSource(source);
    return parsed.ok ? addressesIn(parsed.value).sort().join("\n") : undefined;
  };
  const edits = new Map<string, SourceText>();
  for (const file of changed) {
    const path = projectPath(root, file);
    const old = known.sourceOf(path);
    if (!old || !known.records[path]?.names.length) return undefined;
    const read = readSource(file, path);
    if (!read.ok || read.diagnostics.length > 0 || addressesOf(read.value) !== addressesOf(old)) return undefined;
    edits.set(path, read.value);
  }
  return edits;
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

function areSameElsewhere(
  before: readonly Output[],
  after: readonly Output[],
  isOwn: (output: Output) => boolean,
): boolean {
  const isSame = (old: Output, now: Output | undefined): boolean =>
    old.path === now?.path && (isOwn(old) || old.render().equals(now.render()));
  try {
    return before.length === after.length && before.every((old, index) => isSame(old, after[index]));
  } catch {
    // A whole run will report the template's fault, if it is not only the excerpt's.
    return false;
  }
}
