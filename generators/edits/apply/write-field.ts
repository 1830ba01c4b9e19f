import { error } from "../../model/diagnostics.ts";
import { OBJC_FIELD_OPTIONS, OBJC_MODEL_OPTIONS } from "../../model/objc-options.ts";
import { ANY, typesWithin } from "../../model/type-expression.ts";
import type { FieldSpec } from "../entry.ts";
import type { Members, Value } from "../text/print.ts";
import type { Spot } from "../text/spot.ts";
import type { Context } from "./context.ts";
import { checkParts, readType } from "./read-type.ts";
import { typeKeywords, type Writing } from "./write-type.ts";

export type Destination = Pick<Writing, "context" | "path" | "dialect">;

export function writingOf({ context, path, dialect }: Destination, spec: Writing["spec"]): Writing {
  const destination = { context, path, dialect };
  return { ...destination, spec, objectKeywords: (fields) => objectKeywords(destination, fields) };
}

export function destinationAt(context: Context, spot: Spot): Destination {
  return { context, path: spot.path, dialect: context.dialectAt(spot) };
}

export function objectKeywords(destination: Destination, fields: readonly FieldSpec[]): Members {
  const { context } = destination;
  const properties = new Map<string, Value>();
  for (const field of fields) {
    if (properties.has(field.name)) context.report(error, [field, "name"], `the field "${field.name}" is listed twice`);
    properties.set(field.name, context.attempt(() => fieldKeywords(destination, field)) ?? {});
  }
  const required = fields.filter((field) => field.required).map(({ name }) => name);
  return { properties, required: required.length > 0 ? required : undefined };
}

export function fieldKeywords(destination: Destination, field: FieldSpec): Members {
  const { context } = destination;
  if (field.type === undefined && field.objc?.type === undefined) {
    context.refuse(
      [field, "type"],
      `the field "${field.name}" needs a "type"`,
      `For example, type: string. A one-line field called name needs quotes: "name: uri".`,
    );
  }
  const type = field.type === undefined ? ANY : readType(context, field.type, [field, "type"]);
  if (!type) return {};
  checkParts(context, field, typesWithin(type));
  return {
    ...typeKeywords(writingOf(destination, field), { ...type, nullable: type.nullable || field.nullable === true }),
    description: field.description,
    default: field.default ?? undefined,
    deprecated: field.deprecated || undefined,
    "x-merge": field.merge,
    "x-objc": objcKeyword(field.objc),
  };
}

const OBJC_KEYS = Object.keys({ ...OBJC_FIELD_OPTIONS, ...OBJC_MODEL_OPTIONS });

/** In a fixed order, so that the same options give the same text however they were said. */
export function objcKeyword(options: object | undefined): Members | undefined {
  const given = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
  given.sort(([a], [b]) => OBJC_KEYS.indexOf(a) - OBJC_KEYS.indexOf(b));
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}
