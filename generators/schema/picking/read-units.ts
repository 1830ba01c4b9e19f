import type { Declaration, Model } from "../../model/graph.ts";
import { isNamed, keyOf } from "../files/recognise.ts";
import { type Finished, finishGraph } from "../finish/finish-graph.ts";
import { Pass } from "../pass.ts";
import type { JsonNode } from "../text/json-node.ts";
import { titleOf } from "../types/keywords.ts";
import type { Catalog, Unit } from "./catalog.ts";

export interface UnitReading extends Finished {
  readonly pass: Pass;
  /** What each schema that was read is or holds. */
  readonly types: ReadonlyMap<JsonNode, readonly Declaration[]>;
}

/** Reads the schemas, all that they refer to, and the descendants of each model that has a discriminator. */
export function readAlone(catalog: Catalog, picks: readonly JsonNode[], bodies: readonly Unit[]): UnitReading {
  const pass = new Pass(catalog.resolver, catalog.settings);
  const { reader } = pass;
  const declared = new Map(picks.map((node) => [node, pass.declare(node, isBody(catalog, node))]));
  reader.completeAll();
  const parents = new Set<JsonNode>();
  // Both iterators also visit what is added meanwhile.
  for (const [declaration] of reader.discriminators) {
    const node = declaration.kind === "model" ? reader.origins.get(declaration)?.node : undefined;
    const line = new Set(node && !parents.has(node) ? [node] : []);
    for (const parent of line) {
      parents.add(parent);
      for (const child of childrenOf(catalog, parent)) if (!parents.has(child)) line.add(child);
    }
    for (const each of line) reader.read([each]);
    reader.completeAll();
  }
  return finish(catalog, pass, declared, picks, bodies);
}

function childrenOf(catalog: Catalog, parent: JsonNode): JsonNode[] {
  const links = catalog.linksInto(catalog.unitAround(parent));
  return links.flatMap(({ user, link }) => (!user.body && link.target === parent && link.child) || []);
}

/**
 * Reads the units in the order of a whole run. A named model that is not among them stays empty, since its fields
 * bear on nothing that is picked.
 */
export function readTogether(
  catalog: Catalog,
  units: ReadonlySet<Unit>,
  picks: readonly JsonNode[],
  bodies: readonly Unit[],
): UnitReading {
  const pass = new Pass(catalog.resolver, catalog.settings);
  const isWanted = (model: Model): boolean => {
    const origin = pass.reader.origins.get(model);
    const unit = origin && !origin.holder && isNamed(origin.node) ? catalog.units.get(origin.node) : undefined;
    return !unit || units.has(unit);
  };
  const declared = new Map<JsonNode, Declaration[]>();
  let file: unknown;
  for (const unit of catalog.units.values()) {
    if (!units.has(unit)) continue;
    const { node, body } = unit;
    if (file !== (body ? "bodies" : node.source)) pass.reader.completeAll(isWanted);
    file = body ? "bodies" : node.source;
    declared.set(node, pass.declare(node, body !== undefined));
  }
  for (const node of picks) if (!declared.has(node)) declared.set(node, pass.declare(node));
  pass.reader.completeAll(isWanted);
  return finish(catalog, pass, declared, picks, bodies);
}

function finish(
  catalog: Catalog,
  pass: Pass,
  declared: ReadonlyMap<JsonNode, readonly Declaration[]>,
  picks: readonly JsonNode[],
  bodies: readonly Unit[],
): UnitReading {
  pass.end();
  const types = new Map(Array.from(declared, ([node, own]) => [node, own.length > 0 ? own : pass.heldBy(node)]));
  const hasRenames = Object.keys(catalog.settings.rename).length > 0;
  const unread = hasRenames ? [...catalog.units.values()].filter(({ node }) => !declared.has(node)) : [];
  const finished = finishGraph(pass, {
    named: [...types.values()].flat(),
    picked: picks.flatMap((node) => types.get(node) ?? []),
    bodies: new Map(bodies.flatMap(({ node, body }) => (body ? [[node, body]] : []))),
    unread: {
      bodies: unread.flatMap(({ body }) => body?.name ?? []),
      schemas: unread.flatMap(({ node, body }) => (body ? [] : [keyOf(node), titleOf(node) ?? []].flat())),
    },
  });
  return { ...finished, pass, types };
}

function isBody({ units }: Catalog, node: JsonNode): boolean {
  return units.get(node)?.body !== undefined;
}
