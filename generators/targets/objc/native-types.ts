import type { Field, Type } from "../../model/graph.ts";
import { words } from "./reserved-words.ts";

/** What can be told of an Objective-C type from its text. */
export interface NativeType {
  readonly text: string;
  /** A `pointer` may be nil but is not retained; a `value` is a number, an enum or a struct. */
  readonly kind: "object" | "block" | "pointer" | "value";
  /** The object's own class, when the text names one. */
  readonly className?: string;
}

/** Foundation's classes that stand for values, and so are copied. */
const VALUE_CLASSES = words(`
  NSString NSAttributedString NSArray NSSet NSOrderedSet NSDictionary NSData NSDate NSURL NSURLRequest NSUUID NSNumber
  NSDecimalNumber NSValue NSIndexSet NSIndexPath NSCharacterSet NSError NSLocale NSTimeZone NSCalendar NSPredicate
  NSDateComponents NSDateInterval NSURLComponents NSPersonNameComponents NSMeasurement NSRegularExpression
  NSSortDescriptor
`);
const C_TYPE =
  /^(?:BOOL|FILE|SEL|Class|Byte|[US]Int\d+|NSU?Integer|NS(?:Range|Rect|Point|Size|Zone)|CG[A-Z]\w*|[a-z].*)$/;
const PLAIN_VALUE =
  /^(?:BOOL|bool|char|short|int|long|unsigned|float|double|u?int\w*_t|size_t|NS(?:U?Integer|TimeInterval|Range)|CG(?:Float|Point|Size|Rect))$/;
const NULLABILITY = /\b(?:_Nullable|_Nonnull|_Null_unspecified|__nullable|__nonnull)$/;

function parseNativeType(written: string, isObject: boolean | undefined): NativeType {
  const text = written
    .trim()
    .replace(/\s+/g, " ")
    .replace(NULLABILITY, "")
    .trim()
    .replace(/ ?(\*+)$/, " $1");
  if (/^[^<]*\( ?\^|\)$/.test(text) && text.includes("^")) return { text, kind: "block" };
  const className = /^(?:__kindof )?([\p{L}_][\p{L}\p{N}_]*) ?(?:<.*>)? ?\*$/u.exec(text)?.[1];
  const looksLikeObject = className === undefined ? /^id ?(?:<.*>)?$/.test(text) : !C_TYPE.test(className);
  if (isObject ?? looksLikeObject) return { text, kind: "object", className };
  const isPointer = text.includes("*") || /^(?:(?:id|Class)\b.*|SEL|IMP|C[FGMTV]\w+Ref)$/.test(text);
  return { text, kind: isPointer ? "pointer" : "value" };
}

export function nativeTypeOf({ objc }: Field): NativeType | undefined {
  return objc.type === undefined ? undefined : parseNativeType(objc.type, objc.object);
}

export function isValueClass(className: string | undefined): boolean {
  return className !== undefined && VALUE_CLASSES.has(className);
}

/** The classes that the text names, the outermost first. */
export function classesIn({ text, kind }: NativeType): string[] {
  if (kind !== "object" && kind !== "block") return [];
  const names = Array.from(text.matchAll(/([\p{L}_][\p{L}\p{N}_]*) ?(?=\*|<.*> ?\*)/gu), ([, name = ""]) => name);
  return [...new Set(names.filter((name) => !C_TYPE.test(name)))];
}

/** Foundation's other classes take type arguments between angle brackets, not protocols. */
export function protocolsIn({ text }: NativeType): string[] {
  const lists = Array.from(text.matchAll(/\b(?:NSObject|(?!NS)\w+) ?<([^<>*]+)>/g), ([, list = ""]) => list);
  return lists
    .flatMap((list) => list.split(",").map((name) => name.trim()))
    .filter((name) => /^(?!id$)\w+$/.test(name));
}

/** Whether its own type in Objective-C is one of C's numbers. */
export function isNumeric(type: Type): boolean {
  const { kind } = type;
  if (kind === "integer" || kind === "number") return !type.native;
  return kind === "boolean" || kind === "enum";
}

/** The field's type. The storage that the user chose for it goes before a format's native type. */
export function storedType({ type, objc }: Field): Type {
  return objc.type !== undefined && "native" in type ? { ...type, native: undefined } : type;
}

export function isStoredAsNumber(field: Field): boolean {
  return isNumeric(storedType(field)) && (nativeTypeOf(field)?.kind ?? "value") === "value";
}

/** Whether a name that looks like a number's or a struct's may be a typedef of an object, as NSNotificationName is. */
export function mayBeObjectTypedef({ text, kind }: NativeType): boolean {
  return kind === "value" && /^[\p{L}\p{N}_]+$/u.test(text) && !PLAIN_VALUE.test(text);
}

/** `NSString *note`, `BOOL lit`, `void (^done)(BOOL)`. */
export function declare(type: string, name: string): string {
  if (type.endsWith("*")) return type + name;
  return type.endsWith(")") ? type.replace(/\( ?([\^*])[^)]*\)/, (_, sign) => `(${sign}${name})`) : `${type} ${name}`;
}
