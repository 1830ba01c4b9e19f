import type { Model } from "../../model/graph.ts";
import { allFields } from "../../model/queries.ts";
import { upperFirst } from "../../model/words.ts";
import { firstFree } from "../common/identifiers.ts";
import type { Context } from "./context.ts";
import { isNullable } from "./field-view.ts";
import { memberNamesOf } from "./member-names.ts";
import { propertyOf } from "./property.ts";

export interface MemberwiseView {
  /** The selector with its parameters; the implementation's has no nullability. */
  readonly declaration: string;
  readonly definition: string;
  readonly builderVariable: string;
  readonly properties: readonly string[];
}

export function memberwiseView(model: Model, context: Context): MemberwiseView | undefined {
  const members = memberNamesOf(model);
  const parts = allFields(model).map((field) => ({
    field,
    property: propertyOf(field, members.of(field.key).property, context),
  }));
  if (parts.length === 0) return undefined;
  const signature = (annotates: boolean): string => {
    const parameters = parts.map(({ field, property: { name, type, kind } }) => {
      const nullability = annotates && kind !== "value" && isNullable(field) ? "nullable " : "";
      return `${name}:(${nullability}${type})${name}`;
    });
    return `initWith${upperFirst(parameters.join(" "))}`;
  };
  const properties = parts.map(({ property }) => property.name);
  const builderVariable = firstFree("builder", (candidate) => properties.includes(candidate));
  return { declaration: signature(true), definition: signature(false), builderVariable, properties };
}
