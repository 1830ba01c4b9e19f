import type { Field, Graph, Model, Union } from "../../model/graph.ts";
import { dependenciesOf } from "../../model/queries.ts";
import { classesIn, isValueClass, nativeTypeOf } from "./native-types.ts";

/** Whether the model itself may hold state that changes, whatever its other models do. */
export function holdsChangingState({ objc, fields }: Model): boolean {
  return objc.mutable === true || objc.superclass !== undefined || fields.some(mayChange);
}

function mayChange(field: Field): boolean {
  const { ownership, type } = field.objc;
  if (!ownership && type === undefined) return false;
  const native = nativeTypeOf(field);
  if (ownership && ownership !== "copy" && native?.kind !== "value") return field.type.kind !== "model";
  if (!native || !field.objcOnly) return false;
  if (native.kind === "value") return false;
  const classes = classesIn(native);
  return native.kind !== "object" || classes.length === 0 || !classes.every(isValueClass);
}

/** The models and ADTs that hold such state at any depth. A parent is among them if a child is, as it may stand for one. */
export function changeableTypes({ declarations }: Graph): ReadonlySet<Model | Union> {
  const types = declarations.filter((each) => each.kind === "model" || each.kind === "union");
  const found = new Set<Model | Union>(types.filter((type) => type.kind === "model" && holdsChangingState(type)));
  if (found.size === 0) return found;
  const holders = new Map<unknown, (Model | Union)[]>(types.map((type) => [type, []]));
  for (const type of types) {
    for (const held of dependenciesOf(type)) holders.get(held)?.push(type);
    if (type.kind === "model" && type.parent) holders.get(type)?.push(type.parent);
  }
  // A set's iterator also visits what is added meanwhile.
  for (const held of found) for (const holder of holders.get(held) ?? []) found.add(holder);
  return found;
}
