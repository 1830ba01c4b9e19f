import type { Enum, Field, Model, Type, Union } from "../../model/graph.ts";
import { allFields, extrasOf } from "../../model/queries.ts";
import { childrenOf, type JsonNode, membersOf } from "../../schema/text/json-node.ts";
import { isAkin, keysOfRivals, memberOfFamily, variantFor } from "./homes.ts";

export interface FieldValues {
  readonly values: JsonNode[];
  /** Some object lacks the key. */
  isMissed: boolean;
}

/** The values that some samples have for each part of the graph. A type that is used twice gets those of both uses. */
export class Survey {
  readonly fields = new Map<Field, FieldValues>();
  /** Each model's values under the keys that it does not declare. */
  readonly newKeys = new Map<Model, Map<string, JsonNode[]>>();
  readonly enums = new Map<Enum, JsonNode[]>();
  readonly unions = new Map<Union, JsonNode[]>();
  /** Objects whose tag names no descendant of their model. */
  readonly strangers = new Map<Model, JsonNode[]>();

  constructor(type: Type, samples: readonly JsonNode[]) {
    for (const sample of samples) this.add(type, sample);
  }

  private add(type: Type, node: JsonNode, otherKeys: readonly string[] = []): void {
    if (node.value === null || !isAkin(type, node)) return;
    if (type.kind === "enum") append(this.enums, type, node);
    if (type.kind === "model") this.addObject(type, node, otherKeys);
    if ("item" in type && !type.layout) for (const child of childrenOf(node)) this.add(type.item.type, child);
    if (type.kind === "union") {
      append(this.unions, type, node);
      const variant = variantFor(type, node);
      if (variant) this.add(variant, node, keysOfRivals(type, node));
    }
  }

  private addObject(declared: Model, object: JsonNode, otherKeys: readonly string[]): void {
    const model = memberOfFamily(declared, object);
    if (!model) {
      append(this.strangers, declared, object);
      return;
    }
    const rest = new Map(membersOf(object));
    for (const field of allFields(model)) {
      const value = rest.get(field.key);
      rest.delete(field.key);
      if (field.objcOnly) continue;
      const seen = this.fields.get(field) ?? { values: [], isMissed: false };
      this.fields.set(field, seen);
      seen.isMissed ||= !value;
      if (!value) continue;
      seen.values.push(value);
      this.add(field.type, value);
    }
    // A tag needs no field: the ADT reads and writes it.
    for (const { key } of model.keptKeys.filter(({ required }) => !required)) rest.delete(key);
    for (const key of otherKeys) rest.delete(key);
    const extras = extrasOf(model)?.type;
    const newKeys = this.newKeys.get(model) ?? new Map<string, JsonNode[]>();
    this.newKeys.set(model, newKeys);
    for (const [key, value] of rest) {
      if (extras && extras.kind !== "any" && isAkin(extras, value)) this.add(extras, value);
      else append(newKeys, key, value);
    }
  }
}

function append<Key>(lists: Map<Key, JsonNode[]>, key: Key, node: JsonNode): void {
  const list = lists.get(key);
  if (list) list.push(node);
  else lists.set(key, [node]);
}
