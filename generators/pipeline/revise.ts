import { type ApplyOptions, applyEntries } from "../edits/apply/apply-entries.ts";
import { breakWarnings } from "../edits/compare/change.ts";
import { compareGraphs } from "../edits/compare/compare-graphs.ts";
import type { PropertyNames } from "../edits/compare/comparison.ts";
import { Counterparts } from "../edits/compare/counterparts.ts";
import { keepPropertyNames } from "../edits/compare/keep-names.ts";
import type { Entry } from "../edits/entry.ts";
import { type ListedName, SchemaSet, type Schemas } from "../edits/schema/schema-set.ts";
import { andThen, type Diagnostic, type Outcome, outcome } from "../model/diagnostics.ts";
import type { Graph, Model } from "../model/graph.ts";
import type { FilePlan } from "../project/plan.ts";
import { type GraphReading, readSchemas } from "../schema/build-graph.ts";
import { stemOf } from "../schema/files/documents.ts";
import { TARGETS } from "../targets/registry.ts";
import { prepareOutputs } from "./graph-to-outputs.ts";
import { keepPicks } from "./keep-picks.ts";
import { listedNamesIn } from "./listed-names.ts";
import { planRepicked, type Repicked } from "./repick.ts";
import { type ChangeOptions, planChanges } from "./schemas-to-graph.ts";
import { lookupFor, type Workspace } from "./workspace.ts";

export type ReviseOptions = Pick<ApplyOptions, "force" | "locate">;

/** The project as some entries would leave it. */
export interface Revision {
  readonly schemas: Schemas;
  /** Of what the project generates, which `include` may make less than its schemas hold. */
  readonly graph: Graph;
  /** What becomes of the config, if it has `include` or `rename`. */
  readonly picks: Outcome<Repicked> | undefined;
  /** What is wrong with the schemas, which may have been so before. */
  readonly problems: readonly Diagnostic[];
  /** The changes that break callers, stored archives or shipped apps. */
  readonly breaks: readonly Diagnostic[];
}

const readings = new WeakMap<Schemas, GraphReading>();

/** Of every model, included or not. Remembered, since each answer at a prompt is compared with the same starting point. */
export function readingOf(workspace: Workspace, schemas: Schemas = workspace.schemas): GraphReading {
  const lookup = { ...lookupFor(workspace), pick: "editable" } as const;
  const reading = readings.get(schemas) ?? readSchemas([...schemas.values()], lookup);
  readings.set(schemas, reading);
  return reading;
}

/** Of only what the project generates as it is. A fault in what `include` leaves out is not among its diagnostics. */
export function includedReadingOf(workspace: Workspace): GraphReading {
  if (!workspace.project.config.settings.include) return readingOf(workspace);
  return readSchemas([...workspace.schemas.values()], lookupFor(workspace));
}

export function propertyNames(model: Model): ReadonlyMap<string, string> {
  return TARGETS.find(({ name }) => name === "objc")?.fieldNames?.(model) ?? new Map();
}

/** How each of the project's languages names properties. Camel-case keys in JavaScript are Objective-C's names. */
export function namingsOf({ project }: Workspace): Map<string, PropertyNames> {
  const enabled = project.config.targets.filter((each) => each.enabled);
  const hasCamelKeys = enabled.some(({ options }) => options.keys === "camel");
  const targets = TARGETS.filter(
    (target) => enabled.some((each) => each.target === target) || (hasCamelKeys && target.name === "objc"),
  );
  return new Map(targets.flatMap(({ title, fieldNames }) => (fieldNames ? [[title, fieldNames]] : [])));
}

const listed = new WeakMap<Workspace, readonly ListedName[]>();

/** Without `include` or `rename` the schemas hold the names, and reading the project would be a waste. */
function listedNamesOf(workspace: Workspace): readonly ListedName[] {
  const { include, rename } = workspace.project.config.settings;
  if (!include && Object.keys(rename).length === 0) return [];
  const names = listed.get(workspace) ?? listedNamesIn(includedReadingOf(workspace).graph);
  listed.set(workspace, names);
  return names;
}

/** The schemas, found by their own names and by those that `list` shows. */
export function schemaSetOf(workspace: Workspace, schemas: Schemas = workspace.schemas): SchemaSet {
  return new SchemaSet(schemas, workspace.project.config.schemas, () => listedNamesOf(workspace));
}

