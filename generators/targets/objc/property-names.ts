import { lowerFirst, remembering, upperFirst } from "../../model/words.ts";
import { identifierParts } from "../common/identifiers.ts";
import { INHERITED_MEMBERS, KEYWORDS, words } from "./reserved-words.ts";

const RENAMED_KEYS = new Map([
  ["id", "identifier"],
  ["description", "description_text"],
]);

/** Plank adds `Property` to these even inside a longer name, as in `isClassPropertySet`. */
const CAPITALISED_KEYWORDS = words("BOOL Class IMP NO NULL Protocol SEL YES");

function partsOf(key: string): string[] {
  return identifierParts(RENAMED_KEYS.get(key.toLowerCase()) ?? key);
}

/** The property that a JSON key gives, unless an earlier field of the model has taken that name. */
export const objcPropertyName = remembering((key) => {
  const [first = "field", ...rest] = partsOf(key);
  const name = lowerFirst(first) + rest.map((part) => (part === "url" ? "URL" : upperFirst(part))).join("");
  if (/^\p{Nd}/u.test(name)) return `field${name}`;
  return KEYWORDS.has(name) || INHERITED_MEMBERS.has(name) ? `${name}Property` : name;
});

/** A key or an enum case as it stands inside a longer name. It may be empty. */
export const nameInside = remembering((key) => {
  const name = partsOf(key).map(upperFirst).join("");
  return CAPITALISED_KEYWORDS.has(name) ? `${name}Property` : name;
});
