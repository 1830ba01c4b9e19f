import type { Enum, Model, Union } from "../../model/graph.ts";
import { jsonFields } from "../../model/queries.ts";
import { upperFirst, wordsOf } from "../../model/words.ts";
import { identifierParts } from "../common/identifiers.ts";
import { NamePool } from "../common/name-pool.ts";

/** Keywords, and the contextual words that would be misread at the start of an expression or a parameter. */
const KEYWORDS = new Set(
  `any as associatedtype async await borrow borrowing break case catch class consume consuming continue copy default
  defer deinit do each else enum extension fallthrough false fileprivate for func guard if import in inout internal is
  isolated let nil operator precedencegroup private protocol public repeat rethrows return sending some static struct
  subscript super switch throw throws true try typealias unsafe var where while`.split(/\s+/),
);

/** Words that Swift's naming guidelines put in one case throughout. */
const ACRONYM = /^(api|css|html|https?|id|ip|json|pdf|sql|uri|url|utc|uuid|xml)(s?)$/;

export const EXTRAS_NAME = "additionalProperties";

/** Backticks do not help with the first two. The rest are members that every generated type has. */
const TAKEN = ["self", "init", "hashValue"];
const TAKEN_IN_MODELS = new Set([
  ...TAKEN,
  ...["debugDescription", "customMirror", "unknownValues", "isUnrecognizedSubtype", EXTRAS_NAME],
]);
/** `.none` and `.some` would mean Optional's wherever the field is optional. */
const TAKEN_IN_ENUMS = new Set([
  ...TAKEN,
  ...["none", "some", "unrecognized", "rawValue", "allCases", "isRecognized", "orDefault"],
]);

export function escaped(name: string): string {
  return KEYWORDS.has(name) ? `\`${name}\`` : name;
}

/** Leaves out the one letter that Swift refuses in a name. */
export function withSwiftLetters(text: string): string {
  return text.replaceAll("\u2e2f", "");
}

/** `image_url`, `ImageUrl` and `IMAGE_URL` all give `imageURL`. It may be empty or start with a digit. */
function camelCase(text: string): string {
  const isShouted = !/\p{Ll}/u.test(text);
  const words = identifierParts(withSwiftLetters(text)).flatMap((part) =>
    /^(?:[a-z\d]+|[A-Z]+s)$/.test(part) ? [part] : wordsOf(part),
  );
  return words.reduce((name, word) => {
    const lower = word.toLowerCase();
    if (name === "") return lower;
    const [, acronym, plural] = ACRONYM.exec(lower) ?? [];
    if (acronym) return name + acronym.toUpperCase() + plural;
    return name + (/\d$/.test(name) && /^\d/.test(word) ? "_" : "") + upperFirst(isShouted ? lower : word);
  }, "");
}

function memberName(text: string, noun: string, taken: ReadonlySet<string>): string {
  const name = camelCase(text) || (text === "" ? "empty" : noun);
  if (/^\p{Nd}/u.test(name)) return noun + name;
  return taken.has(name) ? `${name}Value` : name;
}

/** Each JSON key's property, without backticks. Of two keys with one name, the later gains a number. */
export function propertyNames(model: Model): ReadonlyMap<string, string> {
  const pool = new NamePool();
  const fields = jsonFields(model).map(({ key, objc }) => {
    const wanted = memberName(key, "field", TAKEN_IN_MODELS);
    // An edit writes down which of the two has which number, so that neither is renamed.
    const isPinned = objc.name?.startsWith(wanted) && /^\d*$/.test(objc.name.slice(wanted.length));
    return { key, wanted, pinned: isPinned && objc.name ? pool.claim(objc.name) : undefined };
  });
  return new Map(fields.map(({ key, wanted, pinned }) => [key, pinned ?? pool.claim(wanted)]));
}

/** The cases of an enum or an ADT, as code writes them. */
export function caseNames(type: Enum | Union): string[] {
  const pool = new NamePool();
  const texts = type.kind === "enum" ? type.cases.map(({ name }) => name) : type.variants.map(({ label }) => label);
  return texts.map((text) => escaped(pool.claim(memberName(text, "value", TAKEN_IN_ENUMS))));
}
