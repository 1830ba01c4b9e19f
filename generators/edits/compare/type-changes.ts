import type { Collection, Layout, Slot, Type } from "../../model/graph.ts";
import { isCollection, isDeclared, slotsIn } from "../../model/queries.ts";
import { type Effect, NARROWER } from "./change.ts";
import type { Comparison } from "./comparison.ts";
import { compareDeclarations } from "./declaration-changes.ts";
import { holds } from "./holds.ts";
import { compareRules } from "./rule-changes.ts";
import { spellType } from "./spell-type.ts";

type Place = Slot & { readonly required?: boolean; readonly layout?: Layout };

export function compareSlots(comparison: Comparison, old: Place, slot: Place): void {
  const { subject, report, counterparts } = comparison;
  if (!isSameType(comparison, old.type, slot.type)) {
    const effects: Effect[] = ["callers"];
    if (!holds(counterparts, slot, old)) effects.push(...NARROWER);
    if (!holds(counterparts, old, slot)) effects.push("received");
    const [was, is] = [spellType(old.type), spellType(slot.type)];
    report(
      was === is ? `the type of ${subject} changes in code` : `${subject} changes from ${was} to ${is}`,
      ...effects,
    );
    return;
  }
  if (old.nullable && !slot.nullable) report(`${subject} no longer allows null`, ...NARROWER);
  if (slot.nullable && !old.nullable) {
    // Code is ready for an optional field to have no value.
    report(
      `${subject} now allows null`,
      ...(old.required === false ? (["strict"] as const) : (["callers", "received"] as const)),
    );
  }
  compareRules(comparison, old, slot);
  compareLayouts(comparison, old.layout, slot.layout);
  compareInside(comparison, old.type, slot.type);
}

/** Whether one is a later version of the other. What is inside them may differ. */
export function isSameType(comparison: Comparison, old: Type, type: Type): boolean {
  const { counterparts } = comparison;
  if (old.kind !== type.kind) return false;
  if (isCollection(old) || isCollection(type)) {
    const [a, b] = [old as Collection, type as Collection];
    return a.item.nullable === b.item.nullable && isSameType(comparison, a.item.type, b.item.type);
  }
  if (!isDeclared(old) && !isDeclared(type)) return old.width === type.width && old.native === type.native;
  if (!isDeclared(old) || !isDeclared(type)) return false;
  if (old.kind === "enum" && type.kind === "enum" && old.base !== type.base) return false;
  // A type may also have moved to a schema of its own, or back from one.
  if (!counterparts.standsAlone(old)) return !counterparts.standsAlone(type) || counterparts.isNew(type);
  return counterparts.of(old) ? counterparts.of(old) === type : !counterparts.standsAlone(type);
}

/** A type that has a name on both sides is compared under that name, and not in each place that holds it. */
export function compareInside(comparison: Comparison, old: Type, type: Type): void {
  const { counterparts } = comparison;
  if (isCollection(old) && isCollection(type)) {
    compareRules({ ...comparison, subject: `the items of ${comparison.subject}` }, old.item, type.item);
    compareLayouts(comparison, old.layout, type.layout);
    compareInside(comparison, old.item.type, type.item.type);
  } else if (isDeclared(old) && isDeclared(type) && !(counterparts.standsAlone(old) && counterparts.of(old))) {
    compareDeclarations(comparison, old, type);
  }
}

function compareLayouts(comparison: Comparison, old: Layout | undefined, layout: Layout | undefined): void {
  const { subject, report } = comparison;
  const outline = (each: Layout | undefined): string =>
    JSON.stringify(
      each && [each.positions.length, each.least, each.patterns.map(({ pattern }) => pattern), !each.rest],
    );
  if (outline(old) !== outline(layout)) {
    report(
      `the positions or key patterns of ${subject} change`,
      ...(layout ? NARROWER : []),
      ...(old ? ["received" as const] : []),
    );
    return;
  }
  const slots = slotsIn(layout);
  for (const [index, earlier] of slotsIn(old).entries()) {
    compareSlots({ ...comparison, subject: `${subject}[${index}]` }, earlier, slots[index] ?? earlier);
  }
}
