import type { Type } from "../../model/graph.ts";
import { impliedTypes, isMarkedNullable, speltScalar } from "../spelling/type-names.ts";
import { type JsonNode, member } from "../text/json-node.ts";
import { statedTypes } from "./json-types.ts";
import { lastOf, Role, rolesOf } from "./keywords.ts";
import { openChoice, readChoice } from "./read-choice.ts";
import { readArray, readMap } from "./read-collection.ts";
import { allowedValues, readEnum } from "./read-enum.ts";
import { isModel, readModel } from "./read-model.ts";
import { statedRules } from "./read-rules.ts";
import { withWidth } from "./read-slot.ts";
import { ANY, fallBack, NOTHING, type Reader, type Reading, type Subject } from "./reading.ts";
import { unite } from "./unite.ts";

/** Decides which kind of type a conjunction is, and hands it to the reader of that kind. */
export function readType(reader: Reader, subject: Subject): Reading {
  const stated = statedTypes(reader, subject.leaves);
  if (stated?.length === 0) return NOTHING;
  const reading = readValues(reader, subject, stated);
  const nullable = stated?.includes("null") || isMarkedNullable(subject.leaves);
  return nullable && !reading.nullable ? { ...reading, nullable } : reading;
}

function readValues(reader: Reader, subject: Subject, stated: readonly string[] | undefined): Reading {
  const values = allowedValues(reader, subject.leaves);
  if (values) return readEnum(reader, subject, values, stated);
  const choice = openChoice(reader, subject);
  if (choice) return readChoice(reader, subject, choice);
  // Such a choice only narrows the type, or adds optional fields to it.
  for (const list of subject.choices) reader.unenforced.add(list);
  const names = stated ?? impliedTypes(subject.leaves);
  if (names.length === 0) return ANY;
  if (!stated && names.length > 1) {
    return fallBack(reader, subject.origin.node, "the schema has no type and describes both objects and arrays");
  }
  const types = names.filter((name) => name !== "null").map((name) => readNamedType(reader, subject, name));
  return types.length === 1 ? { type: types[0], nullable: false } : unite(reader, subject, types, false);
}

function readNamedType(reader: Reader, subject: Subject, name: string): Type {
  if (name === "array") return readArray(reader, subject);
  if (name === "object") return isModel(subject) ? readModel(reader, subject) : readMap(reader, subject);
  return withWidth(speltScalar(name, lastOf(subject.leaves, "format")), statedRules(reader, subject.leaves));
}

/** What a schema means if all it says is a scalar's name, and perhaps a format. */
export function plainScalar(schema: JsonNode): Reading | undefined {
  const name = member(schema, "type")?.value;
  if (name !== "string" && name !== "integer" && name !== "number" && name !== "boolean") return undefined;
  const isPlain = rolesOf(schema, "format") === Role.type;
  return isPlain ? { type: speltScalar(name, member(schema, "format")), nullable: false } : undefined;
}
