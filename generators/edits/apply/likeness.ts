import { printNonNull, type TypeExpression, withoutLiterals } from "../../model/type-expression.ts";
import { variantList } from "../schema/layout.ts";
import type { Shape } from "../schema/shape.ts";

/** `type: ["string", "integer"]`, whose variants have no schemas of their own. */
export function isTypeList(shape: Shape): boolean {
  return shape.kind === "union" && !variantList(shape.spot);
}

export function isSameType(shape: Shape, type: TypeExpression): boolean {
  return printNonNull(shape) === printNonNull(withoutLiterals(type));
}

export function isSameCollection(shape: Shape, type: TypeExpression): boolean {
  return "item" in shape && "item" in type;
}

/** Whether `type` is an earlier reading of the same text, as edits of single variants pass. */
export function isCopy(shape: Shape, type: TypeExpression): boolean {
  return "spot" in type && shape.spot.is((type as Shape).spot) && shape.kind === type.kind;
}
