import type { Slot, Type } from "../../model/graph.ts";
import { isCollection, isDeclared } from "../../model/queries.ts";
import { printType } from "../../model/type-expression.ts";

/** A type of the graph, much as an answers file would write it. */
export function spellType(type: Type): string {
  if (isCollection(type)) return type.item.type.kind === "any" ? type.kind : `${type.kind}<${spellSlot(type.item)}>`;
  if (type.kind === "union" && type.owner) return type.variants.map((variant) => spellType(variant.type)).join(" | ");
  if (type.kind === "enum" && type.owner) return `${type.base} enum`;
  if (isDeclared(type)) return type.name;
  return printType({ kind: type.kind, format: type.format ?? type.width, nullable: false });
}

export function spellSlot({ type, nullable }: Slot): string {
  return spellType(type) + (nullable && type.kind !== "any" ? " | null" : "");
}
