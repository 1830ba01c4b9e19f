import type { Json, Scalar, Slot, Type } from "../../model/graph.ts";
import { isCollection, isDeclared } from "../../model/queries.ts";
import type { SwiftContext } from "./context.ts";
import { caseNames } from "./member-names.ts";
import { hasLiteral, list, stringLiteral } from "./text.ts";

/** The Swift type of each of the runtime's scalar codecs. */
const SCALAR_TYPES = {
  any: "JSONValue",
  bool: "Bool",
  data: "Data",
  date: "Date",
  decimal: "Decimal",
  decimalString: "Decimal",
  double: "Double",
  int: "Int",
  int64: "Int64",
  uint64: "UInt64",
  string: "String",
  url: "URL",
} as const;

export type ScalarCodec = keyof typeof SCALAR_TYPES;

const CODEC_BY_KIND: Readonly<Record<Scalar["kind"], ScalarCodec>> = {
  any: "any",
  boolean: "bool",
  "date-time": "date",
  integer: "int",
  number: "double",
  string: "string",
  uri: "url",
};

export function scalarCodec({ kind, native, width }: Scalar): ScalarCodec {
  if (native === "byte") return "data";
  if (native === "decimal") return kind === "string" ? "decimalString" : "decimal";
  return width ?? CODEC_BY_KIND[kind];
}

export function scalarType(codec: ScalarCodec): string {
  return SCALAR_TYPES[codec];
}

export function swiftType(type: Type, context: SwiftContext): string {
  if (isDeclared(type)) return context.names.qualified(type);
  if (!isCollection(type)) return SCALAR_TYPES[scalarCodec(type)];
  const item = memberType(type.item, context);
  return type.kind === "array" ? `[${item}]` : type.kind === "set" ? `Set<${item}>` : `[String: ${item}]`;
}

/** A `JSONValue` has a null of its own. */
export function isOptionalMember({ type, nullable }: Slot): boolean {
  return nullable && type.kind !== "any";
}

export function memberType(slot: Slot, context: SwiftContext): string {
  return swiftType(slot.type, context) + (isOptionalMember(slot) ? "?" : "");
}

/** A Swift expression for the JSON, where a plain literal or a case will do. */
export function valueLiteral(type: Type, json: Json): string | undefined {
  if (type.kind === "enum") {
    const name = caseNames(type)[type.cases.findIndex(({ value }) => value === json)];
    return name && `.${name}`;
  }
  if (isCollection(type)) {
    if (!Array.isArray(json)) return json && Object.keys(json).length === 0 ? "[:]" : undefined;
    const members = json.flatMap((member: Json) => valueLiteral(type.item.type, member) ?? []);
    return members.length === json.length ? list(members) : undefined;
  }
  if (isDeclared(type) || type.native) return undefined;
  if (type.kind === "string" && typeof json === "string") return stringLiteral(json);
  if (type.kind === "boolean" && typeof json === "boolean") return String(json);
  if (typeof json !== "number" || !hasLiteral(json)) return undefined;
  const fitsInteger =
    Number.isInteger(json) && (type.width ? type.width === "int64" || json >= 0 : json === (json | 0));
  return type.kind === "number" || (type.kind === "integer" && fitsInteger) ? String(json) : undefined;
}
