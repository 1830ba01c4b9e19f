import { warning } from "../../model/diagnostics.ts";
import type { Enum, EnumCase, Type } from "../../model/graph.ts";
import { itemsOf, type JsonNode, member, stringOf, toJson } from "../text/json-node.ts";
import { declaredAt } from "./declared.ts";
import { allowsType, statedTypes } from "./json-types.ts";
import { titleOf } from "./keywords.ts";
import { defaultCase } from "./read-default.ts";
import { fallBack, NOTHING, type Reader, type Reading, type Subject } from "./reading.ts";
import { asSpelt } from "./spelt-strings.ts";
import { unite } from "./unite.ts";

export interface AllowedValue {
  readonly node: JsonNode;
  readonly name?: string | undefined;
  readonly description?: string | undefined;
}

/** The values that every `enum` and `const` among the leaves allows; nothing if there is no such keyword. */
export function allowedValues(reader: Reader, leaves: readonly JsonNode[]): readonly AllowedValue[] | undefined {
  let common: readonly AllowedValue[] | undefined;
  for (const leaf of leaves) {
    const listed = listedValues(reader, leaf, leaves);
    if (!listed) continue;
    const wanted = new Set(listed.map(({ node }) => node.value));
    common = common?.filter(({ node }) => wanted.has(node.value)) ?? listed;
  }
  return common;
}

/** Strings and integers each make an enum; a mix of kinds makes an ADT of those. */
export function readEnum(
  reader: Reader,
  subject: Subject,
  values: readonly AllowedValue[],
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
  for (const { node } of values) warnIfLeftOut(reader, node);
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
      { kind: "enum", ...declaredAt(subject.origin), base: kind, cases, fallback },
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

function caseOf({ node, name, description }: AllowedValue): EnumCase {
  const value = node.value as string | number;
  return { value, name: name ?? String(value), ...(description === undefined ? {} : { description }) };
}

function typeOfValue(node: JsonNode): string {
  if (typeof node.value === "number") return Number.isSafeInteger(node.value) ? "integer" : "number";
  return itemsOf(node) ? "array" : typeof node.value;
}

function listedValues(reader: Reader, schema: JsonNode, leaves: readonly JsonNode[]): AllowedValue[] | undefined {
  const constant = member(schema, "const");
  const list = member(schema, "enum");
  const items = constant ? [constant] : itemsOf(list);
  if (!items) return undefined;
  const stated = statedTypes(reader, leaves);
  const isText = stated?.includes("string") && stated.every((name) => name === "string" || name === "null");
  const names = itemsOf(
    member(schema, "x-enum-varnames") ?? member(schema, "x-enumNames") ?? member(schema, "enumNames"),
  );
  const descriptions = itemsOf(member(schema, "x-enum-descriptions"));
  // As a member of `oneOf`, a lone value is a case that its schema names and describes.
  const isCase = items.length === 1 && typeof schema.key === "number";
  const byValue = new Map<unknown, AllowedValue>();
  items.forEach((node, index) => {
    const listed = plankCase(node, stringOf(descriptions?.[index]) || undefined) ?? {
      node,
      name: stringOf(names?.[index]) || (isCase ? titleOf(schema) : undefined),
      description: stringOf(isCase ? member(schema, "description") : descriptions?.[index]) || undefined,
    };
    const value = isText ? { ...listed, node: asSpelt(listed.node) } : listed;
    if (!byValue.has(value.node.value)) byValue.set(value.node.value, value);
    else reader.report(warning(value.node, `the enum lists ${JSON.stringify(value.node.value)} twice`));
  });
  return [...byValue.values()];
}

/** In Plank's dialect `default` is the value, and `description` names the case unless it is a sentence. */
function plankCase(item: JsonNode, description: string | undefined): AllowedValue | undefined {
  const node = member(item, "default");
  if (!node) return undefined;
  const text = stringOf(member(item, "description"));
  // A number makes a poor name, so there a short phrase will do.
  const naming = typeof node.value === "number" ? /^[\p{L}\p{N}_-]+( [\p{L}\p{N}_-]+){0,3}$/u : /^[\p{L}\p{N}_-]+$/u;
  return text && naming.test(text)
    ? { node, name: text, description }
    : { node, description: description ?? (text || undefined) };
}
