import { error } from "../../model/diagnostics.ts";
import type { Field, JsonScalar, Model, Slot } from "../../model/graph.ts";
import type { Rules } from "../../model/rules.ts";
import { didYouMean } from "../../model/suggest.ts";
import { isNamed } from "../files/recognise.ts";
import { type JsonNode, keyPlace, member, stringOf } from "../text/json-node.ts";
import { allowsType, statedTypes } from "./json-types.ts";
import { isTrue, lastOf } from "./keywords.ts";
import { readDefault } from "./read-default.ts";
import { allowedValues } from "./read-enum.ts";
import { readObjcFieldOptions } from "./read-objc-options.ts";
import type { Reader } from "./reading.ts";

const ACCESSES = ["readOnly", "writeOnly"] as const;

/** `parts` are the schemas given for the key, the most specific last. */
export function readField(reader: Reader, model: Model, key: string, parts: JsonNode[], required: boolean): Field {
  const read = (): Field => readInFull(reader, model, key, parts, required);
  const only = parts.length === 1 ? parts[0] : undefined;
  return only ? reader.likeFields.field(only, key, required, read) : read();
}

function readInFull(reader: Reader, model: Model, key: string, parts: JsonNode[], required: boolean): Field {
  const slot = reader.readSlot(withoutNullPin(reader, parts), { model, key });
  const leaves = reader.conjunctions.leavesOf(parts);
  // A named type documents itself; the field repeats only what is said where it stands.
  const own = "place" in slot.type ? leaves.filter((leaf) => !isNamed(leaf) || parts.includes(leaf)) : leaves;
  const objc = readObjcFieldOptions(reader, lastOf(parts, "x-objc"));
  const preset = lastOf(leaves, "default");
  const constant = constantOf(reader, leaves, slot);
  const [first] = parts;
  return {
    key,
    type: slot.type,
    nullable: slot.nullable,
    rules: constant === undefined ? slot.rules : withoutConst(slot.rules),
    access: ACCESSES.find((keyword) => isTrue(lastOf(leaves, keyword))),
    // Draft 3 marks the field itself.
    required: required || lastOf(parts, "required")?.value === true,
    description: stringOf(lastOf(own, "description")),
    deprecated: isTrue(lastOf(own, "deprecated")),
    // The default of an inherited field gives way to a child's constant.
    default:
      preset && constant !== undefined && parts.length > 1
        ? (constant ?? undefined)
        : readDefault(reader, preset, slot),
    constant,
    merge: readMerge(reader, lastOf(parts, "x-merge")),
    objc,
    objcOnly: objc.type !== undefined && slot.type.kind === "any",
    place: first ? keyPlace(parts.at(-1) ?? first) : model.place,
  };
}

/** A child may say that an inherited field is always null. The field then keeps the type that it had. */
function withoutNullPin(reader: Reader, parts: JsonNode[]): JsonNode[] {
  if (parts.length === 1) return parts;
  const typed = parts.filter((part) => member(part, "type")?.value !== "null");
  const isPinned = typed.length > 0 && typed.length < parts.length;
  return isPinned && allowsType(statedTypes(reader, reader.conjunctions.leavesOf(typed)), "null") ? typed : parts;
}

function constantOf(reader: Reader, leaves: readonly JsonNode[], { type }: Slot): JsonScalar | undefined {
  if (type.kind === "enum") return type.cases.length === 1 ? type.cases[0]?.value : undefined;
  const values = type.kind === "boolean" || type.kind === "number" ? allowedValues(reader, leaves) : undefined;
  const value = values?.length === 1 ? values[0]?.node.value : undefined;
  return typeof value === "object" ? undefined : value;
}

function withoutConst({ const: _, ...rest }: Rules = {}): Rules | undefined {
  return Object.keys(rest).length > 0 ? rest : undefined;
}

function readMerge(reader: Reader, node: JsonNode | undefined): Field["merge"] {
  if (!node) return undefined;
  if (node.value === "combine" || node.value === "replace") return node.value;
  const hint = didYouMean(stringOf(node) ?? "", ["combine", "replace"]);
  reader.report(error(node, '"x-merge" must be "combine" or "replace"', hint));
  return undefined;
}
