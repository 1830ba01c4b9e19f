import { UNKNOWN_VARIANT } from "../../model/choice.ts";
import type { Declaration, Model, Slot, Type, Union } from "../../model/graph.ts";
import { isCollection, lineage } from "../../model/queries.ts";
import type { JsonNode } from "../text/json-node.ts";
import type { Draft } from "../types/reading.ts";
import type { TypeReader } from "../types/type-reader.ts";
import { discriminatorKey, unlabelledVariant, variantsOf } from "../types/unite.ts";
import type { Claims } from "./choices/claims.ts";

/**
 * Applies OpenAPI's `discriminator`. It says by which value each model is known; and on a parent, that a field of
 * that type may hold any of its children, which here takes an ADT. Gives those ADTs by their parents.
 */
export function applyDiscriminators(
  reader: TypeReader,
  claims: Claims,
  standsApart: (model: Model) => boolean,
): Map<Model, Union> {
  const families = new Map<Model, Union>();
  if (reader.discriminators.size === 0) return families;
  const all = [...reader.origins.keys()];
  const models = all
    .filter((each) => each.kind === "model")
    .filter((each) => !standsApart(each) || reader.discriminators.has(each));
  for (const each of all) if (each.kind === "union") inheritDiscriminator(reader, each);
  for (const [declaration, keyword] of reader.discriminators) {
    if (keyword.key !== "discriminator") continue;
    const union: Draft<Union> = declaration.kind === "union" ? declaration : familyOf(declaration, models, keyword);
    if (union !== declaration) reader.listings.set(union, { members: variantsOf(union), keyword: undefined });
    union.variants = union.variants.map((variant) => {
      const { type } = variant;
      return type.kind === "model" ? { ...variant, tags: tagsOf(claims, type, keyword) } : variant;
    });
    if (declaration.kind === "model" && union.variants.length > 1) families.set(declaration, union);
  }
  if (families.size === 0) return families;
  for (const declaration of all) {
    for (const slot of slotsOf(declaration)) widen(slot, families);
  }
  return families;
}

/** A list of children with no discriminator of its own goes by that of the parent that they share. */
function inheritDiscriminator({ discriminators }: TypeReader, union: Draft<Union>): void {
  if (discriminators.has(union)) return;
  const lines = union.variants.flatMap(({ type }) => (type.kind === "model" ? [lineage(type)] : []));
  const parent = lines[0]?.findLast((each) => discriminators.has(each) && lines.every((line) => line.includes(each)));
  const keyword = parent && discriminators.get(parent);
  if (!keyword) return;
  union.discriminator = discriminatorKey(keyword);
  discriminators.set(union, keyword);
}

function familyOf(parent: Model, models: readonly Model[], keyword: JsonNode): Union {
  return {
    kind: "union",
    name: "",
    description: parent.description,
    deprecated: parent.deprecated,
    place: parent.place,
    isRoot: false,
    variants: models.filter((model) => lineage(model).includes(parent)).map(unlabelledVariant),
    discriminator: discriminatorKey(keyword),
    choice: UNKNOWN_VARIANT,
  };
}

/** A model's keys in `mapping`, else the name of its definition, unless it states an identifier of its own. */
function tagsOf(claims: Claims, model: Model, keyword: JsonNode): string[] {
  const mapped = claims.mapped(model, keyword);
  const schema = claims.namedSchema(model);
  return mapped.length === 0 && schema?.parent && model.typeIdentifier === "" ? [String(schema.key)] : mapped;
}

function slotsOf(declaration: Declaration): Draft<Slot>[] {
  if (declaration.kind === "alias") return [declaration];
  if (declaration.kind === "union")
    return declaration.variants.flatMap(({ type }) => (isCollection(type) ? [type.item] : []));
  if (declaration.kind === "enum") return [];
  return [...declaration.fields, ...declaration.refinements, ...(declaration.extras ? [declaration.extras] : [])];
}

function widen(slot: Draft<Slot>, families: ReadonlyMap<Type, Union>): void {
  if (isCollection(slot.type)) widen(slot.type.item, families);
  else slot.type = families.get(slot.type) ?? slot.type;
}
