import type { CaseSpec } from "../entry.ts";
import type { Spot } from "../text/spot.ts";
import { readCases } from "./cases.ts";
import { ownFields } from "./layout.ts";
import type { SchemaSet } from "./schema-set.ts";
import { partsOfShape, type Shape, shapeOf } from "./shape.ts";

/** A shared enum, or with `field` a model's inline one. */
export interface TwinEnum {
  readonly model: string;
  readonly field?: string;
}

/** The project's enums that have just these values, in any order. Shared ones come first. */
export function findTwinEnums(set: SchemaSet, cases: readonly CaseSpec[]): TwinEnum[] {
  const values = new Set(cases.map(({ value }) => value));
  const isTwin = (shape: Shape | undefined): boolean => {
    const own = shape?.kind === "enum" ? readCases(shape.spot) : [];
    return own.length > 0 && own.length === values.size && own.every(({ value }) => values.has(value));
  };
  const named = set.named();
  const shared = named.filter((spot) => isTwin(shapeOf(set, spot))).map((spot) => ({ model: set.nameOf(spot) }));
  const inline = named.flatMap((model) =>
    ownFields(model)
      .filter((field) => isTwin(extractablePart(set, field)))
      .map(({ key }) => ({ model: set.nameOf(model), field: String(key) })),
  );
  return [...shared, ...inline];
}

/** The outermost enum, ADT or object that is written inside a field. */
export function extractablePart(set: SchemaSet, field: Spot): Shape | undefined {
  return partsOfShape(shapeOf(set, field)).find(({ kind }) => kind === "enum" || kind === "union" || kind === "object");
}
