import type { Declaration, Model } from "../../model/graph.ts";
import { declaredIn, dependenciesOf, isCollection, jsonFields } from "../../model/queries.ts";
import { either, isWithin, listedAt, optionsOf, type Tags, tagsOf } from "./narrowing.ts";

/** The models whose own type narrows a discriminator. */
export type Pins = ReadonlyMap<Model, Tags>;

/**
 * A model that is only ever reached through a discriminator has its values in its own type, so that a `Photo` is
 * assignable to the ADT. One that a field holds directly, or that has children, may have any value there.
 */
export function pinsOf(declarations: readonly Declaration[]): Pins {
  const pins = new Map<Model, Tags>();
  const choices = declarations.map((each) => (each.kind === "union" ? each : each.kind === "model" && each.family));
  if (!choices.some((each) => each && each.choice.kind === "key")) return pins;
  for (const declaration of declarations) {
    const options = declaration.kind === "union" || declaration.kind === "model" ? optionsOf(declaration) : undefined;
    for (const [index, tags] of options ? tagsOf(options).entries() : []) {
      const type = options?.types[index];
      if (type?.kind === "model" && type !== declaration) pins.set(type, either(pins.get(type) ?? tags, tags));
    }
  }
  if (pins.size === 0) return pins;
  for (const declaration of declarations) {
    for (const type of heldDirectly(declaration)) if (type.kind === "model") pins.delete(type);
  }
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

/** An ADT's own variants are reached through its discriminator, but not what its collections hold. */
function heldDirectly(declaration: Declaration): Declaration[] {
  if (declaration.kind !== "union") return dependenciesOf(declaration);
  return declaration.variants.flatMap(({ type }) => (isCollection(type) ? declaredIn(type) : []));
}
