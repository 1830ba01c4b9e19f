import type { Choice } from "../../model/choice.ts";
import type { Declaration, JsonScalar, Model, Slot, Type, Union } from "../../model/graph.ts";
import { isCollection, isDemanded, jsonFields, slotsIn } from "../../model/queries.ts";

/** By key, the only values besides null that an object can have there. */
export type Tags = ReadonlyMap<string, readonly JsonScalar[]>;

/** The models whose own type narrows a discriminator. */
export type Pins = ReadonlyMap<Model, Tags>;

/** What an object is chosen among: an ADT's variants, or a model and its descendants. */
export interface Options {
  readonly types: readonly Type[];
  readonly choice: Choice;
}

export function optionsOf(declaration: Union | Model): Options | undefined {
  if (declaration.kind === "model")
    return declaration.family && { ...declaration.family, types: declaration.family.models };
  return { types: declaration.variants.map(({ type }) => type), choice: declaration.choice };
}

/** For each option, what holds on every way through the choice that leads a valid object to it. */
export function tagsOf({ types, choice }: Options): Tags[] {
  const found: (Tags | undefined)[] = types.map(() => undefined);
  const visit = (node: Choice, tags: Tags, absent: readonly string[]): void => {
    if (node.kind === "key") {
      const { key, branches, other } = node;
      for (const branch of branches) visit(branch.choice, new Map([...tags, [key, branch.values]]), absent);
      visit(other, tags, absent);
      visit(node.absent, new Map([...tags, [key, []]]), [...absent, key]);
      return;
    }
    for (const index of node.kind === "take" ? [node.index] : node.indexes) {
      const type = types[index];
      if (type?.kind === "model" && !needsAny(type, absent)) found[index] = either(found[index] ?? tags, tags);
    }
  };
  visit(choice, new Map(), []);
  return found.map((tags) => tags ?? new Map());
}

function needsAny(model: Model, keys: readonly string[]): boolean {
  return (
    keys.length > 0 &&
    jsonFields(model).some((field) => keys.includes(field.key) && isDemanded(field) && !field.nullable)
  );
}

function either(first: Tags, second: Tags): Tags {
  const shared = [...first].filter(([key]) => second.has(key));
  return new Map(shared.map(([key, values]) => [key, [...new Set([...values, ...(second.get(key) ?? [])])]]));
}

/** Whether an object may be none of the options. */
export function mayBeUnknown(choice: Choice): boolean {
  if (choice.kind !== "key") return choice.kind === "rank";
  return [choice.other, choice.absent, ...choice.branches.map((branch) => branch.choice)].some(mayBeUnknown);
}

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
    const narrower = [...tags].filter(([key, values]) => values.length > 0 && !isWithin(listedAt(model, key), values));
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

/** The only values that the model's schema allows under the key, if it lists them. */
export function listedAt(model: Model, key: string): readonly JsonScalar[] | undefined {
  const field = jsonFields(model).find((each) => each.key === key);
  if (field?.constant !== undefined) return [field.constant];
  return field?.cases ?? (field?.type.kind === "enum" ? field.type.cases.map(({ value }) => value) : undefined);
}

export function isWithin(listed: readonly JsonScalar[] | undefined, values: readonly JsonScalar[]): boolean {
  return listed?.every((value) => value === null || values.includes(value)) ?? false;
}
