import { firstSpelt } from "../spelling/type-names.ts";
import { itemsOf, type JsonNode, member, membersOf } from "../text/json-node.ts";
import type { Conjunction } from "./conjunction.ts";
import { lastOf, valuesOf } from "./keywords.ts";
import type { Reader } from "./reading.ts";

/** Each key's schemas, in the order in which the keys first appear. */
export type Properties = Map<string, [JsonNode, ...JsonNode[]]>;

export function propertiesOf(leaves: readonly JsonNode[]): Properties {
  const properties: Properties = new Map();
  for (const leaf of leaves) {
    membersOf(member(leaf, "properties"))?.forEach((schema, key) => {
      if (!properties.get(key)?.push(schema)) properties.set(key, [schema]);
    });
  }
  return properties;
}

export const BRANCH_KEYWORDS = ["then", "else", "dependentSchemas", "dependencies"];

function hasOptionalParts({ leaves, choices }: Conjunction): boolean {
  return choices.length > 0 || firstSpelt(leaves, BRANCH_KEYWORDS) !== undefined;
}

/** The schemas that apply to some of the model's values: members of its choices, and conditional branches. */
export function optionalLeaves(reader: Pick<Reader, "conjunctions">, subject: Conjunction): JsonNode[] {
  if (!hasOptionalParts(subject)) return [];
  const found = new Set(subject.leaves);
  const pending = [subject];
  for (const { leaves, choices } of pending) {
    const dependent = [...valuesOf(leaves, "dependentSchemas"), ...valuesOf(leaves, "dependencies")];
    const branches = [
      ...choices.flatMap((list) => itemsOf(list) ?? []),
      ...valuesOf(leaves, "then"),
      ...valuesOf(leaves, "else"),
      ...dependent.flatMap((holder) => [...(membersOf(holder)?.values() ?? [])].filter(membersOf)),
    ];
    for (const branch of branches.filter((each) => !found.has(each))) {
      const conjunction = reader.conjunctions.of([branch]);
      for (const leaf of conjunction.leaves) found.add(leaf);
      pending.push(conjunction);
    }
  }
  return [...found].slice(subject.leaves.length);
}

/** Adds the keys that only optional leaves declare, and the inner fields that they add to declared ones. */
export function addOptionalProperties(reader: Reader, properties: Properties, leaves: readonly JsonNode[]): void {
  for (const [key, schemas] of propertiesOf(leaves)) {
    const choice = reader.conjunctions.anyOf(schemas);
    const declared = properties.get(key);
    if (!declared) properties.set(key, [choice]);
    else if (hasFields(reader, declared) && schemas.every((schema) => hasFields(reader, [schema])))
      declared.push(choice);
  }
}

function hasFields(reader: Reader, parts: readonly JsonNode[]): boolean {
  return lastOf(reader.conjunctions.of(parts).leaves, "properties") !== undefined;
}
