import { type Branch, type Choice, UNKNOWN_VARIANT } from "../../../model/choice.ts";
import type { JsonScalar, Model } from "../../../model/graph.ts";
import type { Claim } from "./claims.ts";

/** A type that an object may be. */
export interface Candidate {
  readonly index: number;
  /** A map has none. */
  readonly model: Model | undefined;
  readonly claims: readonly Claim[];
  /** `model` is a descendant of the type at `index`, which answers for it. */
  readonly isStandIn: boolean;
}

/** What to do with candidates that no discriminator tells apart. `isNamed`: a discriminator's value led to them. */
export type Undecided = (candidates: readonly Candidate[], isNamed: boolean) => Choice;

/** Each missing key doubles the table, so only this many in a row are looked past. */
const MOST_ABSENT_KEYS = 2;

/** Follows the candidates' claims, a key at a time. */
export function decide(all: readonly Candidate[], undecided: Undecided): Choice {
  const step = (candidates: readonly Candidate[], isNamed: boolean, isGuess: boolean, absences: number): Choice => {
    const key = absences < MOST_ABSENT_KEYS ? candidates.find(({ claims }) => claims[0])?.claims[0]?.key : undefined;
    if (key === undefined) return settle(candidates, isNamed, isGuess, undecided);
    const others = candidates.filter(({ claims }) => claims[0]?.key !== key);
    const next = (each: Candidate): Candidate =>
      others.includes(each) ? each : { ...each, claims: each.claims.slice(1) };
    // Where the discriminator does not know every model, one of the rest might have the same value by chance.
    const isUnsure = isGuess || others.some(({ model }) => model);
    const branches = winners(candidates, key).map(({ values, won }): Branch => {
      const rest = won.map(next);
      // Once a key's value has chosen, the same key has no more to say.
      const left = rest.length > 1 ? rest : rest.map((each) => withoutKey(each, key));
      return { values, choice: step(left, true, isUnsure, absences) };
    });
    const lacking = candidates.map((each) => withoutKey(each, key));
    const absent = step(lacking, isNamed, true, absences + 1);
    return { kind: "key", key, branches, other: step(others, false, true, absences), absent };
  };
  return withoutRepeats(step(all, false, false, 0), []);
}

/** Below the finding that a key is absent, there is no need to look for it again. */
function withoutRepeats(choice: Choice, absentKeys: readonly string[]): Choice {
  if (choice.kind !== "key") return choice;
  if (absentKeys.includes(choice.key)) return withoutRepeats(choice.absent, absentKeys);
  return {
    ...choice,
    branches: choice.branches.map((branch) => ({ ...branch, choice: withoutRepeats(branch.choice, absentKeys) })),
    other: withoutRepeats(choice.other, absentKeys),
    absent: withoutRepeats(choice.absent, [...absentKeys, choice.key]),
  };
}

function withoutKey(candidate: Candidate, key: string): Candidate {
  return { ...candidate, claims: candidate.claims.filter((claim) => claim.key !== key) };
}

function settle(candidates: readonly Candidate[], isNamed: boolean, isGuess: boolean, undecided: Undecided): Choice {
  const [first] = candidates;
  if (!first) return UNKNOWN_VARIANT;
  if (isNamed && candidates.every(({ index }) => index === first.index)) {
    return { kind: "take", index: first.index, keepsKeys: isGuess || candidates.some(({ isStandIn }) => isStandIn) };
  }
  return undecided(candidates, isNamed);
}

/** The values under the key, grouped by the candidates that have the best claim to them. */
function winners(candidates: readonly Candidate[], key: string): { values: JsonScalar[]; won: Candidate[] }[] {
  const best = new Map<JsonScalar, { rank: number; positions: number[] }>();
  candidates.forEach(({ claims: [claim] }, position) => {
    for (const [value, rank] of claim?.key === key ? claim.ranks : []) {
      const known = best.get(value);
      if (!known || rank < known.rank) best.set(value, { rank, positions: [position] });
      else if (rank === known.rank) known.positions.push(position);
    }
  });
  const groups = new Map<string, { values: JsonScalar[]; won: Candidate[] }>();
  for (const [value, { positions }] of best) {
    const group = groups.get(positions.join()) ?? { values: [], won: positions.flatMap((at) => candidates[at] ?? []) };
    group.values.push(value);
    groups.set(positions.join(), group);
  }
  return [...groups.values()];
}

export function rankOf(candidates: readonly Candidate[]): Choice {
  return { kind: "rank", indexes: [...new Set(candidates.map(({ index }) => index))].sort((a, b) => a - b) };
}