export function applyOptionsFor(workspace: Workspace, { force, locate }: ReviseOptions): ApplyOptions {
  const { schemas, dialect } = workspace.project.config;
  return { schemasFolder: schemas, dialect, force, locate, listedNames: () => listedNamesOf(workspace) };
}

/** Applies entries in memory, keeps the Objective-C names of existing fields, and finds what the change breaks. */
export function revise(
  workspace: Workspace,
  entries: readonly Entry[],
  options: ReviseOptions = {},
): Outcome<Revision> {
  return andThen(applyEntries(workspace.schemas, entries, applyOptionsFor(workspace, options)), (applied) => {
    const pair = (schemas: Schemas): Counterparts =>
      new Counterparts(readingOf(workspace).graph, readingOf(workspace, schemas).graph, applied.moves);
    const isChanged = (path: string): boolean => workspace.schemas.get(path) !== applied.schemas.get(path);
    const first = touchesOldModels(workspace.schemas, applied.schemas) ? pair(applied.schemas) : undefined;
    const kept = first && keepPropertyNames({ counterparts: first, propertyNames }, isChanged, applied.schemas);
    const { schemas } = kept ?? applied;
    const picks = keepPicks(workspace, schemas, applied.moves);
    const { graph, diagnostics } = picks?.ok ? picks.value.reading : readingOf(workspace, schemas);
    const problems = picks?.ok === false ? picks.diagnostics : diagnostics;
    const namings = namingsOf(workspace);
    let breaks: Diagnostic[] | undefined;
    const findBreaks = (counterparts: Counterparts): Diagnostic[] =>
      breakWarnings(compareGraphs(counterparts.before, readingOf(workspace, schemas).graph, { counterparts, namings }));
    const revision = {
      schemas,
      graph,
      picks,
      problems,
      // Prompts revise after each answer, and need these only for the review.
      get breaks(): Diagnostic[] {
        breaks ??= first ? findBreaks(kept ? pair(schemas) : first) : [];
        return breaks;
      },
    };
    return outcome(revision, kept?.notes);
  });
}

/** A new file leaves the others as they were, unless it shares a name with one, since both then get a prefix. */
function touchesOldModels(before: Schemas, after: Schemas): boolean {
  const added = new Set([...after.keys()].filter((path) => !before.has(path)).map(stemOf));
  return [...before].some(([path, file]) => after.get(path) !== file || added.has(stemOf(path)));
}

const oldProblems = new WeakMap<Workspace, readonly Diagnostic[]>();

/** What the reader and the targets say of the project before any entry. */
export function problemsBefore(workspace: Workspace): readonly Diagnostic[] {
  let problems = oldProblems.get(workspace);
  if (!problems) {
    const { graph, diagnostics } = includedReadingOf(workspace);
    problems = [...diagnostics, ...prepareOutputs(workspace.project, graph).diagnostics];
    oldProblems.set(workspace, problems);
  }
  return problems;
}

/**
 * The plan that writes a revision's schemas and their code. Its warnings include what breaks, and leave out the old
 * ones about files that the revision has not touched: those are for `generate` to give.
 */
export function planRevision(workspace: Workspace, revision: Revision, options: ChangeOptions = {}): Outcome<FilePlan> {
  const { schemas, graph, picks, problems, breaks } = revision;
  const files = picks
    ? andThen(picks, (repicked) => planRepicked(workspace, schemas, repicked, options))
    : andThen(outcome(graph, problems), () => planChanges(workspace, schemas, { ...options, graph }));
  const planned = andThen(files, (plan) => outcome(plan, breaks));
  const isElsewhere = ({ severity, path = "" }: Diagnostic): boolean =>
    severity !== "error" && workspace.schemas.get(path) === schemas.get(path);
  if (!planned.diagnostics.some(isElsewhere)) return planned;
  const keyOf = ({ path, message }: Diagnostic): string => `${path}: ${message}`;
  const old = new Set(problemsBefore(workspace).filter(isElsewhere).map(keyOf));
  return { ...planned, diagnostics: planned.diagnostics.filter((each) => !old.has(keyOf(each))) };
}
