import path from "node:path";
import { andThen, type Outcome, outcome } from "../model/diagnostics.ts";
import type { Graph } from "../model/graph.ts";
import type { FilePlan } from "../project/plan.ts";
import type { Project } from "../project/project.ts";
import { type Output, prepareOutputs } from "./graph-to-outputs.ts";
import { planOutputs } from "./outputs-to-plan.ts";
import { readSelection, type Selection } from "./selection.ts";

export interface PlankRun {
  readonly files: readonly string[];
  readonly recursive: boolean;
  readonly runtime: "with" | "without" | "only";
  readonly indent: number | undefined;
}

/** As Plank writes: flat into each target's folder, with no index, and removing nothing. */
export function planPlank(project: Project, { files, recursive, runtime, indent }: PlankRun): Outcome<FilePlan> {
  const plan = (graph: Graph, schemas: ReadonlySet<string>, concerns?: Selection["concerns"]): Outcome<FilePlan> => {
    const { outputs, diagnostics } = prepareOutputs(project, graph, { indent, isUnowned: true });
    const isWanted = ({ role, schemaPath }: Output): boolean =>
      role === "runtime" ? runtime !== "without" : schemas.has(schemaPath ?? "");
    const flat = outputs
      .filter(isWanted)
      .map((output) => ({ ...output, path: path.posix.join(output.config.out, path.posix.basename(output.path)) }));
    return planOutputs(
      project,
      { outputs: flat, diagnostics: concerns ? diagnostics.filter(concerns) : diagnostics },
      { isUnowned: true },
    );
  };
  if (runtime === "only") return plan({ declarations: [], settings: project.config.settings }, new Set());
  return andThen(readSelection(project, files), (selection) =>
    plan(selection.graph, recursive ? selection.files : selection.named, selection.concerns),
  );
}

/** Each schema's title, and the titles of those that it names directly. */
export function plankDependencies(project: Project, run: PlankRun): Outcome<Record<string, string[]>> {
  return andThen(readSelection(project, run.files), ({ graph, files, named, fileDependencies }) => {
    const roots = graph.declarations.filter(({ isRoot }) => isRoot);
    const titles = new Map(roots.map(({ place, name }) => [place.source.path, name]));
    const entries = [...(run.recursive ? files : named)].sort().flatMap((file) => {
      const used = [...(fileDependencies.get(file) ?? [])].flatMap((other) => titles.get(other) ?? []);
      const title = titles.get(file);
      return title === undefined ? [] : [[title, used.sort()] as const];
    });
    return outcome(Object.fromEntries(entries));
  });
}
