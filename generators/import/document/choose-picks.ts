import type { Declaration } from "../../model/graph.ts";
import { broughtBy, ownerOf } from "../../model/queries.ts";
import type { Ask } from "../../prompts/ask.ts";
import { fit } from "../../prompts/screen.ts";
import type { Offer } from "../../schema/picking/offers.ts";
import { readTogether } from "../../schema/picking/read-units.ts";
import type { DocumentImport } from "./plan-document.ts";

/** Ticking all of a longer list writes `*`. */
const MOST_LISTED = 20;
/** For the tick before a long name, and the count after it. */
const COUNT_ROOM = 19;

/** Asks which of a document's operations and models to generate, and shows how many models each brings in. Gives `include`. */
export async function choosePicks(
  ask: Ask,
  importing: DocumentImport,
  width: number,
): Promise<readonly string[] | undefined> {
  const { catalog, offers, picked: ticked } = importing;
  const units = [...catalog.units.values()];
  const { types } = readTogether(catalog, new Set(units), [], units);
  const count = counter();
  const sizeOf = (chosen: readonly Offer[]): number =>
    count(chosen.flatMap(({ schemas }) => schemas.flatMap((node) => types.get(node) ?? [])));
  const rows = offers.flatMap((offer) => {
    const size = sizeOf([offer]);
    const name = fit(offer.names.slice(0, offer.operation ? 2 : 1).join("  "), width - COUNT_ROOM);
    return size > 0 || ticked.includes(offer) ? [{ name, value: offer, detail: models(size) }] : [];
  });
  if (rows.length === 0) return importing.including([]);
  const chosen = await ask.checklist("Which operations and models do you want?", rows, {
    ticked,
    total: (now) => `${now.length} ticked, ${models(sizeOf(now))} in all`,
    check: (now) => (now.length === 0 ? "Tick at least one, with Space." : undefined),
  });
  const isAll = chosen.length === rows.length && chosen.length > ticked.length && chosen.length > MOST_LISTED;
  return isAll ? importing.including(["*"]) : importing.choosing(chosen);
}

function models(count: number): string {
  return `${count} model${count === 1 ? "" : "s"}`;
}

/** Counts the types with files of their own that some declarations are or bring in. */
function counter(): (roots: readonly Declaration[]) => number {
  interface Vertex {
    readonly declaration: Declaration;
    next?: readonly Vertex[];
    /** The last count that met it. Thousands of counts then need no set each. */
    round: number;
  }
  const vertices = new Map<Declaration, Vertex>();
  const vertexOf = (declaration: Declaration): Vertex => {
    const vertex = vertices.get(declaration) ?? { declaration, round: 0 };
    vertices.set(declaration, vertex);
    return vertex;
  };
  let round = 0;
  return (roots) => {
    round++;
    let count = 0;
    const pending = roots.map(vertexOf);
    for (let vertex = pending.pop(); vertex; vertex = pending.pop()) {
      if (vertex.round === round) continue;
      vertex.round = round;
      const { declaration } = vertex;
      if (!ownerOf(declaration)) count++;
      vertex.next ??= broughtBy(declaration).map(vertexOf);
      for (const next of vertex.next) if (next.round !== round) pending.push(next);
    }
    return count;
  };
}
