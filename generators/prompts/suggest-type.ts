import type { SchemaSet } from "../edits/schema/schema-set.ts";
import { singular } from "../from-sample/infer/names.ts";
import { TYPE_WORDS } from "../model/type-expression.ts";
import { snakeCase } from "../model/words.ts";

function ending(words: string): RegExp {
  return new RegExp(`(?:^|_)(?:${words.replace(/\s+/g, "|")})$`);
}

/** The first that matches counts. */
const BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/^(?:is|has|can|should|was|did|allows?|needs|requires)_/, "boolean"],
  [ending("enabled disabled verified active visible hidden archived deleted featured required"), "boolean"],
  [/_on$|^(?:dob|birthday|birthdate|birth_date|date_of_birth)$/, "date"],
  [/_(?:at|date|time)$|^(?:date|timestamp|created|updated|modified)$/, "date-time"],
  [ending("url uri link href website homepage permalink"), "uri"],
  [ending("urls links"), "array<uri>"],
  [ending("email email_address"), "email"],
  [ending("emails"), "array<email>"],
  [ending("uuid guid"), "uuid"],
  [/^(?:num|number_of)_/, "integer"],
  [ending("count width height size index age year quantity qty position rank page limit offset priority"), "integer"],
  [ending("cents ms millis seconds minutes hours days bytes points views likes retries attempts pages"), "integer"],
  [ending("price amount total subtotal cost fee tax discount balance rate ratio percent percentage"), "number"],
  [ending("rating score weight distance duration progress latitude longitude lat lng lon"), "number"],
  [/^total_/, "integer"],
  [ending("status state"), "enum"],
  [ending("ids tags names keys labels keywords codes roles permissions scopes languages"), "array<string>"],
  [ending("metadata settings options preferences params attributes properties headers"), "map"],
  [ending("notes details instructions contents terms alias canvas"), "string"],
];

/** The type that a field's name hints at. For a plural such as `line_items`, its items may be a model yet to be made. */
export function suggestType(key: string, modelNamed: (name: string) => string | undefined): string {
  const name = snakeCase(key);
  const words = name.split("_");
  const modelFor = (text: string): string | undefined => {
    const item = [singular(text), text.replace(/e?s$/, ""), text.replace(/s$/, "")].map(modelNamed).find(Boolean);
    return modelNamed(text) ?? (item && `array<${item}>`);
  };
  const byEnding = words.map((_, index) => modelFor(words.slice(index).join("_")));
  const item = singular(name);
  const isPlural = item !== name && /^\p{L}.{2}/u.test(item);
  const list = isPlural ? `array<${TYPE_WORDS.includes(item) && item !== "date" ? "string" : item}>` : "string";
  return byEnding[0] ?? BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? byEnding.find(Boolean) ?? list;
}

export function suggestTypeIn(set: SchemaSet, key: string): string {
  return suggestType(key, (name) => set.find(name).map((spot) => set.nameOf(spot))[0]);
}
