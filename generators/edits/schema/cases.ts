import { type ListedValue, listedValuesIn } from "../../schema/spelling/values.ts";
import type { CaseSpec } from "../entry.ts";
import type { Spot } from "../text/spot.ts";
import { isNullSchema, variantList } from "./layout.ts";

/** A case, and its index in the schema's `enum` if it is there already. */
export interface PlacedCase extends CaseSpec {
  readonly origin?: number | undefined;
}

/** The `oneOf` or `anyOf` of a schema that writes its enum as constants, each with its own title. */
export function constantList(schema: Spot): Spot | undefined {
  const list = schema.at("enum").exists ? undefined : variantList(schema);
  const kinds = new Set(
    list?.children.filter((item) => !isNullSchema(item)).map((item) => typeof item.at("const").value),
  );
  return kinds.size === 1 && (kinds.has("string") || kinds.has("number")) ? list : undefined;
}

export function readCases(schema: Spot): PlacedCase[] {
  const valuesAt = ({ node }: Spot): ListedValue[] => (node && listedValuesIn(node)) ?? [];
  const listed = constantList(schema)?.children.map((item) => valuesAt(item)[0]) ?? valuesAt(schema);
  return listed.flatMap((each, origin) => {
    const { node, name, description } = each ?? {};
    const value = node?.value;
    if (typeof value !== "string" && typeof value !== "number") return [];
    return { value, ...(name && name !== String(value) && { name }), ...(description && { description }), origin };
  });
}
