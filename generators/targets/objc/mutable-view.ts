import type { Field, Model } from "../../model/graph.ts";
import { type ClassView, classView } from "./class-view.ts";
import type { Context } from "./context.ts";
import { describedType } from "./described-types.ts";
import { memberNamesOf } from "./member-names.ts";
import { declare, isStoredAsNumber, storedType } from "./native-types.ts";
import { attributesOf, keptValue, type Property, propertyOf } from "./property.ts";
import { jsonLiteral, numberLiteral } from "./text.ts";

export interface MutableFieldView {
  readonly property: Property;
  readonly attributes: string;
  /** `IBOutlet `, or nothing. */
  readonly outlet: string;
  readonly ivar: string;
  readonly ivarDeclaration: string;
  /** The type as the override points declare it. */
  readonly parameterType: string;
  readonly oldValueDeclaration: string;
  readonly newValueDeclaration: string;
  readonly keptValue: string;
  readonly defaultValue: string | undefined;
  readonly hasOwnSetter: boolean;
  readonly willSet: boolean;
  readonly didSet: boolean;
  readonly willGet: boolean;
}

export interface MutableView extends ClassView {
  /** The generated class; `name` is the user's subclass of it. */
  readonly base: string;
  readonly fields: readonly MutableFieldView[];
  readonly fieldsWithDefaults: readonly MutableFieldView[];
  readonly fieldsWithHooks: readonly MutableFieldView[];
}

const QUALIFIERS: Readonly<Record<string, string>> = { weak: "__weak ", assign: "__unsafe_unretained " };

export function mutableView(model: Model, context: Context): MutableView {
  const members = memberNamesOf(model);
  const fields = model.fields.map((field) => fieldView(field, members.of(field.key).property, context));
  return {
    ...classView(model, context.names, []),
    base: context.names.of(model).companion,
    fields,
    fieldsWithDefaults: fields.filter(({ defaultValue }) => defaultValue !== undefined),
    fieldsWithHooks: fields.filter(({ willSet, didSet, willGet }) => willSet || didSet || willGet),
  };
}

function fieldView(field: Field, name: string, context: Context): MutableFieldView {
  // No field of a mutable class has a JSON form, so any that holds an object may be a delegate.
  const property = propertyOf({ ...field, objcOnly: true }, name, context);
  const { type, kind, ownership } = property;
  const { readonly, atomic, outlet, willSet = false, didSet = false, willGet = false } = field.objc;
  const qualifier = (kind === "object" || kind === "block") && QUALIFIERS[ownership];
  const kept = keptValue(field, property, false);
  return {
    property,
    attributes: attributesOf(property, readonly ? "readonly" : "readwrite", true, atomic),
    outlet: outlet ? "IBOutlet " : "",
    ivar: `${name}_`,
    ivarDeclaration: (qualifier || "") + declare(type, `${name}_`),
    parameterType: kind === "value" ? type : `nullable ${type}`,
    oldValueDeclaration: declare(type, "oldValue"),
    newValueDeclaration: declare(type, "newValue"),
    keptValue: kept,
    defaultValue: field.objc.default ?? defaultExpression(field, context),
    // A synthesized setter would put an immutable copy in a mutable class's place.
    hasOwnSetter: willSet || didSet || (kept.includes("mutableCopy") && !readonly && !atomic),
    willSet,
    didSet,
    willGet,
  };
}

function defaultExpression(field: Field, context: Context): string | undefined {
  const { default: value } = field;
  const type = storedType(field);
  if (value === undefined) return undefined;
  if (isStoredAsNumber(field)) {
    if (type.kind === "enum") return context.names.of(type).cases[type.cases.findIndex((each) => each.value === value)];
    return typeof value === "number" ? numberLiteral(value) : value ? "YES" : "NO";
  }
  const literal = jsonLiteral(value);
  return type.kind === "string" && !type.native ? literal : `PlankValueOf(${describedType(type, context)}, ${literal})`;
}
