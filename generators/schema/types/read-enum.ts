import { warning } from "../../model/diagnostics.ts";
import type { Enum, EnumCase, Type } from "../../model/graph.ts";
import { type ListedValue, listedValuesIn, typeOfValue } from "../spelling/values.ts";
import { itemsOf, type JsonNode, member, toJson } from "../text/json-node.ts";
import { declaredAt } from "./declared.ts";
import { allowsType, statedTypes } from "./json-types.ts";
import { defaultCase } from "./read-default.ts";
import { fallBack, NOTHING, type Reader, type Reading, type Subject } from "./reading.ts";
import { unite } from "./unite.ts";

/** The values that every `enum` and `const` among the leaves allows; nothing if there is no such keyword. */
export function allowedValues(reader: Reader, leaves: readonly JsonNode[]): readonly ListedValue[] | undefined {
  let common: readonly ListedValue[] | undefined;
  for (const leaf of leaves) {
    const listed = listedValues(reader, leaf, leaves);
    if (!listed) continue;
    const wanted = common && new Set(listed.map(({ node }) => node.value));
    common = common?.filter(({ node }) => wanted?.has(node.value)) ?? listed;
  }
  return common;
}

/** Strings and integers each make an enum; a mix of kinds makes an ADT of those. */
export function readEnum(
  reader: Reader,
  subject: Subject,
  values: readonly ListedValue[],
  stated: readonly string[] | undefined,
): Reading {
  const nullable = values.some(({ node }) => node.value === null);
  const fitting = values.filter(({ node }) => node.value !== null && allowsType(stated, typeOfValue(node)));
  const [first] = values;
  if (fitting.length === 0) {
    if (nullable || subject.leaves.length > 1) return { ...NOTHING, nullable };
    if (!first)
      return fallBack(reader, member(subject.origin.node, "enum") ?? subject.origin.node, "the enum has no values");
    return fallBack(reader, first.node, `none of the enum's values is of type ${stated?.join(" or ")}`);
  }
  if (fitting.length < values.length) for (const { node } of values) warnIfLeftOut(reader, node);
  const kinds = new Set(fitting.map(({ node }) => typeOfValue(node)));
  if (kinds.has("object") || kinds.has("array")) {
    return fallBack(reader, subject.origin.node, "an enum of objects or arrays has no type of its own");
  }
  if (kinds.has("number")) kinds.delete("integer");
  const types = [...kinds].map((kind): Type => {
    if (kind !== "string" && kind !== "integer") return { kind: kind === "boolean" ? "boolean" : "number" };
    const cases = fitting.filter(({ node }) => typeOfValue(node) === kind).map(caseOf);
    const fallback = defaultCase(subject, cases);
    return reader.declare<Enum>(
      { kind: "enum", base: kind, cases, fallback, ...declaredAt(subject.origin) },
      subject.origin,
    );
  });
  return unite(reader, subject, types, nullable);
}

/** Another schema may narrow an enum on purpose. A value that its own schema's type rules out is a mistake. */
function warnIfLeftOut(reader: Reader, node: JsonNode): void {
  let schema = node.parent;
  while (schema && !itemsOf(member(schema, "enum"))) schema = schema.parent;
  const stated = schema && node.key !== "const" ? statedTypes(reader, [schema]) : undefined;
  if (node.value === null || allowsType(stated, typeOfValue(node))) return;
  const isTooBig = Number.isInteger(node.value) && allowsType(stated, "integer");
  const reason = isTooBig ? "is too large for a case" : `is not of type ${stated?.join(" or ")}`;
  reader.report(warning(node, `${JSON.stringify(toJson(node))} ${reason}, so it is left out of the enum`));
}

function caseOf({ node, name, description }: ListedValue): EnumCase {
  const value = node.value as string | number;
  return { value, name: name ?? String(value), ...(description === undefined ? {} : { description }) };
}

function listedValues(reader: Reader, schema: JsonNode, leaves: readonly JsonNode[]): ListedValue[] | undefined {
  const listed = listedValuesIn(schema, () => statedTypes(reader, leaves));
  if (!listed) return undefined;
  const byValue = new Map<unknown, ListedValue>();
  for (const value of listed) {
    if (!byValue.has(value.node.value)) byValue.set(value.node.value, value);
    else reader.report(warning(value.node, `the enum lists ${JSON.stringify(value.node.value)} twice`));
  }
  return [...byValue.values()];
}
