import path from "node:path";
import type { Schemas } from "../edits/schema/schema-set.ts";
import { andThen, type Diagnostic, error, failure, note, type Outcome, outcome } from "../model/diagnostics.ts";
import type { Graph } from "../model/graph.ts";
import type { ProjectOptions, WriteOptions } from "../model/run.ts";
import { CONFIG_FILE } from "../project/config.ts";
import { JOURNAL_FILE, recover } from "../project/journal.ts";
import { listFiles, statOf } from "../project/list-files.ts";
import { absolutePath, isWithin } from "../project/paths.ts";
import { openProject, type Project } from "../project/project.ts";
import { readSource, reasonOf } from "../project/read-source.ts";
import { buildGraph } from "../schema/build-graph.ts";
import type { SchemaLookup } from "../schema/files/documents.ts";
import type { SourceFile } from "../schema/text/encoding.ts";
import { TARGETS } from "../targets/registry.ts";

/** A project, and its schemas as they were on disk when it was opened. */
export interface Workspace {
  readonly project: Project;
  readonly schemas: Schemas;
}

export type WorkspaceOptions = ProjectOptions & WriteOptions;

export const SCHEMA_FILE = /\.(?:jsonc?|schema|jsonschema|ya?ml)$/i;

export function openWorkspace(options: WorkspaceOptions): Outcome<Workspace> {
  return andThen(openRecoveredProject(options), (project) => {
    const { schemas, diagnostics } = readSchemaFiles(project, [project.config.schemas]);
    return outcome({ project, schemas }, diagnostics);
  });
}

export function openRecoveredProject(options: WorkspaceOptions): Outcome<Project> {
  return andThen(openProject(options, TARGETS), (project) => recoverProject(project, options));
}

/** Deals with whatever a killed run left in the project. */
export function recoverProject(project: Project, { dryRun, check }: WriteOptions): Outcome<Project> {
  try {
    const recovered = !dryRun && !check && recover(project.root);
    return outcome(project, recovered ? [note(undefined, "recovered from a run that was cut short")] : []);
  } catch (thrown) {
    return failure(error(JOURNAL_FILE, `cannot recover from an earlier run: ${reasonOf(thrown)}`));
  }
}

/** Reads the named files, and those in the named folders that may be schemas, adding them to any already read. */
export function readSchemaFiles(
  project: Project,
  places: readonly string[],
  alreadyRead?: Schemas,
): { schemas: Map<string, SourceFile>; diagnostics: Diagnostic[] } {
  const schemas = new Map(alreadyRead);
  const diagnostics: Diagnostic[] = [];
  for (const place of places) {
    try {
      const isFile = statOf(path.resolve(project.root, place))?.isFile();
      for (const file of isFile ? [place] : listSchemaFiles(project, place)) {
        if (schemas.has(file)) continue;
        const source = readSource(absolutePath(project.root, file), file);
        diagnostics.push(...source.diagnostics);
        if (source.ok) schemas.set(file, source.value);
      }
    } catch (thrown) {
      diagnostics.push(error(place, `cannot read it: ${reasonOf(thrown)}`));
    }
  }
  return { schemas, diagnostics };
}

export function listSchemaFiles({ root }: Project, folder: string): string[] {
  return listFiles(root, folder, (name) => SCHEMA_FILE.test(name) && name !== CONFIG_FILE);
}

/** The graph of the workspace's schemas, or of an edited set of them. */
export function readGraph(workspace: Workspace, schemas: Schemas = workspace.schemas): Outcome<Graph> {
  return buildGraph([...schemas.values()], lookupFor(workspace));
}

/** Loads from disk what lies outside the workspace. A file of the workspace that an edit has removed stays gone. */
export function lookupFor({ project, schemas }: Workspace): SchemaLookup {
  return {
    settings: project.config.settings,
    schemasFolder: project.config.schemas,
    load: (file) => {
      const absolute = path.resolve(project.root, file);
      return !schemas.has(file) && statOf(absolute)?.isFile() ? readSource(absolute, file) : undefined;
    },
  };
}

export function isInSchemasFolder({ config }: Project, file: string): boolean {
  return isWithin(config.schemas, file);
}
