import type { Field } from "../../model/graph.ts";
import type { Ownership } from "../../model/objc-options.ts";
import { isCollection } from "../../model/queries.ts";
import { withRules } from "../../model/rules.ts";
import type { Context } from "./context.ts";
import { setterOf } from "./member-names.ts";
import { declare, isNumeric, isValueClass, mayBeObjectTypedef, type NativeType, nativeTypeOf } from "./native-types.ts";
import { docComment } from "./text.ts";
import { declaredType } from "./types.ts";

/** What the properties of immutable and mutable classes have in common. */
export interface Property {
  readonly name: string;
  readonly getter: string;
  /** With its colon. */
  readonly setter: string;
  readonly type: string;
  readonly kind: NativeType["kind"];
  readonly ownership: Ownership;
  /** Its type is a typedef, so it declares no ownership: the compiler retains an object, and assigns anything else. */
  readonly mayBeObject: boolean;
  /** `NSString *note`, and any attribute after it. */
  readonly declaration: string;
  readonly doc: string;
  /** ARC would take the getter for one that returns a new object, as `newItems` seems to. */
  readonly needsNoFamily: boolean;
}

const METHOD_FAMILY = /^_*(?:new|alloc|copy|mutableCopy|init)(?![a-z])/;

export function propertyOf(field: Field, name: string, { names, isFirstEdition }: Context): Property {
  const native = nativeTypeOf(field);
  const type = native?.text ?? declaredType(field.type, names);
  const kind = native?.kind ?? (isNumeric(field.type) ? "value" : "object");
  const getter = field.objc.getter ?? name;
  const { description, objc } = field;
  const isLeftOpen = field.objcOnly && objc.ownership === undefined && objc.object === undefined && !isFirstEdition;
  return {
    name,
    getter,
    setter: setterOf(name),
    type,
    kind,
    ownership: objc.ownership ?? inferOwnership(field, name, native),
    mayBeObject: isLeftOpen && native !== undefined && mayBeObjectTypedef(native),
    declaration: declare(type, name) + (field.deprecated ? " PLANK_DEPRECATED" : ""),
    doc: docComment(withRules(field)) + (objc.comment === description ? "" : docComment(objc.comment)),
    needsNoFamily: kind !== "value" && METHOD_FAMILY.test(getter),
  };
}

function inferOwnership({ type, objcOnly }: Field, name: string, native: NativeType | undefined): Ownership {
  if (native ? native.kind === "value" || native.kind === "pointer" : isNumeric(type)) return "assign";
  if (native?.kind === "block" || isValueClass(native?.className)) return "copy";
  const hasIdentity = objcOnly && (native !== undefined || type.kind === "model" || type.kind === "any");
  if (hasIdentity) return /^delegate$|Delegate$/.test(name) ? "weak" : "strong";
  return type.kind === "model" || type.kind === "union" ? "strong" : "copy";
}

/** The list in a property's parentheses. */
export function attributesOf(property: Property, access: string, isNullable: boolean, isAtomic = false): string {
  const { name, getter, kind, ownership } = property;
  const nullability = kind === "value" ? "" : isNullable || ownership === "weak" ? ", nullable" : ", nonnull";
  const atomicity = isAtomic ? "atomic" : "nonatomic";
  const owning = property.mayBeObject ? "" : `${ownership}, `;
  return `${atomicity}, ${owning}${access}${nullability}${getter === name ? "" : `, getter=${getter}`}`;
}

/** What a setter keeps of its argument `value`. With `deep`, nothing inside a collection stays mutable either. */
export function keptValue(field: Field, { kind, ownership, type }: Property, deep: boolean): string {
  if (type === "BOOL") return "!!value";
  // ARC copies a block by itself.
  if (kind !== "object" || ownership !== "copy") return "value";
  if (type.startsWith("NSMutable")) return "[value mutableCopy]";
  const holdsOthers = isCollection(field.type) || (field.type.kind === "any" && !field.objcOnly);
  const isNativeCollection = /^NS(?:Array|Set|Dictionary)\b/.test(type) && !type.includes("Mutable");
  if (deep && (holdsOthers || isNativeCollection)) return "PlankCopy(value)";
  return type.startsWith("NS") || type === "id" ? "[value copy]" : "[(id)value copy]";
}
