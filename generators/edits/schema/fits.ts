import type { Json } from "../../model/graph.ts";
import { fitsScalar } from "../../schema/types/read-default.ts";
import { readCases } from "./cases.ts";
import type { SchemaSet } from "./schema-set.ts";
import { type Shape, shapeOf } from "./shape.ts";

/** A further test of a value, at each part of the type that it meets. */
type Accepts = (part: Shape, value: Json) => boolean;

/** Whether a JSON value is of the type. */
export function fits(set: SchemaSet, type: Shape, whole: Json, accepts: Accepts = () => true): boolean {
  // `depth` stops aliases that lead to themselves.
  const fitsAt = (shape: Shape, value: Json, depth = 0): boolean => {
    if (value === null && shape.nullable) return true;
    if (!accepts(shape, value)) return false;
    const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
    switch (shape.kind) {
      case "reference":
        return shape.target && depth < 32 ? fitsAt(shapeOf(set, shape.target), value, depth + 1) : isObject;
      case "union":
        return shape.variants.some((variant) => fitsAt(variant, value, depth));
      case "enum":
        return readCases(shape.spot).some((each) => each.value === value);
      case "array":
      case "set":
        return Array.isArray(value) && value.every((item) => fitsAt(shape.item, item));
      case "map":
        return isObject && Object.values(value).every((item) => fitsAt(shape.item, item));
      case "object":
        return isObject;
      default:
        return fitsScalar(shape.kind, value);
    }
  };
  return fitsAt(type, whole);
}
