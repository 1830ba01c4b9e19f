import { isDeepStrictEqual } from "node:util";
import { note } from "../../model/diagnostics.ts";
import { printType } from "../../model/type-expression.ts";
import { describeField } from "../schema/describe.ts";
import { baseReferences, descendantsOf, inheritedFrom, ownField, requirements } from "../schema/layout.ts";
import { targetOf, usesOf } from "../schema/references.ts";
import { carried, relocate } from "../schema/relocate.ts";
import type { SchemaSet } from "../schema/schema-set.ts";
import { shapeOf } from "../schema/shape.ts";
import type { Spot } from "../text/spot.ts";
import type { Blame, Context } from "./context.ts";
import { appendField, findField, setRequired } from "./field-edits.ts";

/** Moves a field to the model's parent. Copies of it in the parent's other descendants go too. */
export function moveUp(context: Context, model: Spot, key: string, blame: Blame): void {
  const { set } = context;
  const field = findField(context, model, key, blame);
  const [reference] = baseReferences(model);
  const parent = reference && targetOf(set, reference);
  // A later entry may write the parent.
  context.isWaiting ||= reference !== undefined && !parent;
  if (!parent) context.refuse(blame, `${set.nameOf(model)} has no parent to move "${key}" to`);
  const ancestor = inheritedFrom(set, model, key);
  if (ancestor) context.refuse(blame, `${set.nameOf(ancestor)} already has a field "${key}"`);

  const relatives = descendantsOf(set, parent).filter((each) => !each.is(model));
  const rivals = relatives.flatMap((owner) => {
    const own = inheritedFrom(set, owner, key) ? undefined : ownField(owner, key);
    return own ? { owner, own } : [];
  });
  for (const { owner, own } of rivals) {
    const [mine, theirs] = [field, own].map((each) => printType(shapeOf(set, each)));
    const [a, b] = [describeField(set, model, field), describeField(set, owner, own)];
    if (mine === theirs && isDeepStrictEqual([a.values, a.fields], [b.values, b.fields])) continue;
    context.refuse(
      blame,
      `${set.nameOf(owner)} has a different "${key}", of the type ${theirs}`,
      "Make them the same first.",
    );
  }
  const copies = rivals.filter(({ own }) => isCopy(set, field, own));
  const isRequired = [model, ...rivals.map(({ owner }) => owner)].every((each) => requirements(each, key).length > 0);

  const moved = relocate(set, field, [field], () => {
    const added = appendField(parent, key, carried(set, field, parent.path));
    field.remove();
    return added;
  });
  for (const { owner, own } of copies) {
    own.remove();
    context.report(note, blame, `${set.nameOf(owner)} had the same "${key}", and now inherits it`);
  }
  context.moves.push({ from: field, to: moved });
  if (!isRequired) return;
  setRequired(parent, key, true);
  for (const owner of [model, ...copies.map((each) => each.owner)]) setRequired(owner, key, false);
}

/** Whether `other` says just what `field` does, so that nothing is lost with it. */
function isCopy(set: SchemaSet, field: Spot, other: Spot): boolean {
  // Their types have been found the same, however each file spells its references.
  const meaning = ({ value }: Spot): unknown =>
    JSON.parse(JSON.stringify(value), (key, each) => (key === "$ref" ? "" : each));
  return usesOf(set, other).length === 0 && isDeepStrictEqual(meaning(field), meaning(other));
}
