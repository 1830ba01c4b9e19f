import { choiceListsIn, extendedIn, shapesValue } from "../../schema/spelling/composition.ts";
import { typeNamesIn } from "../../schema/spelling/type-names.ts";
import { listedValuesIn } from "../../schema/spelling/values.ts";
import { itemsOf, type JsonNode } from "../../schema/text/json-node.ts";
import { Role, referenceIn, rolesOf } from "../../schema/types/keywords.ts";
import type { Value } from "../text/print.ts";
import type { Spot } from "../text/spot.ts";
import { targetOf } from "./references.ts";
import type { SchemaSet } from "./schema-set.ts";

/** The schema objects that together declare a model: the inline members of its `allOf`, and itself. */
export function partsOf(model: Spot): Spot[] {
  const inline = model.at("allOf").children.filter((part) => !referenceAt(part) || part.at("properties").exists);
  return [...inline.flatMap(partsOf), model];
}

export function ownFields(model: Spot): Spot[] {
  return partsOf(model).flatMap((part) => part.at("properties").children);
}

export function ownField(model: Spot, key: string): Spot | undefined {
  return partsOf(model)
    .map((part) => part.at("properties", key))
    .find((field) => field.exists);
}

/** The items of the model's `required` lists that name the key. */
export function requirements(model: Spot, key: string): Spot[] {
  return partsOf(model).flatMap((part) => part.at("required").children.filter((item) => item.text === key));
}

/** The `$ref` strings of the model's parent, and then of what it mixes in. */
export function baseReferences(model: Spot): Spot[] {
  const { node } = model;
  const holders = [
    ...(node ? extendedIn(node) : []).map((each) => model.to(each)),
    ...model.at("allOf").children,
    model,
  ];
  return holders.flatMap((holder) => referenceAt(holder) ?? []);
}

/** The string of a schema's own `$ref`. */
export function referenceAt(schema: Spot): Spot | undefined {
  const reference = schema.node && referenceIn(schema.node);
  return typeof reference?.value === "string" ? schema.at(reference.key) : undefined;
}

/** All that the model inherits or mixes in, nearest first. It includes the model only if its parents form a cycle. */
export function ancestorsOf(set: SchemaSet, model: Spot): Spot[] {
  const found = new Map<unknown, Spot>();
  const visit = (child: Spot): void => {
    for (const reference of baseReferences(child)) {
      const base = targetOf(set, reference);
      if (base && !found.has(base.node)) found.set(base.node, base);
    }
  };
  visit(model);
  for (const ancestor of found.values()) visit(ancestor);
  return [...found.values()];
}

export function descendantsOf(set: SchemaSet, model: Spot): Spot[] {
  return set.named().filter((other) => ancestorsOf(set, other).some((ancestor) => ancestor.is(model)));
}

/** The eldest ancestor that declares the key. */
export function inheritedFrom(set: SchemaSet, model: Spot, key: string): Spot | undefined {
  return ancestorsOf(set, model).findLast((ancestor) => ownField(ancestor, key));
}

/** Writes a keyword after the last of `follows` that the schema has, else first. Null removes it. */
export function setKeyword(schema: Spot, keyword: string, value: Value, follows?: readonly string[]): void {
  const index = follows && schema.children.findLastIndex(({ key }) => follows.includes(String(key))) + 1;
  if (value === null) schema.at(keyword).remove();
  else schema.at(keyword).set(value, index);
}

/** The `oneOf` or `anyOf` whose members say what the value is. */
export function variantList(schema: Spot): Spot | undefined {
  const saysType = (option: JsonNode): boolean =>
    shapesValue(option) || (rolesOf(option) & (Role.reference | Role.composition)) !== 0;
  const list = schema.node && choiceListsIn(schema.node).find((each) => itemsOf(each)?.some(saysType));
  return list && schema.at(list.key);
}

export function isNullSchema({ node }: Spot): boolean {
  if (!node) return false;
  const values = listedValuesIn(node);
  return typeNamesIn(node).join() === "null" || (values?.length === 1 && values[0]?.node.value === null);
}
