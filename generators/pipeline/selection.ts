import path from "node:path";
import { type Diagnostic, error, hasErrors, type Outcome, outcome } from "../model/diagnostics.ts";
import type { Declaration, Graph } from "../model/graph.ts";
import { broughtBy } from "../model/queries.ts";
import { didYouMean } from "../model/suggest.ts";
import { snakeCase } from "../model/words.ts";
import { CONFIG_FILE } from "../project/config.ts";
import { isFolder, statOf } from "../project/list-files.ts";
import { type Project, typedPath } from "../project/project.ts";
import { type GraphReading, readSchemas } from "../schema/build-graph.ts";
import { stemOf } from "../schema/files/documents.ts";
import { isInSchemasFolder, listSchemaFiles, lookupFor, readSchemaFiles, SCHEMA_FILE } from "./workspace.ts";

/** Some schemas that the user named, within the graph that gives them their names. */
export interface Selection {
  readonly graph: Graph;
  readonly named: ReadonlySet<string>;
  /** The named files, and all that they refer to. */
  readonly files: ReadonlySet<string>;
  /** For each file, the others that it refers to. */
  readonly fileDependencies: ReadonlyMap<string, ReadonlySet<string>>;
  /** The graph has only some of what a whole run generates. */
  readonly isPartial: boolean;
  /** False for a diagnostic about a schema outside the selection. */
  concerns(diagnostic: Diagnostic): boolean;
}

/**
 * Reads the named files, folders, models or operations. If any is in the schemas folder, types get the same names as
 * in a whole run; but a fault in a schema that the selection does not use stops nothing.
 */
export function readSelection(project: Project, typed: readonly string[]): Outcome<Selection> {
  const { places, names, problems } = sortOut(project, typed);
  if (problems.length > 0) return { ok: false, diagnostics: problems };
  const chosen = readSchemaFiles(project, places);
  const isInProject = names.length > 0 || places.some((place) => isInSchemasFolder(project, place));
  const { schemas } = isInProject ? readSchemaFiles(project, [project.config.schemas], chosen.schemas) : chosen;
  const folders = places.map((place) =>
    isFolder(path.resolve(project.root, place)) ? place : path.posix.dirname(place),
  );
  const named = new Set(chosen.schemas.keys());
  const isPicked = names.length > 0 || (isInProject && project.config.settings.include !== undefined);
  const reading = readSchemas([...schemas.values()], {
    ...lookupFor({ project, schemas }),
    ...(isInProject ? {} : { schemasFolder: folders[0] }),
    neighbours: () => (isInProject ? [] : [...new Set(folders)].flatMap((folder) => listSchemaFiles(project, folder))),
    pick: isPicked ? { names, files: [...named] } : "all",
  });

  const { graph, diagnostics, fileDependencies } = reading;
  const files = isPicked ? new Set(graph.declarations.map(fileOf)) : filesUsedBy(named, reading);
  const isOurs = ({ path }: Diagnostic): boolean =>
    isPicked || path === undefined || files.has(path) || (isInProject && path === CONFIG_FILE);
  const concerns = (each: Diagnostic): boolean => isOurs(each) || !fileDependencies.has(each.path ?? "");
  const all = [...chosen.diagnostics, ...diagnostics.filter(isOurs)];
  if (!hasErrors(all) && names.length === 0 && !graph.declarations.some((each) => files.has(fileOf(each)))) {
    all.push(error(places[0], "there is no schema here"));
  }
  return outcome({ graph, named, files, fileDependencies, isPartial: isPicked, concerns }, all);
}

function fileOf({ place }: Declaration): string {
  return place.source.path;
}

/** A parent's code names its descendants, whose files it does not refer to. */
function filesUsedBy(named: ReadonlySet<string>, { graph, fileDependencies }: GraphReading): Set<string> {
  const relatives = new Map<string, string[]>();
  for (const each of graph.declarations) {
    const known = relatives.get(fileOf(each)) ?? [];
    for (const other of broughtBy(each)) known.push(fileOf(other));
    relatives.set(fileOf(each), known);
  }
  const files = new Set(named);
  for (const file of files) {
    for (const used of [...(fileDependencies.get(file) ?? []), ...(relatives.get(file) ?? [])]) files.add(used);
  }
  return files;
}

interface Wanted {
  readonly places: string[];
  readonly names: string[];
  readonly problems: Diagnostic[];
}

/** A word that is no file or folder, nor a schema file's name, is a model's or an operation's. */
function sortOut(project: Project, typed: readonly string[]): Wanted {
  const sorted: Wanted = { places: [], names: [], problems: [] };
  let known: string[] | undefined;
  for (const text of typed) {
    const place = typedPath(project, text);
    if (statOf(path.resolve(project.root, place))) {
      sorted.places.push(place);
      continue;
    }
    known ??= listSchemaFiles(project, project.config.schemas);
    const stem = SCHEMA_FILE.test(text) ? stemOf(text) : text;
    const file = /[/\\*#]/.test(text) ? undefined : known.find((each) => snakeCase(stemOf(each)) === snakeCase(stem));
    const isPath = !/[*#]|^[A-Za-z]+ \//.test(text) && (/[/\\]/.test(text) || SCHEMA_FILE.test(text));
    if (file) sorted.places.push(file);
    else if (!isPath) sorted.names.push(text);
    else {
      const hint = didYouMean(place, known) ?? didYouMean(stemOf(text), known.map(stemOf));
      sorted.problems.push(error(place, "there is no such file or folder", hint));
    }
  }
  return sorted;
}
