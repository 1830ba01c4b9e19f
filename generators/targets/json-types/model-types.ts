import type { Field, JsonScalar, Model, Union, Variant } from "../../model/graph.ts";
import { withRules } from "../../model/rules.ts";
import { isRequiredIn } from "./forms.ts";
import type { PropertyType } from "./language.ts";
import { isWithin, listedAt, optionsOf, type Tags, tagsOf } from "./narrowing.ts";
import { extraKeysOf, type Property, propertiesOf, undeclaredName } from "./properties.ts";
import { type SlotTypes, UNKNOWN_VARIANT_TYPE } from "./slot-types.ts";
import { jsDoc, literal, propertyKey } from "./text.ts";

export interface MemberView {
  readonly doc: readonly string[];
  /** With its read-only mark, and a question mark if it is optional: `readonly note?`, `+[key: string]`. */
  readonly key: string;
  readonly type: string;
}

export function membersOf(model: Model, types: SlotTypes): MemberView[] {
  const shown = shownProperties(model, types);
  const properties = shown.map((property) => propertyType(property, types));
  const declared = properties.map((property, index) => {
    const { key, type } = member(property, types);
    return { doc: docOf(shown[index]?.field), key, type };
  });
  const indexers = types.indexers(extraKeysOf(model, types.context), properties);
  return [...declared, ...indexers.map(({ key, type }) => ({ doc: [], key, type }))];
}

function docOf(field: Field | undefined): string[] {
  if (!field || !(field.description || field.rules || field.deprecated || field.default !== undefined)) return [];
  return jsDoc({ description: withRules(field), deprecated: field.deprecated, default: field.default });
}

/** An undeclared discriminator that may hold anything is left to the ADTs that use it. */
function shownProperties(model: Model, { context, form }: SlotTypes): Property[] {
  return propertiesOf(model, context).filter(
    ({ field, required, pinned, access }) =>
      (field || required || pinned) && !(form === "request" && access === "readOnly"),
  );
}

function isOptional(property: Property, { form }: SlotTypes): boolean {
  return !isRequiredIn(property, form) || (form === "lenient" && !property.field);
}

function isNullable({ field, required, nullable }: Property): boolean {
  return required ? nullable : field !== undefined;
}

function pinOf({ pinned }: Property, { form }: SlotTypes): Property["pinned"] {
  return form === "declared" || form === "request" ? pinned : undefined;
}

function propertyType(property: Property, types: SlotTypes): PropertyType {
  const { name, type, values } = property;
  const optional = isOptional(property, types);
  const alternatives = types.alternatives({ type, nullable: isNullable(property) }, pinOf(property, types) ?? values);
  const inherited = optional ? types.context.language.inheritedMember?.(name) : undefined;
  return { name, isOptional: optional, alternatives: inherited ? [...alternatives, inherited] : alternatives };
}

function member({ name, isOptional, alternatives }: PropertyType, { context }: SlotTypes): Omit<MemberView, "doc"> {
  return {
    key: context.language.readonly + propertyKey(name) + (isOptional ? "?" : ""),
    type: alternatives.join(" | "),
  };
}

/** The type of each of an ADT's variants, or of a model and each of its descendants, once it has been chosen. */
export function optionTypes(declaration: Union | Model, types: SlotTypes): string[] {
  const options = optionsOf(declaration);
  const tags = options ? tagsOf(options) : [];
  return (options?.types ?? []).map((type, index) => {
    if (type.kind !== "model") return types.type(type);
    const own = tags[index] ?? new Map();
    const variant = declaration.kind === "union" ? declaration.variants[index] : undefined;
    const added = variant && declaration.kind === "union" ? addedTag(variant, declaration.discriminator) : undefined;
    return narrowed(type, own, added, types);
  });
}

/** Other targets add this key where variants look alike, so the type allows it. */
function addedTag({ tagging, tags }: Variant, key: string): readonly [string, readonly JsonScalar[]] | undefined {
  return tagging === "never" ? undefined : [key, tags];
}

function narrowed(model: Model, tags: Tags, added: ReturnType<typeof addedTag>, types: SlotTypes): string {
  if (tags.size === 0 && !added) return types.type(model);
  const { language } = types.context;
  const properties = shownProperties(model, types);
  const hasExtras = extraKeysOf(model, types.context) !== undefined;
  const overrides = [...tags].flatMap(([key, values]): PropertyType[] => {
    const property = properties.find((each) => each.key === key);
    const name = property?.name ?? undeclaredName(properties, key);
    const pinned = property && pinOf(property, types);
    const isNarrow = property && types.form !== "lenient" && isWithin(pinned ?? listedAt(model, key), values);
    const alternatives = [...values, ...(property && isNullable(property) ? [null] : [])].map(literal);
    if (isNarrow || alternatives.length === 0 || (!property && hasExtras)) return [];
    return [{ name, isOptional: !property || isOptional(property, types), alternatives }];
  });
  if (
    added &&
    !tags.has(added[0]) &&
    !hasExtras &&
    properties.every(({ key, name }) => key !== added[0] && name !== added[0])
  ) {
    overrides.push({ name: added[0], isOptional: true, alternatives: added[1].map(literal) });
  }
  if (overrides.length === 0) return types.type(model);
  const members = overrides.map((override) => member(override, types)).map(({ key, type }) => `${key}: ${type}`);
  if (properties.length === 0) return language.object(members);
  const replaced = overrides.filter((each) => each.isOptional && properties.some(({ name }) => name === each.name));
  return language.extended(
    types.type(model),
    members,
    replaced.map(({ name }) => name),
  );
}

/** What a lenient ADT holds besides its variants. It has no discriminator, but code may ask it for one. */
export function unknownVariantType({ choice, variants }: Union, { context }: SlotTypes): string {
  const model = variants.map(({ type }) => type).find((type) => type.kind === "model");
  if (choice.kind !== "key" || !model) return UNKNOWN_VARIANT_TYPE;
  const name = propertiesOf(model, context).find(({ key }) => key === choice.key)?.name ?? choice.key;
  return name === "unknownVariant" ? UNKNOWN_VARIANT_TYPE : context.language.lacking(UNKNOWN_VARIANT_TYPE, name);
}
