import type { Declaration, Enum, Union } from "../../model/graph.ts";
import { hostOf, ownerOf } from "../../model/queries.ts";
import { pascalCase } from "../../model/words.ts";
import { EVERYTHING, NARROWER } from "./change.ts";
import type { Comparison } from "./comparison.ts";
import { compareModels, compareNotes } from "./model-changes.ts";
import { compareRules } from "./rule-changes.ts";
import { spellType } from "./spell-type.ts";
import { compareInside, compareSlots, isSameType } from "./type-changes.ts";

const KINDS = { model: "a model", enum: "an enum", union: "an ADT", alias: "an alias" };

/** Reports the changes in one declaration and in the types written inside it. */
export function compareDeclarations(comparison: Comparison, earlier: Declaration, later: Declaration): void {
  const { subject, report, visited, counterparts } = comparison;
  if (visited.has(earlier)) return;
  visited.add(earlier);
  compareNames(comparison, earlier, later);
  if (counterparts.standsAlone(earlier)) compareNotes(comparison, earlier, later);
  if (earlier.kind === "model" && later.kind === "model") compareModels(comparison, earlier, later);
  else if (earlier.kind === "enum" && later.kind === "enum") compareCases(comparison, earlier, later);
  else if (earlier.kind === "union" && later.kind === "union") compareVariants(comparison, earlier, later);
  else if (earlier.kind === "alias" && later.kind === "alias") compareSlots(comparison, earlier, later);
  else report(`${subject} changes from ${KINDS[earlier.kind]} to ${KINDS[later.kind]}`, ...EVERYTHING);
}

function compareNames({ subject, report, counterparts }: Comparison, earlier: Declaration, later: Declaration): void {
  const [oldHost, host] = [earlier, later].map((each) => ownerOf(each) && hostOf(each));
  if (oldHost && host) {
    // The host of an inline object's type is known by its place, which a hand edit may have moved.
    const hasMoved =
      counterparts.standsAlone(oldHost) && counterparts.standsAlone(host) && counterparts.of(oldHost) !== host;
    if (hasMoved) report(`the type of ${subject} is now named after ${host.name}`, "callers");
  } else if (oldHost || host) {
    report(`the type of ${subject} is now ${host ? "inline" : `the shared ${later.name}`}`, "callers");
  } else {
    const [was = "", is = ""] = [earlier, later].map((each) => (each.kind === "model" && each.objc.name) || each.name);
    if (pascalCase(was) === pascalCase(is)) return;
    // Archives name classes, and an enum is none.
    const hasClass = earlier.kind === "model" || earlier.kind === "union";
    report(`${was} is renamed to ${is}`, "callers", ...(hasClass ? ["stored" as const] : []));
  }
}

function compareCases({ subject, report }: Comparison, earlier: Enum, later: Enum): void {
  const byValue = new Map(later.cases.map((each) => [each.value, each]));
  const added = new Set(later.cases);
  for (const { value, name } of earlier.cases) {
    const same = byValue.get(value);
    const successor = same ?? later.cases.find((each) => each.name === name);
    const label = `the case ${name} of ${subject}`;
    if (successor) added.delete(successor);
    if (!successor) report(`${subject} loses the case ${name}`, "callers", ...NARROWER);
    else if (!same) report(`${label} changes its value to ${successor.value}`, ...NARROWER, "received");
    else if (same.name !== name) report(`${label} is renamed to ${same.name}`, "callers");
    // A value that another case has taken over is read as that case.
    const renumbered = same && same.name !== name && later.cases.find((each) => each.name === name);
    if (renumbered) report(`${label} changes its value to ${renumbered.value}`, ...NARROWER, "received");
  }
  for (const { name } of added) report(`${subject} gains the case ${name}`, "strict");
}

function compareVariants(comparison: Comparison, earlier: Union, later: Union): void {
  const { subject, report } = comparison;
  const unmatched = new Set(later.variants);
  const pairs = new Map(earlier.variants.map((old) => [old, later.variants.find(({ id }) => id === old.id)]));
  const isTaken = new Set(pairs.values());
  for (const [old, namesake] of pairs) {
    const alike = [...unmatched].filter(({ type }) => isSameType(comparison, old.type, type));
    const variant = alike.find((each) => each === namesake) ?? alike.find((each) => !isTaken.has(each));
    if (variant && unmatched.delete(variant)) compareInside(comparison, old.type, variant.type);
    else report(`${subject} loses the variant ${spellType(old.type)}`, "callers", ...NARROWER);
  }
  // The method that matches an ADT takes a handler for each variant.
  for (const { type } of unmatched) report(`${subject} gains the variant ${spellType(type)}`, "callers", "strict");
  if (earlier.discriminator !== later.discriminator) {
    report(`the discriminator of ${subject} changes to "${later.discriminator}"`, ...NARROWER, "received");
  }
  compareRules(comparison, { type: earlier, rules: earlier.rules }, { type: later, rules: later.rules });
}
