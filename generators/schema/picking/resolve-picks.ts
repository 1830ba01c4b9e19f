import { type Diagnostic, error, isError, type Place, type Where, warning } from "../../model/diagnostics.ts";
import { ownerOf } from "../../model/queries.ts";
import type { ConfigEntry } from "../../model/settings.ts";
import { didYouMean } from "../../model/suggest.ts";
import { nameKey, pascalCase } from "../../model/words.ts";
import type { PickRequest } from "../files/documents.ts";
import type { JsonNode } from "../text/json-node.ts";
import type { Catalog } from "./catalog.ts";
import { Matcher } from "./match.ts";
import { type Offer, offersOf } from "./offers.ts";
import { readTogether } from "./read-units.ts";

/** An entry of `include`, or a name from the command line, and the schemas that it asks for. */
export interface Wish {
  readonly text: string;
  readonly where: Where;
  readonly schemas: readonly JsonNode[];
}

export interface Picks {
  readonly wishes: readonly Wish[];
  readonly problems: readonly Diagnostic[];
  readonly unmatched: readonly ConfigEntry[];
}

/** Finds what the command line asks for, or else the config. */
export function resolvePicks(catalog: Catalog, pick: PickRequest | undefined): Picks {
  const { include = [], rename, placeOf } = catalog.settings;
  const matcher = new Matcher(offersOf(catalog), rename);
  const problems: Diagnostic[] = [];
  const unmatched: ConfigEntry[] = [];
  let settled: Matcher | undefined;
  const wish = (text: string, place?: Place): Wish => {
    const where = place ?? catalog.documents.lookup.schemasFolder;
    let found = matcher.match(text);
    if (found.length === 0) {
      settled ??= new Matcher(settledNames(catalog), {});
      found = settled.match(text);
    }
    if (found.length === 0) {
      unmatched.push({ list: "include", text });
      problems.push(notFound(text, where, [...matcher.offers, ...(settled?.offers ?? [])]));
    }
    for (const { operation } of found) problems.push(...(operation?.problems ?? []));
    return { text, where, schemas: found.flatMap(({ schemas }) => schemas) };
  };
  const entries = pick?.files.length === 0 ? [] : include;
  const configured = entries.map((text) => wish(text, placeOf?.({ list: "include", text })));
  const wishes = pick ? pick.names.map((text) => wish(text)) : configured;
  for (const file of pick?.files ?? []) {
    // Of a file that `include` picks from, only those; of another, all.
    const isInFile = ({ source }: JsonNode): boolean => source.path === file;
    const included = configured.flatMap(({ schemas }) => schemas.filter(isInFile));
    const named = [...catalog.units.values()].flatMap(({ node, body }) => (!body && isInFile(node) ? node : []));
    wishes.push({ text: "*", where: file, schemas: included.length > 0 ? included : named });
  }
  return {
    wishes,
    unmatched,
    problems: [...problems, ...unreadable(catalog, problems.some(isError), pick?.files ?? [])],
  };
}

/** The names that only reading shows: those of inner types, and of rivals that gave way. */
function settledNames(catalog: Catalog): Offer[] {
  const units = [...catalog.units.values()];
  const { leftOut, pass } = readTogether(catalog, new Set(units), [], units);
  return leftOut.flatMap((declaration): Offer[] => {
    let origin = pass.reader.origins.get(declaration);
    if (ownerOf(declaration)) return [];
    // A type that combines several schemas exists only as its holder's field.
    while (origin?.holder) origin = pass.reader.origins.get(origin.holder.model);
    return origin
      ? [{ kind: "model", names: [pascalCase(declaration.name)], file: "", node: origin.node, schemas: [origin.node] }]
      : [];
  });
}

function notFound(text: string, where: Where, offers: readonly Offer[]): Diagnostic {
  const names = offers.flatMap((offer) => offer.names);
  const bare = text.replaceAll("*", "");
  const longer = names.filter((name) => nameKey(bare).length > 2 && nameKey(name).includes(nameKey(bare)));
  const [shortest] = longer.sort((a, b) => a.length - b.length);
  const hint =
    didYouMean(bare, [...names, ...new Set(offers.map(({ file }) => file))]) ??
    (shortest && `Did you mean "${shortest}"?`);
  const message = `no model or operation ${text.includes("*") ? "matches" : "is called"} "${text}"`;
  return error(where, message, hint);
}

/** A file that does not parse stops the run only if it may be why a name was not found. */
function unreadable({ documents }: Catalog, isNameMissing: boolean, named: readonly string[]): Diagnostic[] {
  return documents.given.flatMap(({ path, root, diagnostics }) => {
    if (root) return [];
    if (isNameMissing || named.includes(path)) return diagnostics;
    return warning(path, `nothing is picked from this file, as it does not parse: ${diagnostics.at(-1)?.message}`);
  });
}
