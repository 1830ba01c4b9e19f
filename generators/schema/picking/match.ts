import { posix } from "node:path";
import { nameKey, pascalCase } from "../../model/words.ts";
import type { Operation } from "../api/operations.ts";
import { keyOf } from "../files/recognise.ts";
import { withoutHost } from "../finish/position.ts";
import type { JsonNode } from "../text/json-node.ts";
import { titleOf } from "../types/keywords.ts";
import type { Catalog } from "./catalog.ts";

/** A model or an operation, and the names by which `include` may ask for it. */
export interface Offer {
  readonly names: readonly string[];
  /** From the schemas folder. */
  readonly file: string;
  readonly schemas: readonly JsonNode[];
  readonly operation?: Operation;
  readonly isBody?: boolean;
}

export function offersOf({ units, operations, settings, documents }: Catalog): Offer[] {
  const files = new Map<string, string>();
  const fileOf = ({ source: { path } }: JsonNode): string => {
    if (!files.has(path)) files.set(path, posix.relative(documents.lookup.schemasFolder ?? ".", path));
    return files.get(path) ?? path;
  };
  const models = Array.from(units.values(), ({ node, body }): Offer => {
    const title = settings.names === "titles" || !node.parent ? titleOf(node) : undefined;
    const names = body ? [pascalCase(body.name)] : [withoutHost(keyOf(node)), ...(title ? [title] : [])];
    return { names, file: fileOf(node), schemas: [node], isBody: body !== undefined };
  });
  const calls = operations.map((operation): Offer => {
    const { id, route, node, bodies } = operation;
    const schemas = bodies.map((body) => body.node);
    return { names: id === undefined ? [route] : [id, route], file: fileOf(node), schemas, operation };
  });
  return [...calls, ...models];
}

/**
 * What one entry of `include` asks for. It is a name, a file, or `file#name`, each perhaps with `*`. A name is tried
 * as spelt, and only then without regard to case and separators.
 */
export function matchOffers(
  offers: readonly Offer[],
  entry: string,
  rename: Readonly<Record<string, string>>,
): Offer[] {
  const [, file, name] = /^([^#]*\.(?:jsonc?|ya?ml|(?:json)?schema))(?:#(.*))?$/is.exec(entry) ?? [];
  const byName = matchName(offers, entry, rename);
  if (file === undefined || byName.length > 0) return byName;
  const isFile = matcher(file.replaceAll("\\", "/"));
  const inFile = offers.filter((offer) => isFile(offer.file));
  return name === undefined
    ? inFile.filter((each) => !each.operation && !each.isBody)
    : matchName(inFile, name, rename);
}

function matchName(offers: readonly Offer[], entry: string, rename: Readonly<Record<string, string>>): Offer[] {
  const isSpelt = matcher(entry);
  const isLoose = matcher(entry.split("*").map(nameKey).join("*"));
  const isPattern = entry.includes("*");
  // `*song*` is not meant for every operation below /songs.
  const namesOf = ({ names, operation }: Offer): readonly string[] =>
    operation?.id !== undefined && !/[ /]/.test(entry) ? [operation.id] : names;
  const tests = [
    (name: string, isModel: boolean): boolean => isSpelt(name) || (isPattern && isModel && isSpelt(pascalCase(name))),
    (name: string): boolean => /[\p{L}\p{N}]/u.test(entry) && isLoose(nameKey(name)),
  ];
  for (const test of tests) {
    const found = offers.filter((offer) => namesOf(offer).some((name) => test(name, !offer.operation)));
    const oldNames = Object.keys(rename).filter((from) => test(rename[from] ?? "", true));
    const renamed = oldNames.flatMap((from) => matchName(offers, from, {}).filter(({ operation }) => !operation));
    if (found.length + renamed.length > 0) return [...new Set([...found, ...renamed])];
  }
  return [];
}

/** `*` stands for any text. */
function matcher(pattern: string): (text: string) => boolean {
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === undefined) return (text) => text === pattern;
  return (text) => {
    if (!text.startsWith(first)) return false;
    let at = first.length;
    for (const piece of rest) {
      if (!text.includes(piece, at)) return false;
      at = text.indexOf(piece, at) + piece.length;
    }
    return at <= text.length - last.length && text.endsWith(last);
  };
}
