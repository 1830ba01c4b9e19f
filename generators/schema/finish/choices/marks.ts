import type { Choice, Mark } from "../../../model/choice.ts";
import type { JsonScalar } from "../../../model/graph.ts";
import { RANK } from "./claims.ts";
import type { Candidate } from "./decide.ts";
import { canCarry } from "./tag-fields.ts";

/** For each of its explicit discriminators, the best value that leads the choice to the candidate. */
export function marksOf({ model, index, claims }: Candidate, choice: Choice): Mark[] {
  const marks = new Map<string, JsonScalar>();
  for (const { key, ranks, isExplicit } of claims) {
    if (!model || !isExplicit || marks.has(key)) continue;
    const values = [...ranks.keys()].filter((value) => canCarry(model, key, value));
    const reached = values.map((value) => ({ value, ends: endsOf(choice, new Map([...marks, [key, value]])) }));
    const [best] = reached
      .filter(({ ends }) => ends.has(index))
      .sort((a, b) => a.ends.size - b.ends.size || (ranks.get(a.value) ?? 0) - (ranks.get(b.value) ?? 0));
    // One of an enum's values that leads to several models says nothing, and would be an invention.
    const isArbitrary =
      best &&
      best.ends.size > 1 &&
      reached.filter(({ ends }) => ends.has(index)).length > 1 &&
      (ranks.get(best.value) ?? 0) > RANK.name;
    if (best && !isArbitrary) marks.set(key, best.value);
  }
  return Array.from(marks, ([key, value]) => ({ key, value }));
}

/** The indexes that an object with these values, and any others, can be given. */
function endsOf(choice: Choice, values: ReadonlyMap<string, JsonScalar>): Set<number> {
  if (choice.kind !== "key") return new Set(choice.kind === "take" ? [choice.index] : choice.indexes);
  const value = values.get(choice.key);
  const branches = choice.branches.filter((branch) => value === undefined || branch.values.includes(value));
  const next = branches.map((branch) => branch.choice);
  if (value === undefined || next.length === 0) next.push(choice.other);
  return new Set(next.flatMap((each) => [...endsOf(each, values)]));
}
