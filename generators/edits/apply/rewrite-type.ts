import { printNonNull, type TypeExpression } from "../../model/type-expression.ts";
import { DISCRIMINATOR_KEYWORDS, IDENTIFIER_KEYWORDS } from "../../schema/spelling/composition.ts";
import { CASE_COLUMNS } from "../../schema/spelling/values.ts";
import { membersOf } from "../../schema/text/json-node.ts";
import { roleOf } from "../../schema/types/keywords.ts";
import { partsOfShape, type Shape } from "../schema/shape.ts";
import type { Members } from "../text/print.ts";
import type { Spot } from "../text/spot.ts";
import { isCopy, isSameType, isTypeList } from "./likeness.ts";
import { typeKeywords, type Writing } from "./write-type.ts";

/** Those that the reader gives no role, though they are part of a type. */
const COMPANIONS = ["additionalItems", ...CASE_COLUMNS, ...DISCRIMINATOR_KEYWORDS, ...IDENTIFIER_KEYWORDS];
/** These go along when their type moves into a collection or an ADT. */
const CONSTRAINTS = /^(?:(?:min|max|exclusiveM)\w+|pattern|multipleOf)$/;

/** Writes the type anew, and moves into it the parts of the old one that it still has. */
export function rewrite(writing: Writing, shape: Shape, type: TypeExpression): void {
  const { outer } = shape;
  const spare = isTypeList(shape) ? [] : partsOfShape(shape).filter(({ kind }) => kind !== "any");
  const stale = new Set(keywordsOf({ ...shape, spot: outer }, outer).filter((keyword) => !CONSTRAINTS.test(keyword)));
  const existing = (part: TypeExpression): Members | undefined => {
    const match = spare.find((old) => isCopy(old, part)) ?? spare.find((old) => isSameType(old, part));
    if (!match || (writing.spec.fields && printNonNull(part).includes("object") && !isCopy(match, part)))
      return undefined;
    const keywords = keywordsOf(match, outer);
    if (match.spot.is(outer)) for (const keyword of keywords) stale.add(keyword);
    return Object.fromEntries(keywords.map((keyword) => [keyword, match.spot.at(keyword).excerpt]));
  };
  const members = Object.entries(typeKeywords({ ...writing, existing }, type));
  if (!membersOf(outer.node)) {
    outer.set(Object.fromEntries(members));
    return;
  }
  let index = Math.max(
    0,
    outer.children.findIndex(({ key }) => stale.has(String(key))),
  );
  for (const [keyword, value] of members) {
    if (value === undefined || (outer.at(keyword).exists && !stale.has(keyword))) continue;
    outer.at(keyword).set(value, index);
    index = outer.children.findIndex(({ key }) => key === keyword) + 1;
    stale.delete(keyword);
  }
  for (const keyword of stale) outer.at(keyword).remove();
}

/** The keywords that belong to a part of a type. In the field's own schema, the rest belong to the field. */
export function keywordsOf(part: Shape, field: Spot): string[] {
  const isTitled = part.kind === "object" && field.pointer.length > 0;
  const isFlag = (keyword: string): boolean => keyword === "required" && typeof field.at(keyword).value === "boolean";
  const isOwn = (keyword: string): boolean =>
    ((roleOf(keyword) !== 0 || COMPANIONS.includes(keyword)) && !isFlag(keyword)) ||
    CONSTRAINTS.test(keyword) ||
    (isTitled && keyword === "title");
  return part.spot.children.map(({ key }) => String(key)).filter((keyword) => !part.spot.is(field) || isOwn(keyword));
}
