import { type Diagnostic, hasErrors, warning } from "../../model/diagnostics.ts";
import type { GraphReading } from "../build-graph.ts";
import type { PickRequest } from "../files/documents.ts";
import type { Catalog, Unit } from "./catalog.ts";
import { withNeighbours } from "./neighbours.ts";
import { readAlone, readTogether, type UnitReading } from "./read-units.ts";
import { resolvePicks, type Wish } from "./resolve-picks.ts";

/**
 * Reads only what is picked, in two passes. The first reads it alone, and so meets just its own faults. The second
 * reads it with its neighbours, so that it comes out the same whatever else is picked.
 */
export function readPicked(catalog: Catalog, pick: PickRequest | "editable" | undefined): GraphReading {
  const { settings, documents } = catalog;
  const { wishes, problems, unmatched } = resolvePicks(catalog, pick === "editable" ? undefined : pick);
  const named = pick === "editable" ? [...catalog.units.values()].flatMap(({ node, body }) => (body ? [] : node)) : [];
  const asked = new Set([...named, ...wishes.flatMap(({ schemas }) => schemas)]);
  const picks = [...asked];
  // With no `include` a whole run reads no body, so none may have a say but those asked for.
  const readable = [...catalog.units.values()].filter(({ node, body }) => !body || settings.include || asked.has(node));

  const isEverything = readable.every(({ node }) => asked.has(node));
  // Edits take their faults from a reading of what is included, so one pass will do for them.
  const alone = isEverything || pick === "editable" ? undefined : readAlone(catalog, picks, readable);
  const met = alone ? unitsMet(catalog, alone) : readable.filter(({ node }) => asked.has(node));
  const units = isEverything ? new Set(readable) : withNeighbours(catalog, readable, met);
  const together = readTogether(catalog, units, picks, readable);

  const { pass } = alone ?? together;
  const { fileDependencies, references } = pass;
  const files = new Set([...picks.flatMap(({ source }) => documents.find(source.path) ?? []), ...pass.used]);
  const faults = [...problems, ...[...files].flatMap(({ diagnostics }) => diagnostics), ...pass.diagnostics];
  const { declarations, leftOut, naming } = together;
  const diagnostics = [
    ...faults,
    ...naming,
    ...(hasErrors(faults) ? [] : wishes.flatMap((wish) => idle(wish, together))),
  ];
  return {
    graph: { declarations, leftOut, settings },
    diagnostics,
    fileDependencies,
    references,
    combinedFiles: pass.reader.combinedFiles,
    unmatched: [...unmatched, ...together.unmatched],
  };
}

function unitsMet(catalog: Catalog, { pass, types }: UnitReading): Unit[] {
  const origins = Array.from(pass.reader.origins.values(), ({ node }) => node);
  return [...types.keys(), ...origins, ...pass.references.values()].flatMap((node) => catalog.unitAround(node) ?? []);
}

function idle({ text, where, schemas }: Wish, { types }: UnitReading): Diagnostic[] {
  if (text.includes("*") || schemas.some((node) => types.get(node)?.length)) return [];
  const reason = schemas.length === 0 ? "it has no JSON or form body" : "it holds only plain values";
  return [warning(where, `"${text}" gives no model: ${reason}`)];
}
