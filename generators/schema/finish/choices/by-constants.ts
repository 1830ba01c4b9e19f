import type { Choice } from "../../../model/choice.ts";
import type { JsonScalar } from "../../../model/graph.ts";
import { jsonFields } from "../../../model/queries.ts";
import { type Candidate, rankOf } from "./decide.ts";
import { listedValues } from "./tag-fields.ts";

interface Split {
  readonly key: string;
  readonly groups: readonly { readonly values: readonly JsonScalar[]; readonly members: Candidate[] }[];
  readonly isRequired: boolean;
}

/**
 * Where every model has a constant, or an enum that no other overlaps, under one key, that key decides as a
 * discriminator does. `guess` gives the choice among candidates that no key separates.
 */
export function byConstants(candidates: readonly Candidate[], guess: (rest: readonly Candidate[]) => Choice): Choice {
  const maps = candidates.filter(({ model }) => !model);
  const split = bestSplit(candidates.filter(({ model }) => model));
  if (!split) return guess(candidates);
  const branches = split.groups.map(({ values, members }) => {
    const [only] = members;
    const isAlone = only && members.length === 1 && maps.length === 0;
    const choice: Choice = isAlone
      ? { kind: "take", index: only.index, keepsKeys: false }
      : byConstants([...members, ...maps], guess);
    return { values, choice };
  });
  return { kind: "key", key: split.key, branches, other: rankOf(maps), absent: guess(candidates) };
}

function bestSplit(candidates: readonly Candidate[]): Split | undefined {
  if (candidates.length < 2) return undefined;
  const fields = candidates.map(({ model }) => new Map(model && jsonFields(model).map((field) => [field.key, field])));
  const splits = [...(fields[0]?.keys() ?? [])].flatMap((key): Split[] => {
    const lists = fields.map((byKey) => listedValues(byKey.get(key)));
    const groups = groupsOf(candidates, lists);
    const isRequired = fields.every((byKey) => byKey.get(key)?.required);
    return groups && groups.length > 1 ? [{ key, groups, isRequired }] : [];
  });
  return splits.sort((a, b) => b.groups.length - a.groups.length || Number(b.isRequired) - Number(a.isRequired))[0];
}

/** Models may share a constant. An enum that two share is an ordinary field, whose new values are no new variants. */
function groupsOf(
  candidates: readonly Candidate[],
  lists: readonly (readonly JsonScalar[] | undefined)[],
): Split["groups"] | undefined {
  const byValue = new Map<JsonScalar, Split["groups"][number]>();
  for (const [position, candidate] of candidates.entries()) {
    const values = lists[position];
    if (!values?.length) return undefined;
    const shared = values.map((value) => byValue.get(value)).find(Boolean);
    if (shared && (values.length > 1 || shared.values.length > 1)) return undefined;
    const group = shared ?? { values, members: [] };
    group.members.push(candidate);
    for (const value of values) byValue.set(value, group);
  }
  return [...new Set(byValue.values())];
}
