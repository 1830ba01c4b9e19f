import path from "node:path";
import type { Schemas } from "../edits/schema/schema-set.ts";
import { andThen, error, failure, hasErrors, type Outcome, outcome, warning } from "../model/diagnostics.ts";
import { statOf } from "../project/list-files.ts";
import type { FilePlan } from "../project/plan.ts";
import type { Project } from "../project/project.ts";
import { type GraphReading, readSchemas } from "../schema/build-graph.ts";
import type { Namespace } from "../targets/target.ts";
import { prepareOutputs } from "./graph-to-outputs.ts";
import { type PlanOptions, planOutputs } from "./outputs-to-plan.ts";
import { planChanges } from "./schemas-to-graph.ts";
import { readSelection, type Selection } from "./selection.ts";
import { isInSchemasFolder, lookupFor, readSchemaFiles } from "./workspace.ts";

interface Options extends Pick<PlanOptions, "progress"> {
  /** Told what a run of the whole project has read, and the names that its targets took. */
  readonly onRead?: (schemas: Schemas, reading: GraphReading, namespace: Namespace) => void;
}

/** The plan for all the project's schemas, or for the named files and folders and all that they refer to. */
export function planGeneration(project: Project, named: readonly string[], options: Options = {}): Outcome<FilePlan> {
  if (named.length === 0) return planAll(project, options);
  return andThen(readSelection(project, named), (selection) => planSelection(project, selection, options));
}

function hasSchemasFolder({ root, config }: Project): boolean {
  return statOf(path.resolve(root, config.schemas)) !== undefined;
}

function planAll(project: Project, options: Options): Outcome<FilePlan> {
  const folder = project.config.schemas;
  const hint = 'Make a model with "modelwright new-model", or name a schema or a folder.';
  if (!hasSchemasFolder(project)) return failure(error(folder, "there is no schemas folder", hint));
  const { schemas, diagnostics } = readSchemaFiles(project, [folder]);
  if (schemas.size + diagnostics.length === 0) diagnostics.push(warning(folder, "there are no schemas here", hint));
  const workspace = { project, schemas };
  const reading = readSchemas([...schemas.values()], lookupFor(workspace));
  const onNamed = (namespace: Namespace): void => options.onRead?.(schemas, reading, namespace);
  const plan = andThen(outcome(reading.graph, reading.diagnostics), (graph) =>
    planChanges(workspace, schemas, { ...options, graph, onNamed }),
  );
  const all = [...diagnostics, ...plan.diagnostics];
  return hasErrors(diagnostics) ? { ok: false, diagnostics: all } : { ...plan, diagnostics: all };
}

function planSelection(project: Project, selection: Selection, options: Options): Outcome<FilePlan> {
  const { graph, named, files, concerns } = selection;
  const prepared = prepareOutputs(project, graph);
  const sawProject = !hasSchemasFolder(project) || [...named].some((file) => isInSchemasFolder(project, file));
  const isEverything =
    sawProject && !selection.isPartial && graph.declarations.every(({ place }) => files.has(place.source.path));
  const outputs = prepared.outputs.filter(({ schemaPath, role }) =>
    role === "index" ? isEverything : schemaPath === undefined || files.has(schemaPath),
  );
  return planOutputs(project, { outputs, diagnostics: prepared.diagnostics.filter(concerns) }, options);
}
