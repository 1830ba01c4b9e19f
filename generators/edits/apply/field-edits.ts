import { warning } from "../../model/diagnostics.ts";
import { didYouMean } from "../../model/suggest.ts";
import type { EditKinds, Position } from "../entry.ts";
import { checkKeyCounts } from "../rules/contradictions.ts";
import { formatFragment } from "../schema/fragments.ts";
import {
  descendantsOf,
  inheritedFrom,
  ownField,
  ownFields,
  partsOf,
  requirements,
  setKeyword,
} from "../schema/layout.ts";
import { mentionsOf } from "../schema/mentions.ts";
import { renameKey, usesOf } from "../schema/references.ts";
import type { Value } from "../text/print.ts";
import type { Spot } from "../text/spot.ts";
import type { Blame, Context } from "./context.ts";
import { finishField } from "./finish-field.ts";
import { destinationAt, fieldKeywords } from "./write-field.ts";

export function findField(context: Context, model: Spot, key: string, blame: Blame): Spot {
  const { set } = context;
  const field = ownField(model, key);
  if (field) return field;
  const ancestor = inheritedFrom(set, model, key);
  if (ancestor) context.refuse(blame, `"${key}" is inherited`, `Edit it in ${set.nameOf(ancestor)}.`);
  const keys = ownFields(model).map((each) => String(each.key));
  const hint = didYouMean(key, keys) ?? (keys.length > 0 ? `Its fields are ${keys.join(", ")}.` : undefined);
  return context.refuse(blame, `${set.nameOf(model)} has no field "${key}"`, hint);
}

function checkFree(context: Context, model: Spot, key: string, blame: Blame): void {
  const { set } = context;
  if (ownField(model, key)) context.refuse(blame, `${set.nameOf(model)} already has a field "${key}"`);
  const ancestor = inheritedFrom(set, model, key);
  if (ancestor) context.refuse(blame, `${set.nameOf(model)} already inherits "${key}" from ${set.nameOf(ancestor)}`);
}

/** The field that a position names, and whether the place is after it. */
function neighbourAt(context: Context, model: Spot, position: Position): [Spot, boolean] | undefined {
  const { before, after } = position;
  if (before !== undefined && after !== undefined)
    context.refuse([position, "after"], 'give "before" or "after", not both');
  if (before !== undefined) return [findField(context, model, before, [position, "before"]), false];
  if (after === undefined) return undefined;
  if (ownField(model, after) || !inheritedFrom(context.set, model, after)) {
    return [findField(context, model, after, [position, "after"]), true];
  }
  // The nearest place after an inherited field is the first.
  const [first] = ownFields(model);
  return first && [first, false];
}

function insertBeside([neighbour, isAfter]: [Spot, boolean], key: string, value: Value): void {
  const index = neighbour.parent.children.findIndex((field) => field.is(neighbour));
  neighbour.parent.insert(index + Number(isAfter), value, key);
}

export function addField(context: Context, model: Spot, spec: EditKinds["add"]): void {
  context.attempt(() => checkFree(context, model, spec.name, [spec, "name"]));
  const neighbour = context.attempt(() => neighbourAt(context, model, spec));
  const keywords = context.attempt(() => fieldKeywords(destinationAt(context, model), spec)) ?? {};
  if (ownField(model, spec.name)) return;
  if (neighbour) insertBeside(neighbour, spec.name, keywords);
  else appendField(model, spec.name, keywords);
  setRequired(model, spec.name, spec.required === true || requirements(model, spec.name).length > 0);
  finishField(context, findField(context, model, spec.name, [spec]), spec);
  if (spec.required) checkKeyCounts(context, model, [spec, "required"]);
}

/** Gives the new field. */
export function appendField(model: Spot, key: string, value: Value): Spot {
  const holder = (partsOf(model).findLast((part) => part.at("properties").exists) ?? model).at("properties");
  if (holder.exists) holder.at(key).set(value);
  else holder.set(new Map([[key, value]]));
  return holder.at(key);
}

export function setRequired(model: Spot, key: string, required: boolean): void {
  const present = requirements(model, key);
  // Draft 3 says it in the field itself.
  const flag = ownField(model, key)?.at("required");
  if (typeof flag?.value === "boolean") flag.set(required);
  if (!required) {
    for (const item of present.reverse()) (item.parent.children.length === 1 ? item.parent : item).remove();
  } else if (present.length === 0 && flag?.value !== true) {
    const part = ownField(model, key)?.parent.parent ?? model;
    const list = [part, ...partsOf(model)].map((each) => each.at("required")).find(({ value }) => Array.isArray(value));
    if (list) list.insert(undefined, key);
    else setKeyword(part, "required", [key], ["properties"]);
  }
}

export function renameField(context: Context, model: Spot, spec: EditKinds["rename"]): void {
  const { set } = context;
  const { from, to } = spec;
  findField(context, model, from, [spec, "from"]);
  if (from === to) return;
  const ancestor = inheritedFrom(set, model, from);
  if (ancestor) context.refuse([spec, "from"], `"${from}" is inherited`, `Rename it in ${set.nameOf(ancestor)}.`);
  const family = [model, ...descendantsOf(set, model)];
  for (const member of family) {
    checkFree(context, member, to, [spec, "to"]);
    const [rule] = mentionsOf(member, to).members;
    if (rule) context.refuse([spec, "to"], `"${to}" is already named at ${addressOf(rule)}`);
  }
  for (const member of family) {
    const { strings, members } = mentionsOf(member, from);
    for (const item of strings) item.set(to);
    for (const field of members) {
      renameKey(set, field, to);
      context.moves.push({ from: field, to: field.parent.at(to) });
    }
  }
}

export function moveField(context: Context, model: Spot, spec: EditKinds["move"]): void {
  const field = findField(context, model, spec.name, [spec, "name"]);
  const position = neighbourAt(context, model, spec) ?? context.refuse([spec], 'a move needs "before" or "after"');
  const [neighbour, isAfter] = position;
  if (neighbour.is(field)) return;
  if (neighbour.parent.is(field.parent)) {
    const keys = field.parent.children.map(({ key }) => key).filter((key) => key !== field.key);
    field.parent.reorder(keys.toSpliced(keys.indexOf(neighbour.key) + Number(isAfter), 0, field.key));
  } else {
    insertBeside(position, spec.name, field.excerpt);
    field.remove();
  }
}

export function removeField(context: Context, model: Spot, key: string, blame: Blame): void {
  const { set } = context;
  const field = findField(context, model, key, blame);
  const use = usesOf(set, field).find(({ reference }) => !reference.isWithin(field));
  if (use) context.refuse(blame, `"${key}" cannot be removed: a $ref in ${use.reference.path} leads into it`);
  for (const each of ownFields(model)) if (each.key === key) each.remove();
  for (const member of [model, ...descendantsOf(set, model)]) {
    if (!ownField(member, key) && !inheritedFrom(set, member, key)) setRequired(member, key, false);
  }
  // Taking a key out of a condition would change what the condition says of the others.
  const [rule] = inheritedFrom(set, model, key) ? [] : Object.values(mentionsOf(model, key)).flat();
  if (rule)
    context.report(warning, blame, `"${key}" is still named at ${addressOf(rule)}`, "Change that rule by hand.");
}

export function addressOf({ path, pointer }: Spot): string {
  return path + formatFragment(pointer);
}
