import { lowerFirst, upperFirst } from "../../model/words.ts";
import { identifierParts } from "../common/identifiers.ts";
import { INHERITED_MEMBERS, KEYWORDS, words } from "./reserved-words.ts";

const RENAMED_KEYS = new Map([
  ["id", "identifier"],
  ["description", "description_text"],
]);

/** Plank adds `Property` to these even inside a longer name, as in `isClassPropertySet`. */
const CAPITALISED_KEYWORDS = words("BOOL Class IMP NO NULL Protocol SEL YES");

/** The same keys come up in model after model. */
function remembering(nameFor: (parts: readonly string[]) => string): (key: string) => string {
  const known = new Map<string, string>();
  return (key) => {
    let name = known.get(key);
    if (name === undefined) {
      name = nameFor(identifierParts(RENAMED_KEYS.get(key.toLowerCase()) ?? key));
      known.set(key, name);
    }
    return name;
  };
}

/** The property that a JSON key gives, unless an earlier field of the model has taken that name. */
export const objcPropertyName = remembering(([first = "field", ...rest]) => {
  const name = lowerFirst(first) + rest.map((part) => (part === "url" ? "URL" : upperFirst(part))).join("");
  if (/^\p{Nd}/u.test(name)) return `field${name}`;
  return KEYWORDS.has(name) || INHERITED_MEMBERS.has(name) ? `${name}Property` : name;
});

/** A key or an enum case as it stands inside a longer name. It may be empty. */
export const nameInside = remembering((parts) => {
  const name = parts.map(upperFirst).join("");
  return CAPITALISED_KEYWORDS.has(name) ? `${name}Property` : name;
});
