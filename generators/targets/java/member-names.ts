import type { Enum, Model } from "../../model/graph.ts";
import { extrasOf, jsonFields } from "../../model/queries.ts";
import { lowerFirst, upperFirst } from "../../model/words.ts";
import { identifierParts } from "../common/identifiers.ts";
import { NamePool } from "../common/name-pool.ts";

/** Java's keywords and literals, and the four contextual words that Plank also avoids. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends final
  finally float for goto if implements import instanceof int interface long native new package private protected public
  return short static strictfp super switch synchronized this throw throws transient try void volatile while
  true false null exports module requires var`.split(/\s+/),
);

export const EXTRAS_NAME = "additionalProperties";

/** Each JSON key's name, as its accessors spell it after `get` and `set` but for the first letter. */
export function javaFieldNames(model: Model): ReadonlyMap<string, string> {
  const accessors = new NamePool(["Class", ...(extrasOf(model) ? [upperFirst(EXTRAS_NAME)] : [])]);
  const family = (name: string): string[] => [upperFirst(name), `${upperFirst(name)}IsSet`];
  return new Map(jsonFields(model).map(({ key }) => [key, accessors.claim(fieldName(key), family)]));
}

function fieldName(key: string): string {
  const parts = identifierParts(key.toLowerCase() === "id" ? "uid" : key);
  // Plank counts a leading underscore as an empty first word, so `_default` gives `getDefault`.
  const [first = "field", ...rest] = /^_+[A-Za-z]/.test(key) ? ["", ...parts] : parts;
  const name = lowerFirst(first) + rest.map((part) => (part === "url" ? "URL" : upperFirst(part))).join("");
  if (/^\p{Nd}/u.test(name)) return `field${name}`;
  return KEYWORDS.has(name) ? `${name}Property` : name;
}

/** As in Plank, a case's name is put in capitals and not split into words. */
export function caseNames({ cases }: Enum): string[] {
  const constants = new NamePool();
  return cases.map(({ name }) => {
    const wanted = identifierParts(name).join("_").toUpperCase() || (name === "" ? "EMPTY" : "VALUE");
    return constants.claim(/^\p{Nd}/u.test(wanted) ? `VALUE_${wanted}` : wanted);
  });
}
