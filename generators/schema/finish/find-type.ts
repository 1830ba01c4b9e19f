import type { Declaration } from "../../model/graph.ts";
import { ownerOf } from "../../model/queries.ts";
import { nameKey } from "../../model/words.ts";
import { isNamed, keyOf } from "../files/recognise.ts";
import { groupBy } from "../group.ts";
import { titleOf } from "../types/keywords.ts";
import type { Entry } from "./candidate-names.ts";
import { shortened } from "./shorten.ts";

export type FullNames = ReadonlyMap<Declaration | undefined, string>;

export function hasFile({ declaration }: Entry): boolean {
  return !ownerOf(declaration);
}

/** A type answers to its name; failing that, a root or a definition answers to its key and its title. */
export function finder(entries: readonly Entry[], names: FullNames): (text: string) => Entry[] {
  const named = entries.filter(({ node, position }) => !position.holder && isNamed(node));
  const nameOf = ({ declaration }: Entry): string => shortened(names.get(declaration) ?? "");
  const ways = [
    // A key such as `checkout.session` is plainly no class name, and tells its type from `checkout_session`.
    indexBy(named, ({ node }) => (/^[A-Z][A-Za-z\d]*$/.test(keyOf(node)) ? undefined : keyOf(node)), String),
    indexBy(entries.filter(hasFile), nameOf, nameKey),
    indexBy(entries, nameOf, nameKey),
    indexBy(named, ({ node }) => keyOf(node), nameKey),
    indexBy(named, ({ node }) => titleOf(node), nameKey),
  ];
  return (text) => ways.map((way) => way(text)).find((found) => found.length > 0) ?? [];
}

function indexBy(
  entries: readonly Entry[],
  textOf: (entry: Entry) => string | undefined,
  fold: (text: string) => string,
): (text: string) => Entry[] {
  const index = groupBy(entries, (entry) => [textOf(entry) ?? []].flat().map(fold));
  return (text) => index.get(fold(text)) ?? [];
}
