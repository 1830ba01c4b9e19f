import type { Declaration } from "../../model/graph.ts";

/**
 * Pairs declarations whose name and file have both changed, by their members. Two are a pair if they share more
 * than half of them, and neither is as like any other.
 */
export function pairLookalikes(
  earlier: readonly Declaration[],
  later: readonly Declaration[],
): [Declaration, Declaration][] {
  const candidates = later.map((declaration) => ({ declaration, members: new Set(membersOf(declaration)) }));
  const matches = earlier.flatMap((old) => {
    const own = membersOf(old);
    return candidates.flatMap(({ declaration, members }) => {
      const shared = declaration.kind === old.kind ? own.filter((member) => members.has(member)).length : 0;
      const score = shared / Math.max(own.length, members.size);
      return score > 0.5 ? { old, declaration, score } : [];
    });
  });
  const best = new Map<Declaration, { score: number; count: number }>();
  for (const { old, declaration, score } of matches) {
    for (const side of [old, declaration]) {
      const known = best.get(side);
      if (known?.score === score) known.count++;
      else if (!known || known.score < score) best.set(side, { score, count: 1 });
    }
  }
  return matches
    .filter(({ old, declaration, score }) =>
      [old, declaration].every((side) => best.get(side)?.score === score && best.get(side)?.count === 1),
    )
    .map(({ old, declaration }) => [old, declaration]);
}

function membersOf(declaration: Declaration): (string | number)[] {
  switch (declaration.kind) {
    case "model":
      return declaration.fields.map(({ key }) => key);
    case "enum":
      return declaration.cases.map(({ value }) => value);
    case "union":
      return declaration.variants.map(({ id }) => id);
    case "alias":
      return [];
  }
}
