import type { Collection, Enum, Field, Json, Model, Scalar, Type, Union } from "../../model/graph.ts";
import { innermost, isCollection, isDeclared, permittedValues } from "../../model/queries.ts";
import type { FileScope } from "./file-scope.ts";
import { fitsInt, standInFor } from "./limits.ts";
import { URI_PARSERS } from "./options.ts";

/** `isWide` makes integers `Long`; `needsScheme` makes a relative URI wrong. */
export interface Demands {
  readonly isWide?: boolean;
  readonly needsScheme?: boolean;
}

export interface JavaType {
  readonly name: string;
  /** The expression, inside a codec's `describe`, that gives its codec. */
  readonly codec: string;
}

const COLLECTIONS: Readonly<Record<Collection["kind"], string>> = {
  array: "java.util.List",
  set: "java.util.Set",
  map: "java.util.Map",
};

export function typeName(type: Type, scope: FileScope, demands: Demands = {}): string {
  if (!isCollection(type)) return leafType(type, scope, demands).name;
  const item = typeName(type.item.type, scope, { isWide: demands.isWide });
  return `${scope.platform(COLLECTIONS[type.kind])}<${type.kind === "map" ? "String, " : ""}${item}>`;
}

export function leafType(type: Scalar | Model | Enum | Union, scope: FileScope, demands: Demands): JavaType {
  if (!isDeclared(type)) return nativeType(type, scope) ?? scalarType(type, scope, demands);
  const standIn = type.kind === "enum" && standInFor(type);
  if (standIn) return scalarType(standIn, scope, demands);
  const name = scope.generated(type);
  return { name, codec: `${name}.$CODEC` };
}

function nativeType({ kind, native }: Scalar, scope: FileScope): JavaType | undefined {
  if (native === "byte") return { name: "byte[]", codec: "bytes()" };
  if (native !== "decimal") return undefined;
  return { name: scope.platform("java.math.BigDecimal"), codec: kind === "string" ? "decimalString()" : "decimal()" };
}

function scalarType({ kind, width }: Scalar, scope: FileScope, { isWide, needsScheme }: Demands): JavaType {
  const { integerType, uriType } = scope.context;
  switch (kind) {
    case "string":
      return { name: "String", codec: "string()" };
    case "boolean":
      return { name: "Boolean", codec: "bool()" };
    case "number":
      return { name: "Double", codec: "number()" };
    case "any":
      return { name: "Object", codec: "any()" };
    case "date-time":
      return { name: scope.platform("java.util.Date"), codec: "date()" };
    case "integer":
      return isWide || width || integerType === "Long"
        ? { name: "Long", codec: "int64()" }
        : { name: "Integer", codec: "integer()" };
    case "uri": {
      const parser = URI_PARSERS[uriType];
      if (parser === undefined) return scalarType({ kind: "string" }, scope, {});
      const name = scope.platform(uriType);
      return { name, codec: `${needsScheme ? "absoluteUri" : "uri"}(${name}::${parser})` };
    }
  }
}

/** Dates and bytes are the mutable values that a model holds, so they are copied on the way out too. */
export function isMutable(type: Type): boolean {
  const core = innermost(type);
  return core.kind === "date-time" || (core.kind === "string" && core.native === "byte");
}

/** A field's own default or constant must fit its type. */
export function needsLong(field: Field): boolean {
  return exceedsInt(field.default) || exceedsInt(permittedValues(field));
}

function exceedsInt(value: Json | undefined): boolean {
  if (typeof value === "number") return !fitsInt(value);
  return typeof value === "object" && value !== null && Object.values(value).some(exceedsInt);
}
