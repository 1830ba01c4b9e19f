import { isNamed } from "../files/recognise.ts";
import { isMarkedNullable } from "../spelling/type-names.ts";
import { typeOfValue } from "../spelling/values.ts";
import { itemsOf, type JsonNode, member } from "../text/json-node.ts";
import type { Conjunction } from "./conjunction.ts";
import { allowsType, statedTypes } from "./json-types.ts";
import { Role, rolesOf } from "./keywords.ts";
import { NOTHING, type Reader, type Reading } from "./reading.ts";

/** The one inner schema that gives a conjunction all its shape, as a reference's target does. They share a type. */
export function soleSource(reader: Reader, { parts, leaves, choices }: Conjunction): JsonNode | undefined {
  const shaping = leaves.filter((leaf) => givesShape(leaf, choices));
  const last = shaping.at(-1);
  if (!last || isCutEnum(reader, last, leaves)) return undefined;
  const source = leaves.slice(leaves.indexOf(last)).find((leaf) => {
    const inner = reader.conjunctions.of([leaf]);
    return inner.choices.length === choices.length && shaping.every((each) => inner.leaves.includes(each));
  });
  // A schema is not its own source, nor that of one that builds on it in a cycle.
  const isCircular = source && parts.length === 1 && reader.conjunctions.of([source]).leaves.includes(parts[0] ?? last);
  return isCircular ? undefined : source;
}

/** An inline enum of which the schemas around it allow only some values. A named one stays whole. */
function isCutEnum(reader: Reader, schema: JsonNode, leaves: readonly JsonNode[]): boolean {
  const values = isNamed(schema) ? undefined : itemsOf(member(schema, "enum"));
  const stated = values && !member(schema, "type") ? statedTypes(reader, leaves) : undefined;
  return values?.some((node) => typeof node.value !== "object" && !allowsType(stated, typeOfValue(node))) ?? false;
}

function givesShape(leaf: JsonNode, choices: readonly JsonNode[]): boolean {
  const roles = rolesOf(leaf);
  if (roles & Role.structure) return true;
  if (roles & Role.choice) return choices.some((list) => member(leaf, String(list.key)) === list);
  // With a name, a child that adds no field is still a type of its own, and so is a bare object.
  if (roles & Role.composition) return isNamed(leaf);
  return !leaf.parent && !(roles & Role.reference) && member(leaf, "type")?.value === "object";
}

/** The source's type; the schemas around it can only change whether null is allowed. */
export function readThrough(reader: Reader, { leaves }: Conjunction, source: JsonNode): Reading {
  const common = statedTypes(reader, leaves);
  if (common?.every((name) => name === "null")) return { ...NOTHING, nullable: common.length > 0 };
  const inner = reader.conjunctions.of([source]).leaves;
  const outer = leaves.filter((leaf) => !inner.includes(leaf));
  const stated = statedTypes(reader, outer);
  const { type, nullable, rules } = reader.read([source]);
  return { type, rules, nullable: isMarkedNullable(outer) || (nullable && allowsType(stated, "null")) };
}
