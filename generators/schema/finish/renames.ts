import { type Diagnostic, error } from "../../model/diagnostics.ts";
import type { Declaration, Enum, Union } from "../../model/graph.ts";
import { ownerOf } from "../../model/queries.ts";
import type { Settings } from "../../model/settings.ts";
import { didYouMean } from "../../model/suggest.ts";
import { nameKey, pascalCase } from "../../model/words.ts";
import type { Draft } from "../types/reading.ts";
import type { Entry } from "./candidate-names.ts";
import { type FullNames, finder, hasFile } from "./find-type.ts";

/** The names of what was not read. `rename` may mention a body all the same, and a schema may be a near miss. */
export interface Unread {
  readonly bodies: readonly string[];
  readonly schemas: readonly string[];
}

/**
 * Applies the config's `rename` to settled names, so that it changes no others but those of the types inside.
 * `entries` has holders before what they hold.
 */
export function applyRenames(
  entries: readonly Entry[],
  oldNames: FullNames,
  settings: Settings,
  unread: Unread,
): { renamed: ReadonlySet<Declaration>; problems: Diagnostic[]; unmatched: string[] } {
  const renames = Object.entries(settings.rename);
  const chosen = new Map<Declaration, string>();
  const problems: Diagnostic[] = [];
  if (renames.length === 0) return { renamed: new Set(), problems, unmatched: [] };
  const refuse = (from: string, message: string, hint?: string): unknown =>
    problems.push(error(settings.placeOf?.({ list: "rename", text: from }), message, hint));
  const shown = ({ declaration }: Entry): string => pascalCase(oldNames.get(declaration) ?? "");

  const pending = new Map<string, string>();
  const find = finder(entries, oldNames);
  for (const [from] of renames) {
    const [only, ...others] = find(from);
    const rival = only && chosen.get(only.declaration);
    if (!only) pending.set(nameKey(from), from);
    else if (rival) refuse(from, `"${from}" and "${rival}" are the same type`, "Remove one of them.");
    else if (others.length === 0) chosen.set(only.declaration, from);
    else refuse(from, `"${from}" could mean several types`, `Name one: ${[only, ...others].map(shown).join(", ")}.`);
  }

  const newNames = new Map(oldNames);
  const hosts = new Map(entries.filter(hasFile).map(({ declaration }) => [nameKey(declaration.name), declaration]));
  for (const [key, host] of hosts) if (chosen.has(host)) hosts.delete(key);
  for (const entry of entries) {
    const { declaration } = entry;
    const derived = derivedName(entry, oldNames, newNames);
    // An inner type also answers to the name that it gets from its renamed holder.
    const from = chosen.get(declaration) ?? pending.get(nameKey(derived ?? ""));
    const name = from === undefined ? derived : settings.rename[from];
    if (name === undefined) continue;
    if (from !== undefined) {
      chosen.set(declaration, from);
      if (pending.get(nameKey(from)) === from) pending.delete(nameKey(from));
      if (ownerOf(declaration)) (declaration as Draft<Enum | Union>).owner = undefined;
    }
    const holder = hasFile(entry) ? hosts.get(nameKey(name)) : undefined;
    if (holder && holder !== declaration) {
      const hint = `Choose another name, or rename that one too. It is in ${holder.place.source.path}.`;
      if (from !== undefined) refuse(from, `"${from}" cannot be renamed ${name}: another type has that name`, hint);
      continue;
    }
    newNames.set(declaration, name);
    if (!hasFile(entry)) continue;
    if (hosts.get(nameKey(declaration.name)) === declaration) hosts.delete(nameKey(declaration.name));
    hosts.set(nameKey(name), declaration);
    declaration.name = name;
  }

  const unreadKeys = unread.bodies.map(nameKey);
  for (const [from, to] of renames) if (unreadKeys.includes(nameKey(from))) unreadKeys.push(nameKey(to));
  const unmatched = [...pending.values()].filter((from) => !unreadKeys.some((key) => nameKey(from).startsWith(key)));
  for (const from of unmatched) {
    const known = [...entries.map(shown), ...[...unread.bodies, ...unread.schemas].map(pascalCase)];
    refuse(from, `there is no type "${from}" to rename`, didYouMean(from, known));
  }
  return { renamed: new Set(chosen.keys()), problems, unmatched };
}

/** The name of an inner type whose holder has a new one, if it was named after that holder. */
function derivedName({ declaration, position }: Entry, oldNames: FullNames, newNames: FullNames): string | undefined {
  const [before, after] = [oldNames.get(position.holder), newNames.get(position.holder)];
  const name = oldNames.get(declaration) ?? "";
  return before !== after && name.startsWith(`${before}_`) ? after + name.slice(before?.length) : undefined;
}
