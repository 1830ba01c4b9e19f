import type { Choice } from "../../../model/choice.ts";
import type { Family, Model } from "../../../model/graph.ts";
import { lineage } from "../../../model/queries.ts";
import type { Claim } from "./claims.ts";
import { type Candidate, decide } from "./decide.ts";
import type { Knowledge } from "./union-choice.ts";

const ITSELF: Choice = { kind: "take", index: 0, keepsKeys: true };

/** Which class an object is, given that it is this model. `claimsOf` gives every value by which a model is known. */
export function familyOf(
  model: Model,
  { claims, hierarchy }: Knowledge,
  claimsOf: (model: Model) => Claim[],
): Family & { readonly own: Candidate } {
  const descendants = hierarchy.descendantsOf(model).filter((each) => claims.isNamedChild(each) && claimsOf(each)[0]);
  const models = [model, ...descendants.filter((each) => lineage(each).includes(model))];
  const candidateFor = (each: Model): Candidate => {
    const nearest = hierarchy.lineOf(each).find((one) => models.includes(one)) ?? model;
    return { index: models.indexOf(nearest), model: each, claims: claimsOf(each), isStandIn: nearest !== each };
  };
  const own = candidateFor(model);
  const choice = decide([own, ...descendants.map(candidateFor)], (rest, isNamed) =>
    isNamed ? commonParent(rest, models) : ITSELF,
  );
  return { models, own, choice: descendants.length > 0 ? choice : neverUnknown(choice) };
}

function commonParent(candidates: readonly Candidate[], models: readonly Model[]): Choice {
  const lines = candidates.map(({ index }) => lineage(models[index] ?? (models[0] as Model)));
  const parent = lines[0]?.findLast((each) => lines.every((line) => line.includes(each)));
  return { kind: "take", index: Math.max(0, parent ? models.indexOf(parent) : 0), keepsKeys: true };
}

/** With no descendants there is nothing to choose: a value that is new may be a new subclass, and is still this model. */
function neverUnknown(choice: Choice): Choice {
  if (choice.kind !== "key") return choice.kind === "rank" ? ITSELF : choice;
  const branches = choice.branches.map((branch) => ({ ...branch, choice: neverUnknown(branch.choice) }));
  return { ...choice, branches, other: ITSELF, absent: ITSELF };
}
