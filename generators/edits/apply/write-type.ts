import { warning } from "../../model/diagnostics.ts";
import { parseType } from "../../model/parse-type.ts";
import { ANY, type TypeExpression, typesWithin } from "../../model/type-expression.ts";
import { pascalCase } from "../../model/words.ts";
import { type CaseSpec, casesOf, type FieldSpec, type TypeSpec } from "../entry.ts";
import { enumKeywords } from "../schema/cases.ts";
import type { Dialect } from "../schema/file-index.ts";
import { referenceText } from "../schema/references.ts";
import { nameKey } from "../schema/schema-set.ts";
import { isModel } from "../schema/shape.ts";
import type { Members } from "../text/print.ts";
import type { Blame, Context } from "./context.ts";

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

/** Parses a type and checks its names. It reports each unknown one, and then gives nothing. */
export function readType(context: Context, text: string, blame: Blame): TypeExpression | undefined {
  const parsed = parseType(text);
  if (!parsed.ok) return context.refuse(blame, `invalid type "${text}": ${parsed.problem}`);
  const parts = typesWithin(parsed.type);
  for (const part of parts) {
    const format = "format" in part ? part.format : undefined;
    if (format && (context.set.find(format).length > 0 || context.promised.has(nameKey(format)))) {
      const hint = `Write "${pascalCase(format)}" for the model, or "${part.kind}(${format})" to silence this.`;
      if (!text.includes("(")) context.report(warning, blame, `"${format}" here is a format, not the model`, hint);
    }
  }
  let isKnown = true;
  const withProperNames = (type: TypeExpression): TypeExpression => {
    if ("item" in type) return { ...type, item: withProperNames(type.item) };
    if (type.kind === "union") return { ...type, variants: type.variants.map(withProperNames) };
    if (type.kind !== "reference") return type;
    const target = context.attempt(() => context.resolve(type.name, blame, "type"));
    isKnown &&= target !== undefined;
    return target?.exists ? { ...type, name: context.set.nameOf(target) } : type;
  };
  const type = withProperNames(parsed.type);
  return isKnown ? type : undefined;
}

/** Refuses what an entry says of an enum, an object or an ADT that its type does not have. */
export function checkParts(context: Context, spec: Writing["spec"], kinds: readonly string[]): void {
  const needs = { values: "enum", fields: "object", title: "object", discriminator: "union" } as const;
  for (const [key, kind] of Object.entries(needs)) {
    if (spec[key as keyof typeof needs] == null || kinds.includes(kind)) continue;
    const wanted = kind === "union" ? 'an ADT, such as "user | board"' : `"${kind}" or "array<${kind}>"`;
    context.refuse([spec, key], `"${key}" does not go with this type`, `It needs a type that is ${wanted}.`);
  }
}

export function checkedCases<Case extends CaseSpec>(context: Context, cases: Case[], blame: Blame): Case[] {
  if (cases.length === 0) context.refuse(blame, "an enum needs at least one case");
  const seen = new Set<unknown>();
  for (const { value } of cases) {
    if (seen.has(value)) context.refuse(blame, `two cases have the value ${JSON.stringify(value)}`);
    if (typeof value !== typeof cases[0]?.value) {
      context.refuse(blame, "an enum's values must be all strings or all integers", "Put a numeral in quotes.");
    }
    seen.add(value);
  }
  return cases;
}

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
      if (!spec.values) context.refuse([spec, "values"], 'an enum needs "values"', "For example, values: [new, sold].");
      return enumKeywords(checkedCases(context, casesOf(spec.values ?? []), [spec, "values"]), type.nullable, dialect);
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
export function canOverlap({ set }: Context, variants: readonly TypeExpression[]): boolean {
  const kinds = variants.flatMap((variant) => {
    if (variant.kind !== "reference") return JSON_KINDS[variant.kind] ?? variant.kind;
    const [target] = set.find(variant.name);
    return !target || isModel(set, target) ? "object" : ["object", "array", "string", "number", "boolean"];
  });
  return new Set(kinds).size < kinds.length;
}
