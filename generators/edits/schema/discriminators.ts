import { discriminatorIn, discriminatorName } from "../../schema/spelling/composition.ts";
import type { Spot } from "../text/spot.ts";
import { ancestorsOf, isNullSchema } from "./layout.ts";
import { targetOf, usesOf } from "./references.ts";
import type { SchemaSet } from "./schema-set.ts";

/** The schemas that choose between this model and others: ADTs, and by OpenAPI's `discriminator`, ancestors. */
export function choosersOf(set: SchemaSet, model: Spot): Spot[] {
  const places = [model, ...usesOf(set, model).flatMap((use) => (use.target.is(model) ? use.reference.parent : []))];
  const lists = places.map(({ parent }) => parent).filter(({ key }) => key === "oneOf" || key === "anyOf");
  return [
    ...lists
      .filter(({ children }) => children.filter((each) => !isNullSchema(each)).length > 1)
      .map(({ parent }) => parent),
    ...[model, ...ancestorsOf(set, model)].filter((each) => each.at("discriminator").exists),
  ];
}

/** The entries of a schema's `discriminator.mapping` that lead to a model, by a reference or by its bare name. */
export function mappingsTo(set: SchemaSet, chooser: Spot, model: Spot): Spot[] {
  const { children } = chooser.at("discriminator", "mapping");
  return children.filter((entry) => entry.text === model.key || targetOf(set, entry)?.is(model));
}

/** The string that names the schema's discriminator key. */
export function discriminatorAt(schema: Spot): Spot | undefined {
  const name = schema.node && discriminatorName(discriminatorIn([schema.node]));
  return typeof name?.value === "string" ? schema.to(name) : undefined;
}
