import type { Spot } from "../text/spot.ts";
import { discriminatorAt } from "./discriminators.ts";
import { partsOf } from "./layout.ts";

const DEPENDENCIES = ["dependencies", "dependentRequired", "dependentSchemas"];

/** The model's parts, and the conditions and choices in them: every inline schema that speaks of the model's own keys. */
function schemasOver(model: Spot): Spot[] {
  return partsOf(model).flatMap((part) => {
    const single = ["if", "then", "else", "not"].map((keyword) => part.at(keyword));
    const listed = ["anyOf", "oneOf", ...DEPENDENCIES].flatMap((keyword) => part.at(keyword).children);
    return [part, ...[...single, ...listed].filter(({ exists }) => exists).flatMap(schemasOver)];
  });
}

/** Where a model names a key: as a string, and as the key of a member. Inner members come before those around them. */
export function mentionsOf(model: Spot, key: string): { strings: Spot[]; members: Spot[] } {
  const schemas = schemasOver(model).sort((a, b) => b.pointer.length - a.pointer.length);
  const strings = schemas.flatMap((schema) => [
    ...schema.at("required").children,
    ...DEPENDENCIES.flatMap((keyword) => schema.at(keyword).children)
      .filter(({ value }) => Array.isArray(value))
      .flatMap(({ children }) => children),
    ...[discriminatorAt(schema) ?? []].flat(),
  ]);
  const members = schemas.flatMap((schema) =>
    ["properties", ...DEPENDENCIES].map((keyword) => schema.at(keyword, key)),
  );
  return { strings: strings.filter(({ text }) => text === key), members: members.filter(({ exists }) => exists) };
}
