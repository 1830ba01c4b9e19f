import { applyEntries } from "../edits/apply/apply-entries.ts";
import { newModelProblem, splitModelName } from "../edits/apply/model-names.ts";
import type { NewModel } from "../edits/entry.ts";
import type { SchemaSet } from "../edits/schema/schema-set.ts";
import { nameKey } from "../model/words.ts";
import { applyOptionsFor, readingOf, schemaSetOf } from "../pipeline/revise.ts";
import type { Workspace } from "../pipeline/workspace.ts";
import { type JsonNode, pathOf } from "../schema/text/json-node.ts";
import { type Existing, inferModels } from "./infer/infer-models.ts";
import { type Fit, KnownModels } from "./known-models.ts";

/** Objects of the samples, and the models of the project that could stand for them. */
export interface Offer {
  readonly objects: readonly JsonNode[];
  /** The keys that lead to them, as `data.author`. */
  readonly path: string;
  readonly fits: readonly Fit[];
}

/** By an offer's first object: the model to use, or nothing for a new one. */
export type Picks = ReadonlyMap<JsonNode | undefined, string | undefined>;

/**
 * The models for some samples, named to fit the project, and the offers that `picks` has not settled. For those, a
 * likely model is used. The same samples give the same models a second time.
 */
export function draftModels(
  workspace: Workspace,
  name: string,
  samples: readonly JsonNode[],
  picks: Picks = new Map(),
): { drafts: NewModel[]; offers: Offer[] } {
  const set = schemaSetOf(workspace);
  const fresh = named(workspace, set, name, samples);
  if (fresh.every((draft) => set.find(draft.name).length > 0)) return { drafts: fresh, offers: [] };
  const known = new KnownModels(set, readingOf(workspace).graph);
  const offers = new Map<JsonNode | undefined, Offer>();
  const drafts = named(workspace, set, name, samples, (objects, word, tag) => {
    const [first] = objects;
    const fits = known.fitting(objects, word, tag).filter((fit) => nameKey(fit.name) !== nameKey(name));
    if (!first || fits.length === 0) return undefined;
    if (picks.has(first)) return fits.find((fit) => fit.name === picks.get(first))?.name;
    const keys = pathOf(first).filter((key) => typeof key === "string");
    offers.set(first, { objects, path: keys.join(".") || word, fits });
    return fits.find(({ isLikely }) => isLikely)?.name;
  });
  return { drafts, offers: [...offers.values()] };
}

/** A nested model gives way to a different one of its name, and shares an identical one. */
function named(
  workspace: Workspace,
  set: SchemaSet,
  name: string,
  samples: readonly JsonNode[],
  reuse?: Existing["reuse"],
): NewModel[] {
  const taken = new Set<string>();
  const keyOf = (draft: NewModel): string => nameKey(splitModelName(draft.name).name);
  const { folders } = splitModelName(name);
  const isElsewhere = (each: string): boolean =>
    folders.length > 0 && set.find(each).length > set.find([...folders, each].join("/")).length;
  const isTaken = (each: string): boolean => taken.has(nameKey(each)) || isElsewhere(each);
  for (;;) {
    const drafts = inferModels(name, samples, { isTaken, reuse });
    const blamed = new Set<object>();
    const locate = (owner: object): undefined => void blamed.add(owner);
    applyEntries(workspace.schemas, drafts, applyOptionsFor(workspace, { locate }));
    // One at a time, innermost first: a model may differ only because one that it holds has yet to be renamed.
    const clash = drafts.slice(1).findLast((draft) => blamed.has(draft) && !taken.has(keyOf(draft)));
    if (!clash || newModelProblem(name)) return drafts;
    taken.add(keyOf(clash));
  }
}
