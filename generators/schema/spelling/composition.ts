import { itemsOf, type JsonNode, member } from "../text/json-node.ts";
import { Role, rolesOf } from "../types/keywords.ts";
import { asSpelt } from "../types/spelt-strings.ts";
import { firstSpelt } from "./type-names.ts";

/** The schemas that Plank's `extends` gives, as one or as a list. */
export function extendedIn(schema: JsonNode): readonly JsonNode[] {
  const parent = member(schema, "extends");
  return parent ? (itemsOf(parent) ?? [parent]) : [];
}

/** A schema's `oneOf` and `anyOf`, where they have members. */
export function choiceListsIn(schema: JsonNode): JsonNode[] {
  return [member(schema, "oneOf"), member(schema, "anyOf")].flatMap((list) =>
    list && itemsOf(list)?.length ? [list] : [],
  );
}

/** Whether a member of such a list says what the value is. One that does not only adds rules, and makes no ADT. */
export function shapesValue(schema: JsonNode): boolean {
  return (rolesOf(schema) & (Role.structure | Role.type | Role.choice)) !== 0;
}

/** Ours, and OpenAPI's. */
export const DISCRIMINATOR_KEYWORDS = ["x-discriminator", "discriminator"] as const;

export function discriminatorIn(leaves: readonly JsonNode[]): JsonNode | undefined {
  return firstSpelt(leaves, DISCRIMINATOR_KEYWORDS);
}

/** The string that names a discriminator's key: OpenAPI 3 has it in `propertyName`. */
export function discriminatorName(keyword: JsonNode | undefined): JsonNode | undefined {
  return member(keyword, "propertyName") ?? keyword;
}

/** Ours, Plank's, and those of tools for Swagger. */
export const IDENTIFIER_KEYWORDS = [
  "x-type-identifier",
  "algebraicDataTypeIdentifier",
  "x-discriminator-value",
  "x-ms-discriminator-value",
] as const;

/** The discriminator's value for a schema, where the schema itself states it. */
export function statedIdentifier(schema: JsonNode | undefined): string | undefined {
  const node = schema && firstSpelt([schema], IDENTIFIER_KEYWORDS);
  const value = node && asSpelt(node).value;
  return value === undefined || typeof value === "object" ? undefined : String(value);
}
