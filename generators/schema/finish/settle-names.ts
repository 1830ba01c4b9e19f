import { type Diagnostic, warning } from "../../model/diagnostics.ts";
import type { Declaration } from "../../model/graph.ts";
import { dependenciesOf } from "../../model/queries.ts";
import type { Settings } from "../../model/settings.ts";
import { nameKey, pascalCase } from "../../model/words.ts";
import type { Body } from "../api/operations.ts";
import { stemOf } from "../files/documents.ts";
import { isInDefinition } from "../files/recognise.ts";
import { type JsonNode, member } from "../text/json-node.ts";
import { titleOf } from "../types/keywords.ts";
import type { Origin } from "../types/reading.ts";
import { type Entry, ownTitle } from "./candidate-names.ts";
import { Namer } from "./namer.ts";
import { bodyAround, Positions } from "./position.ts";
import { applyRenames, type Unread } from "./renames.ts";
import { shortened } from "./shorten.ts";

export interface NamingContext {
  readonly settings: Settings;
  readonly bodies: ReadonlyMap<JsonNode, Body>;
  readonly unread: Unread;
}

export interface NamingFault {
  /** Nothing for a fault of the config's. */
  readonly about?: Declaration;
  readonly diagnostic: Diagnostic;
}

/** Gives each declaration its name and owner. Outer ones are named first, since inner ones are named after them. */
export function settleNames(
  origins: ReadonlyMap<Declaration, Origin>,
  context: NamingContext,
): { faults: NamingFault[]; unmatched: readonly string[] } {
  const { settings, bodies, unread } = context;
  const positions = new Positions(origins, bodies);
  const entries = new Map<Declaration, Entry>();
  for (const [declaration, origin] of origins) {
    const { node } = origin;
    const position = positions.of(declaration, origin);
    const body = entries.get(position.holder ?? declaration)?.body ?? bodyAround(node, bodies);
    const goesByTitle = !body && !(settings.names === "keys" && isInDefinition(node));
    entries.set(declaration, { declaration, node, position, body, goesByTitle });
  }
  const namer = new Namer(sharedDeclarations(entries));
  const tiers = tiersOf(entries);
  for (const tier of tiers) namer.nameAll(tier);
  const ordered = tiers.flat();
  const { renamed, problems, unmatched } = applyRenames(ordered, namer.fullNames, settings, unread);
  const lost = ordered.flatMap((entry) => (renamed.has(entry.declaration) ? [] : lostTitle(entry)));
  for (const { declaration } of ordered) declaration.name = shortened(declaration.name);
  return { faults: [...problems.map((diagnostic) => ({ diagnostic })), ...lost], unmatched };
}

/**
 * An earlier tier keeps a name that both want: a file named after its title, any file, a definition, inner types.
 * Operations' bodies come after all of those, so that picking one renames nothing.
 */
function tiersOf(entries: ReadonlyMap<Declaration, Entry>): Entry[][] {
  const [ofSchemas, ofBodies]: [Entry[][], Entry[][]] = [[], []];
  for (const entry of entries.values()) {
    let [depth, top] = [0, entry];
    for (let holder = top.position.holder; holder && depth <= entries.size; depth++) {
      top = entries.get(holder) ?? top;
      holder = entries.get(holder)?.position.holder;
    }
    const tier = depth > 0 || entry.node.parent ? depth + 2 : Number(!isNamedLikeItsFile(entry.node));
    const tiers = top.body ? ofBodies : ofSchemas;
    tiers[tier] ??= [];
    tiers[tier].push(entry);
  }
  return [...ofSchemas, ...ofBodies].filter(Boolean);
}

function isNamedLikeItsFile(root: JsonNode): boolean {
  const stem = stemOf(root.source.path);
  return nameKey(titleOf(root) ?? stem) === nameKey(stem);
}

/** Inner types that something besides their holder uses, and that so need a file of their own. */
function sharedDeclarations(entries: ReadonlyMap<Declaration, Entry>): Set<Declaration> {
  const shared = new Set<Declaration>(entries.keys());
  const users = new Map<Declaration, Declaration[]>();
  for (const user of entries.keys()) {
    for (const used of dependenciesOf(user)) {
      if (used.kind !== "model") users.set(used, [...(users.get(used)?.slice(0, 1) ?? []), user]);
    }
  }
  for (const [used, [user, another]] of users) {
    if (!another && user === entries.get(used)?.position.holder) shared.delete(used);
  }
  return shared;
}

function lostTitle(entry: Entry): NamingFault[] {
  const { declaration, node, position } = entry;
  const title = entry.goesByTitle ? ownTitle(entry) : undefined;
  if (title === undefined || title === declaration.name) return [];
  // Then the title was surely meant for the holder, and its loss is no news.
  if (position.holder && nameKey(position.holder.name) === nameKey(title)) return [];
  const message = `another type is also titled "${title}", so this one is named ${pascalCase(declaration.name)}`;
  const hint = 'Give it a title of its own, or choose its name with "rename" in the config.';
  return [{ about: declaration, diagnostic: warning(member(node, "title"), message, hint) }];
}
