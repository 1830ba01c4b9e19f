import type { Enum } from "../../model/graph.ts";
import { isNamed } from "../files/recognise.ts";
import { discriminatorIn, shapesValue } from "../spelling/composition.ts";
import { itemsOf, type JsonNode, member, membersOf } from "../text/json-node.ts";
import { bothRules, eitherRules, type RuledType, rulesBeyond } from "./combine-rules.ts";
import type { Conjunction } from "./conjunction.ts";
import { allowsType, statedTypes } from "./json-types.ts";
import { lastOf, Role, rolesOf } from "./keywords.ts";
import { rulesOfReading, withWidth } from "./read-slot.ts";
import type { Reader, Reading, Subject } from "./reading.ts";
import { joinEnums, unite } from "./unite.ts";

/**
 * The `oneOf` or `anyOf` that makes the subject an ADT. One that only adds constraints does not. Nor does one beside
 * `properties`, whose members' fields join the model, unless a discriminator or inheritance says that they are subtypes.
 */
export function openChoice(reader: Reader, subject: Subject): JsonNode | undefined {
  if (subject.choices.length === 0) return undefined;
  const hasFields = subject.leaves.some((leaf) => membersOf(member(leaf, "properties"))?.size);
  const isTagged = discriminatorIn(subject.leaves);
  return subject.choices.find((list) => {
    const options = (itemsOf(list) ?? []).map((option) => reader.conjunctions.of([option]));
    if (!options.some(({ leaves }) => leaves.some(shapesValue))) return false;
    const listsSubtypes = options.every(({ leaves }) => list.parent && leaves.includes(list.parent));
    return listsSubtypes ? !isUnlistedChild(subject, list) : !hasFields || isTagged;
  });
}

/** A named child that its parent's list leaves out is a model like those in the list, not one of them. */
function isUnlistedChild({ leaves, origin: { node } }: Subject, list: JsonNode): boolean {
  const own = leaves.slice(leaves.indexOf(list.parent ?? node) + 1);
  return isNamed(node) && lastOf(own, "properties") !== undefined;
}

export function readChoice(reader: Reader, subject: Subject, list: JsonNode): Reading {
  const addsShape = has(subject, Role.structure) || subject.choices.length > 1;
  const inlineEnums: Enum[] = [];
  const ruled: RuledType[] = [];
  const readings = possibleOptions(reader, subject, list).map((option) => {
    const alone = reader.conjunctions.of([option]);
    const needsType = has(subject, Role.type) && !has(alone, Role.type | Role.choice) && alone.leaves.length === 1;
    const parts = addsShape || needsType ? [...subject.parts, option] : [option];
    const reading = reader.read(parts, subject.origin.holder);
    if (reading.type?.kind === "enum" && alone.leaves.length === 1) inlineEnums.push(reading.type);
    const { type } = reading;
    if (!type) return reading;
    const rules = bothRules(rulesOfReading(reader, parts, reading), type.kind === "union" ? type.rules : undefined);
    ruled.push({ type, rules: type.kind === "union" ? rules : rulesBeyond(type, rules) });
    return { ...reading, type: withWidth(type, rules) };
  });
  const { rules, isWhole } = eitherRules(ruled);
  if (!isWhole && !reader.conjunctions.isInvented(subject.origin.node)) reader.unenforced.add(list);
  const joined = joinEnums(reader, subject, inlineEnums);
  const types = readings
    .map(({ type }) => (type?.kind === "enum" ? (joined.get(type) ?? type) : type))
    .filter((type) => type !== undefined);
  const nullable = readings.some((reading) => reading.nullable);
  return { rules, ...unite(reader, subject, types, nullable, rules) };
}

/** A `type` beside the list rules out members of other types. Null is let through, as `nullable` is. */
function possibleOptions(reader: Reader, subject: Subject, list: JsonNode): readonly JsonNode[] {
  const options = itemsOf(list) ?? [];
  const stated = statedTypes(reader, subject.leaves);
  if (!stated) return options;
  const possible = options.filter((option) => {
    const own = statedTypes(reader, reader.conjunctions.leavesOf([option]));
    return (
      allowsType(own, "null") ||
      stated.some((name) => allowsType(own, name)) ||
      own?.some((name) => allowsType(stated, name))
    );
  });
  return possible.length > 0 ? possible : options;
}

function has({ leaves }: Conjunction, roles: number): boolean {
  return leaves.some((leaf) => rolesOf(leaf) & roles);
}
