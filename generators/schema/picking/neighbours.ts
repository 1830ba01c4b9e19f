import { posix } from "node:path";
import { nameKey } from "../../model/words.ts";
import { stemOf } from "../files/documents.ts";
import { keyOf } from "../files/recognise.ts";
import { withoutHost } from "../finish/position.ts";
import { groupBy } from "../group.ts";
import type { Catalog, Unit } from "./catalog.ts";

/**
 * The picked units, and the others that must be read for those to come out as in a whole run: the ones whose names
 * may clash with theirs, and the ones that extend, list or borrow from any of these. `mayRead` rules units out.
 */
export function withNeighbours(catalog: Catalog, picked: Iterable<Unit>, mayRead: (unit: Unit) => boolean): Set<Unit> {
  const units = [...catalog.units.values()].filter(mayRead);
  const stems = new Stems(units, catalog);
  const renamed = Object.entries(catalog.settings.rename).flat();
  const found = new Set([...picked, ...renamed.flatMap((name) => stems.take(nameKey(name)))]);
  for (const unit of found) for (const stem of stems.of(unit)) for (const rival of stems.take(stem)) found.add(rival);

  const used = new Set(found);
  const links = units.flatMap((user) => user.links.map(({ target, isOutermost }) => ({ user, target, isOutermost })));
  const users = groupBy(links, ({ target }) => [catalog.unitAround(target)]);
  for (const unit of used) {
    for (const { user, isOutermost } of users.get(unit) ?? []) {
      found.add(user);
      if (isOutermost) used.add(user);
    }
  }
  return found;
}

/** Stems are filed under this many of their first characters. */
const START = 4;

/** Every name in a unit starts with one of its stems, so two names can clash only if one stem starts the other. */
class Stems {
  private readonly byUnit = new Map<Unit, string[]>();
  private readonly byStem: ReadonlyMap<string, Unit[]>;
  private readonly byStart: ReadonlyMap<string, string[]>;
  private readonly asked = new Set<string>();

  constructor(units: readonly Unit[], { settings, documents }: Catalog) {
    const folders = documents.given.flatMap(({ path }) => posix.dirname(path).split("/"));
    const files = new Set(units.flatMap(({ node }) => (node.parent ? node.source.path : [])));
    const scopes = new Set([...new Set(folders), ...Array.from(files, stemOf)].map(nameKey));
    scopes.delete("");
    for (const unit of units) {
      const { node, body, titles } = unit;
      const goesByTitle = !body && (settings.names === "titles" || !node.parent);
      const words = [body?.name ?? withoutHost(keyOf(node)), ...(goesByTitle ? titles : [])];
      const stems = new Set(words.map(nameKey));
      // A type that loses its name gets its file's or folder's in front, which may be another's name again.
      for (const stem of stems) {
        for (const scope of scopes)
          if (stem.length > scope.length && stem.startsWith(scope)) stems.add(stem.slice(scope.length));
      }
      stems.delete("");
      this.byUnit.set(unit, [...stems]);
    }
    this.byStem = groupBy(units, (unit) => this.of(unit));
    this.byStart = groupBy(this.byStem.keys(), (stem) => [stem.slice(0, START)]);
  }

  of(unit: Unit): readonly string[] {
    return this.byUnit.get(unit) ?? [];
  }

  /** The units with a stem that starts this one or starts with it; nothing the second time. */
  take(stem: string): Unit[] {
    if (this.asked.has(stem)) return [];
    this.asked.add(stem);
    const shorter = Array.from({ length: stem.length }, (_, end) => stem.slice(0, end));
    const alike = stem.length < START ? [...this.byStem.keys()] : (this.byStart.get(stem.slice(0, START)) ?? []);
    const related = [
      ...shorter.filter((start) => goesOn(start, stem)),
      ...alike.filter((other) => other.startsWith(stem) && goesOn(stem, other)),
    ];
    return related.flatMap((each) => this.byStem.get(each) ?? []);
  }
}

/** `Model12` is nothing inside `Model1`. */
function goesOn(start: string, whole: string): boolean {
  return !/^\d\d$/.test(whole.slice(start.length - 1, start.length + 1));
}
