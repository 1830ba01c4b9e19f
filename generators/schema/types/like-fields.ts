import type { Field } from "../../model/graph.ts";
import { childrenOf, type JsonNode, keyPlace, member, membersOf, stringOf } from "../text/json-node.ts";
import type { Conjunctions } from "./conjunction.ts";

const SCALARS: ReadonlySet<unknown> = new Set(["string", "integer", "number", "boolean"]);

/** Most fields are a plain scalar, a collection of one, or a bare reference. Each such schema is read just once. */
export class LikeFields {
  private readonly conjunctions: Conjunctions;
  private readonly firsts = new Map<string | JsonNode, Field>();

  constructor(conjunctions: Conjunctions) {
    this.conjunctions = conjunctions;
  }

  /** `read` gives the field in full, if none like it has been met. */
  field(schema: JsonNode, key: string, required: boolean, read: () => Field): Field {
    const isReference = membersOf(schema)?.size === 1 && member(schema, "$ref") !== undefined;
    const likeness = isReference ? this.conjunctions.endOf(schema) : spelling(schema);
    const first = likeness === undefined ? undefined : this.firsts.get(likeness);
    if (first) {
      const description = isReference ? first.description : stringOf(member(schema, "description"));
      return { ...first, key, required, description, place: keyPlace(schema) };
    }
    const field = read();
    // Where any value is held, there may be a warning to give at each place.
    if (likeness !== undefined && field.type.kind !== "any") this.firsts.set(likeness, field);
    return field;
  }
}

/** The same text for two schemas of one plain type; nothing for a schema that says any more. */
function spelling(schema: JsonNode): string | undefined {
  const type = member(schema, "type")?.value;
  const inner = type === "array" ? "items" : type === "object" ? "additionalProperties" : undefined;
  if (!inner && !SCALARS.has(type)) return undefined;
  let text = String(type);
  for (const child of childrenOf(schema)) {
    const { key, value } = child;
    if (key === "type" || key === "description" || key === "example") continue;
    const isScalarRule = !inner && (key === "format" || key === "nullable") && typeof value !== "object";
    const part = key === inner ? spelling(child) : isScalarRule ? `${typeof value} ${value}` : undefined;
    if (part === undefined) return undefined;
    text += ` ${key}(${part})`;
  }
  return text;
}
