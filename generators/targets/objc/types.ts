import type { Collection, Enum, Scalar, Slot, Type } from "../../model/graph.ts";
import { isCollection } from "../../model/queries.ts";
import { isNumeric } from "./native-types.ts";
import type { TypeNames } from "./type-names.ts";

const SCALARS = {
  string: "NSString *",
  integer: "NSInteger",
  number: "double",
  boolean: "BOOL",
  "date-time": "NSDate *",
  uri: "NSURL *",
  any: "id",
} as const;

const NATIVE_FORMATS = { decimal: "NSDecimalNumber *", byte: "NSData *" } as const;
const COLLECTIONS = { array: "NSArray", set: "NSSet", map: "NSDictionary" } as const;

/**
 * These have 64 bits on every platform. Where NSInteger has too, they are the same type as it, which `int64_t` is not:
 * Swift would see `Int64` in place of `Int`.
 */
const WIDEST = { signed: "intmax_t", unsigned: "uintmax_t" } as const;

/** The type as a property declares it. */
export function declaredType(type: Type, names: TypeNames): string {
  if (isCollection(type)) return collectionType(type, names);
  if (type.kind === "enum") return names.of(type).name;
  return type.kind === "model" || type.kind === "union" ? `${names.of(type).name} *` : scalarType(type);
}

function scalarType({ kind, native, width }: Scalar): string {
  if (native) return NATIVE_FORMATS[native];
  return width ? WIDEST.signed : SCALARS[kind];
}

function collectionType({ kind, item }: Collection, names: TypeNames): string {
  const className = COLLECTIONS[kind];
  if (item.type.kind === "any") return `${className} *`;
  return `${className}<${kind === "map" ? "NSString *, " : ""}${memberType(item, names)}> *`;
}

function memberType({ type, nullable }: Slot, names: TypeNames): string {
  const declared = declaredType(type, names);
  // Swift would trap on an NSNull in a collection that promised one class.
  if (nullable) return `id /* ${/^[^ <]+/.exec(isNumeric(type) ? "NSNumber" : declared)?.[0]} or NSNull */`;
  return isNumeric(type) ? `NSNumber /* ${declared} */ *` : declared;
}

export function enumTypeFunction(type: Enum, names: TypeNames): string {
  return `PlankTypeOf${names.of(type).name}`;
}

const INTEGER_TYPES = [
  { bits: 8, signed: "signed char", unsigned: "unsigned char" },
  { bits: 16, signed: "short", unsigned: "unsigned short" },
  { bits: 32, signed: "int", unsigned: "unsigned int" },
] as const;

/** The smallest type that holds every case. */
export function enumStorage({ base, cases }: Enum): string {
  const values = base === "string" ? [cases.length - 1] : cases.map(({ value }) => Number(value));
  const isSigned = values.some((value) => value < 0);
  const fitting = INTEGER_TYPES.find(({ bits }) => {
    const limit = 2 ** (isSigned ? bits - 1 : bits);
    return values.every((value) => value >= -limit && value < limit);
  });
  return (fitting ?? WIDEST)[isSigned ? "signed" : "unsigned"];
}
