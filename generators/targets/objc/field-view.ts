import type { Field } from "../../model/graph.ts";
import { isCollection } from "../../model/queries.ts";
import { upperFirst } from "../../model/words.ts";
import type { Context } from "./context.ts";
import type { MemberName } from "./member-names.ts";
import { isStoredAsNumber } from "./native-types.ts";
import { attributesOf, keptValue, type Property, propertyOf } from "./property.ts";
import { type FieldSchema, fieldSchema } from "./schema-view.ts";

export interface FieldView {
  readonly property: Property;
  readonly schema: FieldSchema;
  readonly modelAttributes: string;
  readonly builderAttributes: string;
  readonly ivar: string;
  readonly keptValue: string;
  readonly isSet: string;
  readonly isNull: string | undefined;
  readonly setToNull: string;
  /** NSObject declares the property too, so the compiler does not synthesize it unasked. */
  readonly needsSynthesis: boolean;
  /** The user chose the type of a number, and only the compiler can tell whether it is one. */
  readonly needsNumberCheck: boolean;
}

export function isNullable({ required, nullable, objcOnly, objc }: Field): boolean {
  // The reader calls every untyped field nullable, but a native type is not untyped.
  return !required || (nullable && !(objcOnly && objc.type !== undefined));
}

/** Lenient parsing may leave a required field nil. Swift reads a nil string or collection as empty, and crashes on the rest. */
export function isDeclaredNullable(field: Field, { type }: Property, { safeNullability }: Context): boolean {
  if (isNullable(field)) return true;
  const hasDefault = field.default !== undefined || field.objc.default !== undefined;
  return safeNullability && !hasDefault && type !== "NSString *" && !isCollection(field.type);
}

export function fieldView(field: Field, { property: name, isSet, isNull }: MemberName, context: Context): FieldView {
  const property = propertyOf(field, name, context);
  const nullable = isDeclaredNullable(field, property, context);
  return {
    property,
    schema: fieldSchema(field, property, context),
    modelAttributes: attributesOf(property, "readonly", nullable),
    builderAttributes: attributesOf(property, "readwrite", nullable),
    // Every method has a parameter named _cmd.
    ivar: name === "cmd" ? "self->_cmd" : `_${name}`,
    keptValue: keptValue(field, property, true),
    isSet,
    isNull,
    setToNull: isNull ? `set${upperFirst(name)}ToNull` : "",
    needsSynthesis: name === "description",
    needsNumberCheck: field.objc.type !== undefined && isStoredAsNumber(field),
  };
}
