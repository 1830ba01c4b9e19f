import type { Scalar, Slot, Type } from "../../model/graph.ts";
import { isCollection, isDeclared } from "../../model/queries.ts";
import type { Counterparts } from "./counterparts.ts";
import { tightens } from "./rule-changes.ts";

const WIDTHS: readonly Scalar["width"][] = [undefined, "int64", "uint64"];

/** Whether every value of `narrow` is surely a value of `wide`. They are of different graphs, in either order. */
export function holds(counterparts: Counterparts, wide: Slot, narrow: Slot): boolean {
  const holdsSlot = (a: Slot, b: Slot, depth: number): boolean => {
    const rulesOf = ({ type, rules }: Slot): Slot["rules"] => ({ ...(type.kind === "union" && type.rules), ...rules });
    if ((b.nullable && !a.nullable) || tightens({ type: b.type, rules: rulesOf(b) }, rulesOf(a))) return false;
    return holdsType(a.type, b.type, depth);
  };
  // `depth` stops ADTs that hold collections of themselves.
  const holdsType = (a: Type, b: Type, depth: number): boolean => {
    if (a.kind === "any") return true;
    if (isDeclared(a) && isDeclared(b) && a.kind === b.kind && isSame(a, b)) return true;
    if (depth > 8) return false;
    if (b.kind === "union") return b.variants.every(({ type }) => holdsType(a, type, depth));
    if (a.kind === "union") return a.variants.some(({ type }) => holdsType(type, b, depth));
    if (isCollection(a) || isCollection(b)) {
      if (!isCollection(a) || !isCollection(b) || a.layout) return false;
      return (a.kind === b.kind || (a.kind === "array" && b.kind === "set")) && holdsSlot(a.item, b.item, depth + 1);
    }
    if (a.kind === "enum")
      return b.kind === "enum" && b.cases.every(({ value }) => a.cases.some((each) => each.value === value));
    if (a.kind === "model" || b.kind === "model") return false;
    if (a.kind === "integer" && b.kind === "integer") return WIDTHS.indexOf(a.width) >= WIDTHS.indexOf(b.width);
    const base = b.kind === "enum" ? b.base : b.kind;
    return a.kind === base || (a.kind === "number" && base === "integer");
  };
  const isSame = (a: Exclude<Type, Scalar>, b: Exclude<Type, Scalar>): boolean =>
    isDeclared(a) &&
    isDeclared(b) &&
    counterparts.standsAlone(a) &&
    (counterparts.of(a) === b || counterparts.of(b) === a);
  return holdsSlot(wide, narrow, 0);
}
