import { itemsOf, type JsonNode, member, membersOf, stringOf } from "../text/json-node.ts";

/** An object schema whose fields are Swagger 2's `formData` parameters, each of which is nearly a schema already. */
export function formSchema(operation: JsonNode, parameters: readonly JsonNode[]): JsonNode {
  const keywords = new Map<string, JsonNode>();
  const fields = new Map<string, JsonNode>();
  const schema: JsonNode = { ...operation, parent: operation, key: "parameters", value: keywords };
  const properties: JsonNode = { ...schema, parent: schema, key: "properties", value: fields };
  keywords.set("properties", properties);
  for (const parameter of parameters) {
    const name = stringOf(member(parameter, "name"));
    if (name !== undefined) fields.set(name, moved(parameter, properties, name));
  }
  return schema;
}

/** A copy under another parent, since a type is named after where it stands. */
function moved(node: JsonNode, parent: JsonNode, key: string | number): JsonNode {
  const copy = { ...node, parent, key };
  const members = membersOf(node);
  const items = itemsOf(node);
  if (members) copy.value = new Map(Array.from(members, ([name, child]) => [name, moved(child, copy, name)]));
  else if (items) copy.value = items.map((item, index) => moved(item, copy, index));
  return copy;
}
