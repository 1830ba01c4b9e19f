import type { Field } from "../../model/graph.ts";
import { isCollection, isDemanded, permittedValues } from "../../model/queries.ts";
import { rulesOf } from "./codecs.ts";
import type { FileScope } from "./file-scope.ts";
import { standInFor } from "./limits.ts";
import { caseNames } from "./member-names.ts";
import { ascii, stringLiteral, tableLiteral } from "./text.ts";

/** The calls that tell the runtime what it must know of a field beyond its key and type. */
export function traitsOf(field: Field, isNullable: boolean, scope: FileScope): string {
  const { type, merge } = field;
  const rules = rulesOf(field.rules, scope);
  const permitted = permittedValues(field);
  const merges = type.kind === "model" ? merge !== "replace" : isCollection(type) && merge === "combine";
  return [
    isDemanded(field) ? ".required()" : "",
    isNullable ? "" : ".notNull()",
    merges ? ".merging()" : "",
    permitted ? `.permitOnly(${tableLiteral(permitted)})` : "",
    rules ? `.check(${rules})` : "",
  ].join("");
}

/** A literal where Java has one; otherwise the runtime parses the JSON on first use. */
export function defaultOf({ type, default: own }: Field, javaType: string, index: number): string | undefined {
  const value = own ?? (type.kind === "enum" ? type.fallback?.value : undefined);
  if (value === undefined) return undefined;
  if (type.kind === "enum" && !standInFor(type)) {
    const name = caseNames(type)[type.cases.findIndex((item) => item.value === value)];
    return name && `${javaType}.${ascii(name)}`;
  }
  if (typeof value === "string" && javaType === "String") return stringLiteral(value);
  if (javaType === "Boolean" || javaType === "Integer") return String(value);
  if (javaType === "Double") return `${value}d`;
  if (javaType === "Long") return `${value}L`;
  return `$CODEC.defaultAt(${index}, ${tableLiteral(value)})`;
}
