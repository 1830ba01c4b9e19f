import { type Change, isBreaking, listed } from "../../edits/compare/change.ts";
import { compareGraphs } from "../../edits/compare/compare-graphs.ts";
import { catalogOf } from "../../pipeline/repick.ts";
import { namingsOf } from "../../pipeline/revise.ts";
import { lookupFor } from "../../pipeline/workspace.ts";
import { readSchemas } from "../../schema/build-graph.ts";
import type { Offer } from "../../schema/picking/offers.ts";
import type { DocumentImport } from "./plan-document.ts";

export interface News {
  /** To the models that the project generates. */
  readonly changes: readonly Change[];
  /** A sentence on what the document has gained, and one on what it has lost, picked or not. */
  readonly others: readonly string[];
}

/** How a document differs from the project's version of it. A first import has news only if it breaks a model, as by wanting its name. */
export function newsOf(importing: DocumentImport): News | undefined {
  const { workspace, incoming } = importing;
  const isSame = [...incoming.paths].every((path) => incoming.schemas.get(path) === workspace.schemas.get(path));
  if (isSame || workspace.schemas.size === 0) return undefined;
  const lookup = lookupFor(workspace);
  const settings = { ...workspace.project.config.settings, include: importing.including([]) };
  const before = readSchemas([...workspace.schemas.values()], lookup).graph;
  const after = readSchemas([...incoming.schemas.values()], { ...lookup, settings }).graph;
  const changes = compareGraphs(before, after, { namings: namingsOf(workspace) });
  if (!incoming.isKnown)
    return changes.some(isBreaking) ? { changes: changes.filter(isBreaking), others: [] } : undefined;

  const namesOf = (offers: readonly Offer[]): Set<string> =>
    new Set(offers.flatMap(({ kind, names }) => (kind === "body" ? [] : (names[0] ?? []))));
  const [old, now] = [
    namesOf(catalogOf(workspace, workspace.schemas).matcher.offers),
    namesOf(importing.matcher.offers),
  ];
  const sentence = (start: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${start}: ${listed(names)}.`] : [];
  const [gained, lost] = [[...now].filter((name) => !old.has(name)), [...old].filter((name) => !now.has(name))];
  return {
    changes,
    others: [...sentence("New in the document", gained), ...sentence("Gone from the document", lost)],
  };
}
