import type { Declaration, Model, Slot, Type } from "../../model/graph.ts";
import { isCollection, jsonFields, slotsIn } from "../../model/queries.ts";
import { either, isWithin, listedAt, optionsOf, type Tags, tagsOf } from "./narrowing.ts";

/** The models whose own type narrows a discriminator. */
export type Pins = ReadonlyMap<Model, Tags>;

/**
 * A model that is only ever reached through a discriminator has its values in its own type, so that a `Photo` is
 * assignable to the ADT. One that a field holds directly, or that has children, may have any value there.
 */
export function pinsOf(declarations: readonly Declaration[]): Pins {
  const pins = new Map<Model, Tags>();
  for (const declaration of declarations) {
    const options = declaration.kind === "union" || declaration.kind === "model" ? optionsOf(declaration) : undefined;
    for (const [index, tags] of options ? tagsOf(options).entries() : []) {
      const type = options?.types[index];
      if (type?.kind === "model" && type !== declaration) pins.set(type, either(pins.get(type) ?? tags, tags));
    }
  }
  if (pins.size === 0) return pins;
  for (const type of declarations.flatMap(heldDirectly)) if (type.kind === "model") pins.delete(type);
  for (const [model, tags] of pins) {
    // An ADT can add an undeclared key by itself, so the model has one only if it is written with it.
    const keys = [...jsonFields(model), ...model.marks].map(({ key }) => key);
    const narrower = [...tags].filter(
      ([key, values]) => keys.includes(key) && values.length > 0 && !isWithin(listedAt(model, key), values),
    );
    if (narrower.length > 0) pins.set(model, new Map(narrower));
    else pins.delete(model);
  }
  return pins;
}

function heldDirectly(declaration: Declaration): Type[] {
  if (declaration.kind === "enum") return [];
  if (declaration.kind === "alias") return typesIn(declaration);
  if (declaration.kind === "union")
    return declaration.variants.filter(({ type }) => isCollection(type)).flatMap(typesIn);
  const { parent, fields, extras } = declaration;
  return [
    ...(parent ? [parent] : []),
    ...[...fields, ...(extras ? [extras, ...slotsIn(extras.layout)] : [])].flatMap(typesIn),
  ];
}

function typesIn({ type }: Pick<Slot, "type">): Type[] {
  return isCollection(type) ? [type.item, ...slotsIn(type.layout)].flatMap(typesIn) : [type];
}
