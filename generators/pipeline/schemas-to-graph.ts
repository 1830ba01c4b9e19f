import type { Schemas } from "../edits/schema/schema-set.ts";
import { andThen, type Outcome, outcome } from "../model/diagnostics.ts";
import type { Graph } from "../model/graph.ts";
import type { FileChange, FilePlan } from "../project/plan.ts";
import { encodeSource } from "../schema/text/encoding.ts";
import type { Namespace } from "../targets/target.ts";
import { prepareOutputs } from "./graph-to-outputs.ts";
import { type PlanOptions, planOutputs } from "./outputs-to-plan.ts";
import { isInSchemasFolder, readGraph, type Workspace } from "./workspace.ts";

export interface ChangeOptions extends Pick<PlanOptions, "progress"> {
  /** The graph of the edited schemas, where the caller has it already. */
  readonly graph?: Graph | undefined;
  readonly onNamed?: (namespace: Namespace) => void;
}

/** What it takes for the disk to hold `schemas`, and the code generated from them. */
export function planChanges(workspace: Workspace, schemas: Schemas, options: ChangeOptions = {}): Outcome<FilePlan> {
  const { project } = workspace;
  return andThen(options.graph ? outcome(options.graph) : readGraph(workspace, schemas), (graph) => {
    const { outputs, diagnostics, namespace } = prepareOutputs(project, graph);
    options.onNamed?.(namespace);
    const read = new Set(outputs.map(({ schemaPath }) => schemaPath));
    const isOurSchema = (path: string): boolean => isInSchemasFolder(project, path) || read.has(path);
    return andThen(planOutputs(project, { outputs, diagnostics }, { ...options, isOurSchema }), (plan) => {
      // With no models there is no need to start a runtime or an index.
      const generated = plan.changes.filter(({ before }) => before || graph.declarations.length > 0);
      return outcome({ ...plan, changes: [...schemaChanges(workspace.schemas, schemas), ...generated] });
    });
  });
}

function schemaChanges(original: Schemas, edited: Schemas): FileChange[] {
  return [...new Set([...original.keys(), ...edited.keys()])].flatMap((path): FileChange[] => {
    const [before, after] = [original.get(path), edited.get(path)];
    if (before?.text === after?.text) return [];
    return [{ path, role: "schema", before: before && encodeSource(before), after: after && encodeSource(after) }];
  });
}
