import { itemsOf, type JsonNode, member, stringOf } from "../text/json-node.ts";
import { titleOf } from "../types/keywords.ts";
import { asSpelt } from "../types/spelt-strings.ts";
import { typeNamesIn } from "./type-names.ts";

/** A value that a schema lists in `enum` or `const`. */
export interface ListedValue {
  readonly node: JsonNode;
  readonly name?: string | undefined;
  readonly description?: string | undefined;
}

/** The lists that run beside `enum`: its cases' names, as we and other tools spell them, and their descriptions. */
export const NAME_COLUMNS = ["x-enum-varnames", "x-enumNames", "enumNames"] as const;
export const DESCRIPTION_COLUMN = "x-enum-descriptions";
export const CASE_COLUMNS: readonly string[] = [...NAME_COLUMNS, DESCRIPTION_COLUMN];

export function nameColumnIn(schema: JsonNode | undefined): JsonNode | undefined {
  return NAME_COLUMNS.map((keyword) => member(schema, keyword)).find(Boolean);
}

/**
 * One for each item of the schema's `enum`, in order and with any repeats; nothing if it lists no values.
 * `typeNames` gives the types that the values may have, where other schemas have a say in that.
 */
export function listedValuesIn(
  schema: JsonNode,
  typeNames = (): readonly string[] | undefined => typeNamesIn(schema),
): ListedValue[] | undefined {
  const constant = member(schema, "const");
  const items = constant ? [constant] : itemsOf(member(schema, "enum"));
  if (!items) return undefined;
  const names = itemsOf(nameColumnIn(schema));
  const descriptions = itemsOf(member(schema, DESCRIPTION_COLUMN));
  // As a member of `oneOf`, a lone value is a case that its schema names and describes.
  const isCase = items.length === 1 && typeof schema.key === "number";
  const stated = typeNames();
  const isText = stated?.includes("string") && stated.every((name) => name === "string" || name === "null");
  const listed = items.map(
    (node, index) =>
      plankCase(node, stringOf(descriptions?.[index]) || undefined) ?? {
        node,
        name: stringOf(names?.[index]) || (isCase ? titleOf(schema) : undefined),
        description: stringOf(isCase ? member(schema, "description") : descriptions?.[index]) || undefined,
      },
  );
  return isText ? listed.map((each) => ({ ...each, node: asSpelt(each.node) })) : listed;
}

/** In Plank's dialect `default` is the value, and `description` names the case unless it is a sentence. */
function plankCase(item: JsonNode, description: string | undefined): ListedValue | undefined {
  const node = member(item, "default");
  if (!node) return undefined;
  const text = stringOf(member(item, "description"));
  // A number makes a poor name, so there a short phrase will do.
  const naming = typeof node.value === "number" ? /^[\p{L}\p{N}_-]+( [\p{L}\p{N}_-]+){0,3}$/u : /^[\p{L}\p{N}_-]+$/u;
  return text && naming.test(text)
    ? { node, name: text, description }
    : { node, description: description ?? (text || undefined) };
}

/** The name in `type` that a listed value has. */
export function typeOfValue(node: JsonNode): string {
  if (typeof node.value === "number") return Number.isSafeInteger(node.value) ? "integer" : "number";
  return itemsOf(node) ? "array" : typeof node.value;
}
