import { isDeepStrictEqual } from "node:util";
import { UNKNOWN_VARIANT } from "../../model/choice.ts";
import type { Enum, Type, Union, Variant } from "../../model/graph.ts";
import { isCollection } from "../../model/queries.ts";
import type { Rules } from "../../model/rules.ts";
import { discriminatorIn, discriminatorName } from "../spelling/composition.ts";
import { type JsonNode, stringOf } from "../text/json-node.ts";
import { bothRules } from "./combine-rules.ts";
import { declaredAt } from "./declared.ts";
import { defaultCase } from "./read-default.ts";
import { statedRules } from "./read-rules.ts";
import { ANY, type Reader, type Reading, type Subject } from "./reading.ts";

/** Formats do not count, since they give the same type in every target. */
export function isSameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind || "place" in a) return false;
  if (!isCollection(a) || !isCollection(b)) return true;
  // An item type that is still to be read is not known to be the same.
  if (a.item === UNREAD || b.item === UNREAD) return false;
  return a.item.nullable === b.item.nullable && isSameType(a.item.type, b.item.type);
}

/** A collection's item until its type has been read. */
export const UNREAD = { ...ANY };

/** One type for "any of these": an ADT only if more than one is left once repeats are dropped. */
export function unite(
  reader: Reader,
  subject: Subject,
  types: readonly Type[],
  nullable: boolean,
  membersRules?: Rules,
): Reading {
  const [only] = types;
  if (only && types.length === 1 && only.kind !== "any" && only.kind !== "union") return { type: only, nullable };
  const distinct: Variant["type"][] = [];
  for (const type of types.flatMap(variantsOf)) {
    if (type.kind === "any") return ANY;
    const at = distinct.findIndex((other) => isSameType(other, type));
    const twin = distinct[at];
    if (twin) distinct[at] = widerOf(twin, type);
    else distinct.push(type);
  }
  if (distinct.length < 2) return { type: distinct[0], nullable };
  if (new Set(types).size === 1) return { type: types[0], nullable };
  if (coversAllJson(distinct)) return ANY;
  const inner = types.flatMap((type) => (type.kind === "union" && reader.discriminators.get(type)) || []);
  const own = discriminatorIn(subject.leaves);
  const keyword = own ?? inner[0];
  const rules = bothRules(statedRules(reader, subject.leaves), membersRules);
  const union: Union = {
    kind: "union",
    variants: distinct.map(unlabelledVariant),
    discriminator: discriminatorKey(keyword),
    choice: UNKNOWN_VARIANT,
    ...declaredAt(subject.origin),
    // Null is for the place that holds the union to allow, and a list of values would refuse it.
    ...(rules && !rules.const && { rules }),
  };
  reader.listings.set(union, { members: types, keyword: own });
  if (keyword) reader.discriminators.set(union, keyword);
  return { type: reader.declare(union, subject.origin), nullable };
}

/** Of two types that are the same in code, one that accepts all that either does. */
function widerOf(a: Variant["type"], b: Variant["type"]): Variant["type"] {
  if (a.kind === "integer" && b.kind === "integer") return a.width === "uint64" || !b.width ? a : b;
  if (a === b || !isCollection(a) || !isCollection(b)) return a;
  const item = isDeepStrictEqual(a.item.rules, b.item.rules) ? a.item : { ...a.item, rules: undefined };
  if (!a.layout && !b.layout) return item === a.item ? a : { kind: a.kind, item };
  return { kind: a.kind, item, layout: { positions: [], least: 0, patterns: [], rest: ANY } };
}

export function discriminatorKey(keyword: JsonNode | undefined): string {
  return stringOf(discriminatorName(keyword)) ?? "type";
}

/** Labels depend on names, which are settled later. */
export function unlabelledVariant(type: Variant["type"]): Variant {
  return { type, id: "", label: "", tags: [], marks: [], tagging: "never" };
}

export function variantsOf(type: Type): Variant["type"][] {
  return type.kind === "union" ? type.variants.map((variant) => variant.type) : [type];
}

const JSON_KINDS = ["string", "number", "boolean", "array", "map"] as const;

function coversAllJson(types: readonly Type[]): boolean {
  if (types.length < JSON_KINDS.length) return false;
  const whole = types.filter((type) => !isCollection(type) || type.item === ANY).map(({ kind }) => kind);
  return JSON_KINDS.every((kind) => whole.includes(kind));
}

/** Joins the enums that are only lists of values, such as a `oneOf` of constants, into one for each base. */
export function joinEnums(reader: Reader, subject: Subject, enums: readonly Enum[]): Map<Enum, Enum> {
  const joined = new Map<Enum, Enum>();
  if (enums.length === 0) return joined;
  for (const base of ["string", "integer"] as const) {
    const group = enums.filter((each) => each.base === base);
    const byValue = new Map(group.flatMap(({ cases }) => cases).map((each) => [each.value, each]));
    const cases = [...byValue.values()];
    const fallback = defaultCase(subject, cases);
    const whole: Enum = { kind: "enum", base, cases, fallback, ...declaredAt(subject.origin) };
    for (const each of group) joined.set(each, reader.declare(whole, subject.origin));
  }
  return joined;
}
