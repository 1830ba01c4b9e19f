import { ANY, type TypeExpression } from "../../model/type-expression.ts";
import { casesOf, type FieldSpec, type TypeSpec } from "../entry.ts";
import type { Dialect } from "../schema/file-index.ts";
import { referenceText } from "../schema/references.ts";
import { isModel } from "../schema/shape.ts";
import { enumKeywords } from "../schema/write-cases.ts";
import type { Members } from "../text/print.ts";
import type { Context } from "./context.ts";
import { checkedCases } from "./read-type.ts";

/** Where a type is being written, and what the entry says of it. */
export interface Writing {
  readonly context: Context;
  readonly path: string;
  readonly dialect: Dialect;
  readonly spec: TypeSpec & { readonly discriminator?: string | null };
  /** The keywords of an inline object that has these fields. */
  objectKeywords(fields: readonly FieldSpec[]): Members;
  /** The keywords that the field has now for this part of its new type, if it has that part. */
  existing?(part: TypeExpression): Members | undefined;
}

export const NULL_SCHEMA = { type: "null" };

export function typeKeywords(writing: Writing, type: TypeExpression = ANY): Members {
  const { context, spec, dialect } = writing;
  const existing = writing.existing?.(type);
  if (existing) return existing;
  if (type.nullable && marksNullByFlag(writing)) {
    const plain = typeKeywords(writing, { ...type, nullable: false });
    const cases = Array.isArray(plain.enum) ? { enum: [...plain.enum, null] } : {};
    return { ...(plain.$ref ? { allOf: [plain] } : plain), ...cases, nullable: true };
  }
  const named = (name: string): Members => ({ type: type.nullable ? [name, "null"] : name });
  const inner = (item: TypeExpression): Members | undefined =>
    item.kind === "any" ? undefined : typeKeywords(writing, item);
  switch (type.kind) {
    case "any":
      return {};
    case "date-time":
    case "uri":
      return { ...named("string"), format: type.kind };
    case "array":
      return { ...named("array"), items: inner(type.item) };
    case "set":
      return { ...named("array"), items: inner(type.item), ...uniqueKeyword(dialect) };
    case "map":
      return { ...named("object"), additionalProperties: inner(type.item) };
    case "reference": {
      const reference = { $ref: referenceText(writing.path, context.resolve(type.name, [spec, "type"], "type")) };
      return type.nullable ? { [nullableKeyword(dialect)]: [reference, NULL_SCHEMA] } : reference;
    }
    case "union": {
      const members = type.variants.map((variant) => typeKeywords(writing, variant));
      const keyword = dialect === "standard" && canOverlap(context, type.variants) ? "anyOf" : "oneOf";
      const discriminator = spec.discriminator ?? undefined;
      return { [keyword]: type.nullable ? [...members, NULL_SCHEMA] : members, "x-discriminator": discriminator };
    }
    case "enum": {
      const values = type.values ?? spec.values;
      if (!values) context.refuse([spec, "values"], 'an enum needs "values"', "For example, values: [new, sold].");
      return enumKeywords(checkedCases(context, casesOf(values ?? []), [spec, "values"]), type.nullable, dialect);
    }
    case "object": {
      const hint = 'For an object with any keys, use "map".';
      if (!spec.fields) context.refuse([spec, "fields"], 'an inline object needs "fields"', hint);
      return { title: spec.title, ...named("object"), ...writing.objectKeywords(spec.fields ?? []) };
    }
    default:
      return { ...named(type.kind), format: type.format };
  }
}

export function ownIdentifierKeyword(dialect: Dialect): string {
  return dialect === "plank" ? "algebraicDataTypeIdentifier" : "x-type-identifier";
}

export function uniqueKeyword(dialect: Dialect): Members {
  return dialect === "plank" ? { unique: "true" } : { uniqueItems: true };
}

/** OpenAPI 3.0 has no null type, and ignores whatever stands beside a `$ref`. */
export function marksNullByFlag({ context, path }: Writing): boolean {
  return context.set.root(path).at("openapi").text?.startsWith("3.0") ?? false;
}

export function nullableKeyword(dialect: Dialect): string {
  return dialect === "plank" ? "oneOf" : "anyOf";
}

const JSON_KINDS: Partial<Record<TypeExpression["kind"], readonly string[]>> = {
  integer: ["number"],
  "date-time": ["string"],
  uri: ["string"],
  enum: ["string", "number"],
  set: ["array"],
  map: ["object"],
};

/** Whether one payload could match two variants, which `oneOf` would reject. */
export function canOverlap(context: Context, variants: readonly TypeExpression[]): boolean {
  const kinds = variants.flatMap((variant) => {
    if (variant.kind !== "reference") return JSON_KINDS[variant.kind] ?? variant.kind;
    const [target] = context.set.find(variant.name);
    const isObject = target ? isModel(context.set, target) : context.promiseOf(variant.name)?.isModel !== false;
    return isObject ? "object" : ["object", "array", "string", "number", "boolean"];
  });
  return new Set(kinds).size < kinds.length;
}
