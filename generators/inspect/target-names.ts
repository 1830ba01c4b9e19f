import type { Declaration, Graph } from "../model/graph.ts";
import { contextFor } from "../pipeline/graph-to-outputs.ts";
import type { TargetConfig } from "../project/config.ts";
import type { Project } from "../project/project.ts";
import type { DeclaredNames } from "../targets/target.ts";

/** What a target, with its options, calls each declaration of a graph. */
export function namesIn(
  project: Project,
  config: TargetConfig,
  graph: Graph,
): (declaration: Declaration) => DeclaredNames | undefined {
  const prepared = config.target.prepare(graph, config.options, { ...contextFor(project), isFirstEdition: false });
  return (declaration) => prepared.namesOf?.(declaration);
}
