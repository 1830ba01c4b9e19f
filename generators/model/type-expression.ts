import type { Scalar } from "./graph.ts";

/** A type as people write it: `array<user | board>`. `Extra` is what a reader attaches to each part. */
export type TypeExpression<Extra = unknown> = Extra & { readonly nullable: boolean } & (
    | Scalar
    | { readonly kind: "object" }
    /** It has `values` where it is written as literals: `"new" | "sold"`. */
    | { readonly kind: "enum"; readonly values?: readonly (string | number)[] }
    | { readonly kind: "reference"; readonly name: string }
    | { readonly kind: "array" | "set" | "map"; readonly item: TypeExpression<Extra> }
    | { readonly kind: "union"; readonly variants: readonly TypeExpression<Extra>[] }
  );

export const SCALARS = ["string", "integer", "number", "boolean", "date-time", "uri", "any"] as const;
const COLLECTIONS = ["array", "set", "map"] as const;
const STRING_FORMATS = `email uuid date time duration hostname ipv4 ipv6 uri-reference uri-template iri iri-reference
  idn-email idn-hostname json-pointer relative-json-pointer regex byte binary password`.split(/\s+/);

/** The formats that can stand alone as a type, and the scalar that each one refines. */
export const FORMATS: ReadonlyMap<string, Scalar["kind"]> = new Map([
  ...STRING_FORMATS.map((format) => [format, "string"] as const),
  ["int32", "integer"],
  ["int64", "integer"],
  ["float", "number"],
  ["double", "number"],
]);

/** These never name a model. A model called `email` is written `Email`. */
export const TYPE_WORDS: readonly string[] = [...SCALARS, ...COLLECTIONS, "enum", "object", "null", ...FORMATS.keys()];

export const ANY: TypeExpression = { kind: "any", nullable: false };

/** An ADT of the variants, or the only one. */
export function unionOf(variants: readonly TypeExpression[], nullable: boolean): TypeExpression {
  const [only = ANY] = variants;
  if (variants.length > 1) return { kind: "union", variants, nullable };
  return { ...only, nullable: nullable && only.kind !== "any" };
}

export function printType(type: TypeExpression): string {
  return type.nullable ? `${printNonNull(type)} | null` : printNonNull(type);
}

export function printNonNull(type: TypeExpression): string {
  if ("item" in type) return type.item.kind === "any" ? type.kind : `${type.kind}<${printType(type.item)}>`;
  if (type.kind === "union") return type.variants.map(printType).join(" | ");
  if (type.kind === "reference") return type.name;
  if (type.kind === "enum" && type.values) return type.values.map((value) => JSON.stringify(value)).join(" | ");
  if (!("format" in type) || type.format === undefined) return type.kind;
  return FORMATS.get(type.format) === type.kind ? type.format : `${type.kind}(${type.format})`;
}

/** The type and every type inside it, outermost first. */
export function typesWithin<Extra = unknown>(type: TypeExpression<NoInfer<Extra>>): TypeExpression<Extra>[] {
  if (type.kind === "union") return [type, ...type.variants.flatMap((variant) => typesWithin<Extra>(variant))];
  if (type.kind === "array" || type.kind === "set" || type.kind === "map") {
    return [type, ...typesWithin<Extra>(type.item)];
  }
  return [type];
}

/** The type with `change` applied to each part that holds no other. */
export function mapLeaves(type: TypeExpression, change: (leaf: TypeExpression) => TypeExpression): TypeExpression {
  const { nullable } = type;
  if ("item" in type) return { kind: type.kind, nullable, item: mapLeaves(type.item, change) };
  if (type.kind !== "union") return change(type);
  return { kind: type.kind, nullable, variants: type.variants.map((variant) => mapLeaves(variant, change)) };
}

/** The type with the word `enum` in place of literals. */
export function withoutLiterals(type: TypeExpression): TypeExpression {
  return mapLeaves(type, (leaf) => (leaf.kind === "enum" ? { kind: "enum", nullable: leaf.nullable } : leaf));
}
