import { error, warning } from "../../model/diagnostics.ts";
import { didYouMean } from "../../model/suggest.ts";
import { TYPE_NAMES } from "../files/recognise.ts";
import { typeItemsIn, typeNameOf } from "../spelling/type-names.ts";
import { describeNode, type JsonNode, member } from "../text/json-node.ts";
import type { Reader } from "./reading.ts";

/** The `type` names that every leaf allows; nothing if none of them says. */
export function statedTypes(reader: Reader, leaves: readonly JsonNode[]): readonly string[] | undefined {
  let common: readonly string[] | undefined;
  for (const leaf of leaves) {
    const names = leaf.value === false ? [] : typeNames(reader, leaf);
    if (names) common = common ? intersect(common, names) : names;
  }
  return common;
}

export function allowsType(types: readonly string[] | undefined, name: string): boolean {
  return !types || types.includes(name) || (name === "integer" && types.includes("number"));
}

function intersect(a: readonly string[], b: readonly string[]): string[] {
  return [...new Set([...a, ...b])].filter((name) => allowsType(a, name) && allowsType(b, name));
}

function typeNames(reader: Reader, schema: JsonNode): string[] | undefined {
  const items = typeItemsIn(schema);
  if (!items) return undefined;
  const names: string[] = [];
  for (const item of items) {
    const name = typeNameOf(item);
    if (name === undefined) {
      const hint = member(item, "$ref") && 'Put "$ref" in place of "type", not inside it.';
      reader.report(warning(item, `"type" must be a name, not ${describeNode(item)}, so it is ignored`, hint));
      return undefined;
    }
    if (!TYPE_NAMES.includes(name)) {
      const hint = didYouMean(name, TYPE_NAMES) ?? `The types are ${TYPE_NAMES.join(", ")}.`;
      // A word may be a slip of the user's. `string[]` is another language's type, in a schema that a tool wrote.
      if (/^\w*$/.test(name.trim())) reader.report(error(item, `unknown type "${name}"`, hint));
      else reader.report(warning(item, `"${name}" is no type of JSON Schema, so it is ignored`, hint));
      return undefined;
    }
    if (!names.includes(name)) names.push(name);
  }
  return names;
}
