import { NULL_FLAGS } from "../../schema/spelling/type-names.ts";
import { CASE_COLUMNS } from "../../schema/spelling/values.ts";
import { isNullSchema, variantList } from "../schema/layout.ts";
import { type Shape, soleReference } from "../schema/shape.ts";
import type { Spot } from "../text/spot.ts";
import { marksNullByFlag, NULL_SCHEMA, nullableKeyword, type Writing } from "./write-type.ts";

export function setNullable(writing: Writing, shape: Shape, nullable: boolean): void {
  if (shape.nullable === nullable || shape.kind === "any") return;
  const flag = NULL_FLAGS.find((keyword) => shape.outer.at(keyword).exists);
  if (nullable && (flag || marksNullByFlag(writing))) flagNull(shape.outer, flag ?? NULL_FLAGS[0]);
  else if (nullable) allowNull(writing, shape);
  else for (const schema of [shape.spot, shape.outer]) forbidNull(schema);
}

/** Before draft 2019, whatever stands beside a `$ref` is ignored. */
export function wrapReference(schema: Spot): void {
  const reference = schema.at("$ref");
  if (!reference.exists || schema.at("allOf").exists) return;
  reference.set([{ $ref: reference.excerpt }]);
  reference.rename("allOf");
}

function flagNull(schema: Spot, flag: string): void {
  wrapReference(schema);
  if (schema.at("enum").exists) schema.at("enum").insert(undefined, null);
  schema.at(flag).set(true);
}

function allowNull({ dialect }: Writing, { kind, outer }: Shape): void {
  const type = outer.at("type");
  const variants = kind === "object" ? undefined : variantList(outer);
  const reference = soleReference(outer);
  const cases = outer.at("enum");
  // Every keyword of the schema has to let null through.
  if (type.children.length > 0) type.insert(undefined, "null");
  else if (type.text) type.set([type.text, "null"]);
  if (variants) {
    variants.insert(undefined, NULL_SCHEMA);
  } else if (reference && outer.at("allOf").children.length < 2) {
    const holder = reference.parent.is(outer) ? reference : outer.at("allOf");
    holder.set([{ [reference.key]: reference.text }, NULL_SCHEMA]);
    holder.rename(nullableKeyword(dialect));
  } else if (outer.at("allOf").exists && !outer.at("properties").exists) {
    outer.at("allOf").set([{ allOf: outer.at("allOf").excerpt }, NULL_SCHEMA]);
    outer.at("allOf").rename(nullableKeyword(dialect));
  } else if (outer.at("const").exists) {
    outer.at("const").set([outer.at("const").excerpt, null]);
    outer.at("const").rename("enum");
  } else if (cases.exists) {
    if (!(type.exists && cases.at(0, "default").exists)) cases.insert(undefined, null);
  } else if (!type.exists) {
    type.set([kind === "set" ? "array" : kind, "null"], 0);
  }
}

function forbidNull(schema: Spot): void {
  const type = schema.at("type");
  for (const flag of NULL_FLAGS) schema.at(flag).remove();
  type.children.find(({ value }) => value === "null" || value === null)?.remove();
  if (type.children.length === 1) type.set(type.at(0).value ?? null);
  const index = schema.at("enum").children.findIndex(({ value }) => value === null);
  if (index >= 0) for (const list of ["enum", ...CASE_COLUMNS]) schema.at(list, index).remove();
  const variants = variantList(schema);
  const nullMember = variants?.children.find(isNullSchema);
  nullMember?.remove();
  if (nullMember && variants?.children.length === 1) hoistOnlyMember(schema, variants);
}

function hoistOnlyMember(schema: Spot, variants: Spot): void {
  const members = variants.at(0).children.map((member) => [member.key, member.excerpt] as const);
  const index = schema.children.findIndex(({ key }) => key === variants.key);
  if (members.some(([key]) => schema.at(key).exists)) return;
  for (const [key, excerpt] of members.reverse()) schema.at(key).set(excerpt, index);
  variants.remove();
}
