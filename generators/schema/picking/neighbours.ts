import { posix } from "node:path";
import { nameKey } from "../../model/words.ts";
import { stemOf } from "../files/documents.ts";
import { keyOf } from "../files/recognise.ts";
import { withoutHost } from "../finish/position.ts";
import { titleOf } from "../types/keywords.ts";
import type { Catalog, Unit } from "./catalog.ts";
import { combinersAmong } from "./combiners.ts";
import { Stems } from "./stems.ts";

/**
 * The picked units, and those of `units` that must be read for them to come out as in a whole run: the ones whose
 * names may clash with theirs, and the ones that extend, list or may borrow from any of these.
 */
export function withNeighbours(catalog: Catalog, units: readonly Unit[], picked: readonly Unit[]): Set<Unit> {
  const found = withRivals(catalog, units, picked);
  const used = new Set(found);
  const readable = new Set(units);
  for (const unit of used) {
    for (const { user, link } of catalog.linksInto(unit)) {
      if (!readable.has(user)) continue;
      found.add(user);
      if (link.isOutermost) used.add(user);
    }
  }
  for (const unit of combinersAmong(units, catalog)) found.add(unit);
  return found;
}

/** A rival's own name depends on its rivals in turn. A title inside it is wanted whatever the rival is called. */
function withRivals(catalog: Catalog, units: readonly Unit[], picked: readonly Unit[]): Set<Unit> {
  const { names, rename } = catalog.settings;
  const stemsOf = stemmer(catalog, units);
  const goesByTitle = ({ node, body }: Unit): boolean => !body && (names === "titles" || !node.parent);
  const outer = new Stems(units, (unit) => {
    const title = goesByTitle(unit) ? titleOf(unit.node) : undefined;
    const name = unit.body?.name ?? withoutHost(keyOf(unit.node));
    return stemsOf(title ? [name, title] : [name]);
  });
  const inner = new Stems(units.filter(goesByTitle), ({ outline }) => stemsOf(outline.titles));
  const wanted = [...new Set(picked)].flatMap((unit) => [...outer.of(unit), ...inner.of(unit)]);
  const stems = [...wanted, ...Object.entries(rename).flat().map(nameKey)];
  const found = new Set([...picked, ...stems.flatMap((stem) => [...outer.take(stem), ...inner.take(stem)])]);
  for (const unit of found) for (const stem of outer.of(unit)) for (const rival of outer.take(stem)) found.add(rival);
  return found;
}

/** A type that loses its name gets its file's or folder's in front, so a name that starts so also counts without it. */
function stemmer({ documents }: Catalog, units: readonly Unit[]): (words: readonly string[]) => string[] {
  const folders = new Set(documents.given.flatMap(({ path }) => posix.dirname(path).split("/")));
  const files = new Set(units.filter(({ node }) => node.parent).map(({ node }) => node.source.path));
  const scopes = [...new Set([...folders, ...Array.from(files, stemOf)].map(nameKey))];
  return (words) => {
    const keys = words.map(nameKey);
    if (keys.length === 1 && keys[0] && !scopes.some((scope) => keys[0]?.startsWith(scope))) return keys;
    const stems = new Set(keys);
    for (const stem of stems)
      for (const scope of scopes) if (stem.startsWith(scope)) stems.add(stem.slice(scope.length));
    stems.delete("");
    return [...stems];
  };
}
