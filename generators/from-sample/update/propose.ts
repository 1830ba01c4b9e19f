import { applyEntries } from "../../edits/apply/apply-entries.ts";
import type { EditModel, Entry, NewModel } from "../../edits/entry.ts";
import { ancestorsOf, ownFields } from "../../edits/schema/layout.ts";
import type { SchemaSet } from "../../edits/schema/schema-set.ts";
import type { Spot } from "../../edits/text/spot.ts";
import { type Diagnostic, error, failure, isError, type Outcome, outcome, warning } from "../../model/diagnostics.ts";
import { innermost } from "../../model/queries.ts";
import { applyOptionsFor, problemsBefore, readingOf, schemaSetOf } from "../../pipeline/revise.ts";
import type { Workspace } from "../../pipeline/workspace.ts";
import { type JsonNode, member } from "../../schema/text/json-node.ts";
import { Inference } from "../infer/infer-models.ts";
import { KnownModels } from "../known-models.ts";
import { type Content, contentsOf } from "../read/envelopes.ts";
import { findGaps } from "./gaps.ts";
import { declarationAt, entryAt } from "./sites.ts";
import { Survey } from "./survey.ts";

/** One change that the samples call for. It can be taken or left, whatever becomes of the others. */
export interface Proposal {
  /** As `pin.status`. */
  readonly title: string;
  readonly summary: string;
  readonly entry: EditModel;
  readonly newModels: readonly NewModel[];
  /** How deep in its file the edited schema is. */
  readonly depth: number;
}

/** What would let a model, and then those that it holds, read the samples. What no edit can do is a warning. */
export function proposeUpdates(workspace: Workspace, spot: Spot, samples: readonly JsonNode[]): Outcome<Proposal[]> {
  const set = schemaSetOf(workspace);
  const faults = problemsBefore(workspace).filter(isError);
  if (faults.length > 0) return failure(...faults);
  const { graph } = readingOf(workspace);
  const declared = declarationAt(graph, spot);
  const type = declared?.kind === "alias" ? innermost(declared.type) : declared;
  if (type?.kind !== "model" && type?.kind !== "union") {
    return failure(
      error(spot.node, `${set.nameOf(spot)} is not a model or an ADT, so no object can be a sample of it`),
    );
  }
  const inference = new Inference(new KnownModels(set, graph).asExisting());
  const warnings: Diagnostic[] = [];
  const proposals = findGaps(set, new Survey(type, samples), inference).flatMap(
    ({ site, summary, example, edit, uses }) => {
      const { title } = site;
      const entry = edit && entryAt(set, site, edit);
      const newModels = inference.modelsFor(uses ?? []);
      const tried = entry && applyEntries(workspace.schemas, [entry, ...newModels], applyOptionsFor(workspace, {}));
      if (entry && tried?.ok && tried.value.schemas.get(site.spot.path) !== workspace.schemas.get(site.spot.path)) {
        return { title, summary, entry, newModels, depth: site.spot.pointer.length };
      }
      const reason = tried?.diagnostics.find(isError)?.message;
      const hint = `Change ${site.spot.path} by hand${reason ? `: ${reason}` : ""}.`;
      warnings.push(
        warning(example ?? site.spot.node, `${title} needs a change that no edit makes (${summary})`, hint),
      );
      return [];
    },
  );
  const modelOf = ({ title }: Proposal): string => title.replace(/\..*/s, "");
  const models = [...new Set([set.nameOf(spot), ...proposals.map(modelOf)])];
  proposals.sort((a, b) => models.indexOf(modelOf(a)) - models.indexOf(modelOf(b)));
  return outcome(proposals, warnings);
}

/** Inner schemas come first, since an edit to what holds one may move it. */
export function entriesOf(proposals: readonly Proposal[]): Entry[] {
  const entries: EditModel[] = [];
  for (const { entry } of proposals.toSorted((a, b) => b.depth - a.depth)) {
    const index = entries.findIndex(({ model }) => model === entry.model);
    const earlier = entries[index];
    if (earlier) entries[index] = { ...earlier, edits: [...earlier.edits, ...entry.edits] };
    else entries.push(entry);
  }
  return [...entries, ...new Set(proposals.flatMap(({ newModels }) => newModels))];
}

/** Where the model may be inside the samples: wherever more of its keys are than at their top. The likeliest is last. */
export function contentsFor(set: SchemaSet, spot: Spot, samples: readonly JsonNode[]): Content[] {
  const keys = [spot, ...ancestorsOf(set, spot)].flatMap(ownFields).map(({ key }) => String(key));
  const known = (objects: readonly JsonNode[]): number =>
    keys.filter((key) => objects.some((each) => member(each, key))).length;
  const contents = contentsOf(samples, set.nameOf(spot));
  const isInside = contents.some(({ objects }) => known(objects) > known(samples)) || known(samples) === 0;
  return isInside ? contents.toSorted((a, b) => known(a.objects) - known(b.objects)) : [];
}
