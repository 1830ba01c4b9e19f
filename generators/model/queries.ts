import type {
  Collection,
  Declaration,
  Enum,
  Field,
  JsonScalar,
  Layout,
  Model,
  Slot,
  Type,
  Union,
  Variant,
} from "./graph.ts";

export function isCollection(type: Type): type is Collection {
  return type.kind === "array" || type.kind === "set" || type.kind === "map";
}

export function isDeclared(type: Type): type is Model | Enum | Union {
  return type.kind === "model" || type.kind === "enum" || type.kind === "union";
}

/** The type at the bottom of any nesting of collections. */
export function innermost(type: Type): Exclude<Type, Collection> {
  return isCollection(type) ? innermost(type.item.type) : type;
}

/** The model's ancestors, eldest first, and then the model. */
export function lineage(model: Model): Model[] {
  const line: Model[] = [];
  for (let current: Model | undefined = model; current; current = current.parent) line.push(current);
  return line.reverse();
}

/** Inherited fields and then its own, each as the model has refined it. */
export function allFields(model: Model): readonly Field[] {
  if (!model.parent) return model.fields;
  const byKey = new Map<string, Field>();
  for (const { fields, refinements } of lineage(model)) {
    for (const field of [...refinements, ...fields]) byKey.set(field.key, field);
  }
  return [...byKey.values()];
}

/** The fields that appear in JSON, inherited ones included. */
export function jsonFields(model: Model): Field[] {
  return allFields(model).filter((field) => !field.objcOnly);
}

/** Whether strict parsing refuses an object that lacks the field. */
export function isDemanded({ required, access }: Field): boolean {
  return required && !access;
}

/** The only values that the field may have, where its schema lists them and its type may hold others. */
export function permittedValues({ constant, cases }: Field): readonly JsonScalar[] | undefined {
  return constant === undefined ? cases : [constant];
}

/** The variant's tags, unless they are just its model's type identifier. */
export function mappedTags({ type, tags }: Variant): readonly string[] {
  return tags.length === 1 && type.kind === "model" && tags[0] === type.typeIdentifier ? [] : tags;
}

/** Where the model keeps undeclared keys, by its own schema or an ancestor's. */
export function extrasOf(model: Model): Model["extras"] {
  return lineage(model).find(({ extras }) => extras)?.extras;
}

export function ownerOf(declaration: Declaration): Model | Union | undefined {
  return declaration.kind === "enum" || declaration.kind === "union" ? declaration.owner : undefined;
}

/** The declaration in whose generated file this one lives: itself, unless it is owned. */
export function hostOf(declaration: Declaration): Declaration {
  const owner = ownerOf(declaration);
  return owner ? hostOf(owner) : declaration;
}

/** Mutable classes and what they own have no JSON form, so only the Objective-C target renders them. */
export function isObjcOnly(declaration: Declaration): boolean {
  const host = hostOf(declaration);
  return host.kind === "model" && host.objc.mutable === true;
}

/** The declarations that one names directly: its parent, and the types of its own fields or variants. */
export function dependenciesOf(declaration: Declaration): (Model | Enum | Union)[] {
  const found = new Set<Model | Enum | Union>();
  if (declaration.kind === "alias") addDeclared(declaration, found);
  if (declaration.kind === "union") for (const variant of declaration.variants) addDeclared(variant, found);
  if (declaration.kind === "model") {
    const { parent, fields, extras } = declaration;
    if (parent) found.add(parent);
    for (const field of fields) addDeclared(field, found);
    if (extras) for (const slot of [extras, ...slotsIn(extras.layout)]) addDeclared(slot, found);
  }
  return [...found];
}

/** All that must be generated along with a declaration: what it names, and the descendants that it may turn out to be. */
export function broughtBy(declaration: Declaration): Declaration[] {
  return [...dependenciesOf(declaration), ...((declaration.kind === "model" && declaration.family?.models) || [])];
}

/** The declaration that a type is, or those at the bottom of its collections and in their layouts. */
export function declaredIn(type: Type): (Model | Enum | Union)[] {
  const found = new Set<Model | Enum | Union>();
  addDeclared({ type }, found);
  return [...found];
}

function addDeclared({ type }: { readonly type: Type }, found: Set<Model | Enum | Union>): void {
  if (isDeclared(type)) found.add(type);
  else if (isCollection(type)) {
    addDeclared(type.item, found);
    if (type.layout) for (const slot of slotsIn(type.layout)) addDeclared(slot, found);
  }
}

export function slotsIn(layout: Layout | undefined): Slot[] {
  if (!layout) return [];
  return [...layout.positions, ...layout.patterns.map(({ slot }) => slot), ...(layout.rest ? [layout.rest] : [])];
}
