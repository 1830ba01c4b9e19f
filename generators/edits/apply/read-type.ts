import { warning } from "../../model/diagnostics.ts";
import { parseType } from "../../model/parse-type.ts";
import { mapLeaves, type TypeExpression, typesWithin } from "../../model/type-expression.ts";
import { pascalCase } from "../../model/words.ts";
import type { CaseSpec, TypeSpec } from "../entry.ts";
import type { Blame, Context } from "./context.ts";

/** Parses a type and checks its names. It reports each unknown one, and then gives nothing. */
export function readType(context: Context, text: string, blame: Blame): TypeExpression | undefined {
  const parsed = parseType(text);
  if (!parsed.ok) return context.refuse(blame, `invalid type "${text}": ${parsed.problem}`);
  const parts = typesWithin(parsed.type);
  for (const part of parts) {
    const format = "format" in part ? part.format : undefined;
    if (format && (context.set.find(format).length > 0 || context.promiseOf(format))) {
      const hint = `Write "${pascalCase(format)}" for the model, or "${part.kind}(${format})" to silence this.`;
      if (!text.includes("(")) context.report(warning, blame, `"${format}" here is a format, not the model`, hint);
    }
  }
  let isKnown = true;
  const type = mapLeaves(parsed.type, (leaf) => {
    const name = leaf.kind === "reference" ? leaf.name : numberedModel(context, leaf);
    if (name === undefined) return leaf;
    const target = context.attempt(() => context.resolve(name, blame, "type"));
    isKnown &&= target !== undefined;
    const proper = target?.exists ? context.set.nameOf(target) : name;
    // The shortest name may be one that a later entry is about to take.
    const isClaimed = proper !== name && target && !context.resolve(proper, blame).is(target);
    return { kind: "reference", name: isClaimed ? name : proper, nullable: leaf.nullable };
  });
  return isKnown ? type : undefined;
}

/** A definition may be called `404`. */
function numberedModel({ set }: Context, type: TypeExpression): string | undefined {
  const [value, other] = (type.kind === "enum" && type.values) || [];
  return typeof value === "number" && other === undefined && set.find(`${value}`).length > 0 ? `${value}` : undefined;
}

/** Refuses what an entry says of an enum, an object or an ADT that its type does not have. */
export function checkParts(
  context: Context,
  spec: TypeSpec & { readonly discriminator?: string | null },
  parts: readonly TypeExpression[],
): void {
  const kinds = parts.map(({ kind }) => kind);
  if (spec.values && parts.some((part) => "values" in part)) {
    context.refuse([spec, "values"], "the type lists the cases already", 'Leave "values" out, or write "enum".');
  }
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
