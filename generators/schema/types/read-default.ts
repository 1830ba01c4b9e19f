import { warning } from "../../model/diagnostics.ts";
import type { EnumCase, Json, Slot, Type } from "../../model/graph.ts";
import { isCollection } from "../../model/queries.ts";
import { didYouMean } from "../../model/suggest.ts";
import { itemsOf, type JsonNode, membersOf, stringOf, toJson } from "../text/json-node.ts";
import { lastOf } from "./keywords.ts";
import type { Reader, Subject } from "./reading.ts";
import { asSpelt } from "./spelt-strings.ts";

const DATE_TIME = /^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d:\d\d(?:\.\d+)?(?:[Zz]|[+-]\d\d:\d\d)$/;

export function isDateTime(text: string): boolean {
  if (!DATE_TIME.test(text) || Number.isNaN(Date.parse(text.toUpperCase()))) return false;
  // `Date` rolls 30 February over into March.
  return new Date(text.slice(0, 10)).toISOString().startsWith(text.slice(0, 10));
}

/** The case that the subject's `default` names. */
export function defaultCase({ leaves }: Subject, cases: readonly EnumCase[]): EnumCase | undefined {
  const node = lastOf(leaves, "default");
  return node && cases.find(({ value }) => value === (typeof value === "string" ? asSpelt(node) : node).value);
}

export function readDefault(reader: Reader, given: JsonNode | undefined, slot: Slot): Json | undefined {
  if (!given || given.value === null) return undefined;
  const node = withStringsAsSpelt(given, slot.type);
  if (fits(node, slot)) return toJson(node);
  const shown = JSON.stringify(toJson(node));
  if (slot.type.kind === "enum") {
    const values = slot.type.cases.map(({ value }) => String(value));
    const hint = didYouMean(stringOf(node) ?? "", values) ?? `Its values are ${values.slice(0, 12).join(", ")}.`;
    reader.report(warning(node, `the default ${shown} is not one of the enum's values, so it is ignored`, hint));
  } else {
    reader.report(warning(node, `the default ${shown} does not fit the type, so it is ignored`));
  }
  return undefined;
}

function withStringsAsSpelt(node: JsonNode, type: Type): JsonNode {
  if (!isCollection(type)) return (type.kind === "enum" ? type.base : type.kind) === "string" ? asSpelt(node) : node;
  const respell = (item: JsonNode): JsonNode => withStringsAsSpelt(item, type.item.type);
  const members = membersOf(node);
  const value = members
    ? new Map(Array.from(members, ([key, item]) => [key, respell(item)]))
    : itemsOf(node)?.map(respell);
  return value ? { ...node, value } : node;
}

function fits(node: JsonNode, { type, nullable }: Slot): boolean {
  const { value } = node;
  if (value === null) return nullable;
  switch (type.kind) {
    case "enum":
      return type.cases.some((each) => each.value === value);
    case "array":
    case "set":
      return itemsOf(node)?.every((item) => fits(item, type.item)) ?? false;
    case "map":
      return (
        membersOf(node) !== undefined && [...(membersOf(node)?.values() ?? [])].every((item) => fits(item, type.item))
      );
    case "model":
      // Its fields may be unread as yet; targets parse such a default leniently.
      return membersOf(node) !== undefined;
    case "union":
      return type.variants.some((variant) => fits(node, { type: variant.type, nullable: false }));
    default:
      return fitsScalar(type.kind, value);
  }
}

export function fitsScalar(kind: string, value: unknown): boolean {
  if (kind === "integer") return Number.isSafeInteger(value);
  if (kind === "number") return Number.isFinite(value);
  if (kind === "date-time") return typeof value === "string" && isDateTime(value);
  if (kind === "uri") return typeof value === "string" && /^\S+$/.test(value);
  return kind === "any" || typeof value === kind;
}
