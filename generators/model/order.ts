import type { Declaration, Graph } from "./graph.ts";
import { hostOf, ownerOf } from "./queries.ts";

/** By code unit, so that the order does not depend on the locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** A graph's order: by file and position, with what a declaration owns right after it. */
export function compareDeclarations(a: Declaration, b: Declaration): number {
  const first = hostOf(a);
  const second = hostOf(b);
  if (first === second) return depthOf(a) - depthOf(b) || a.place.offset - b.place.offset;
  return (
    compareText(first.place.source.path, second.place.source.path) ||
    first.place.offset - second.place.offset ||
    compareText(first.name, second.name)
  );
}

function depthOf(declaration: Declaration): number {
  const owner = ownerOf(declaration);
  return owner ? depthOf(owner) + 1 : 0;
}

/** The graph's declarations and those that it leaves out, in the order that a whole run would have them. */
export function withLeftOut({ declarations, leftOut }: Graph): readonly Declaration[] {
  return leftOut?.length ? [...declarations, ...leftOut].sort(compareDeclarations) : declarations;
}
