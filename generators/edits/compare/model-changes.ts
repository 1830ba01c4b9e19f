import { isDeepStrictEqual } from "node:util";
import type { Declaration, Field, Model } from "../../model/graph.ts";
import { allFields, isDemanded, permittedValues } from "../../model/queries.ts";
import { type Effect, EVERYTHING, NARROWER } from "./change.ts";
import type { Comparison } from "./comparison.ts";
import { compareRules } from "./rule-changes.ts";
import { compareSlots } from "./type-changes.ts";

export function compareModels(comparison: Comparison, earlier: Model, later: Model): void {
  const { subject, report, counterparts, namings } = comparison;
  if (Boolean(earlier.objc.mutable) !== Boolean(later.objc.mutable)) {
    report(
      `${subject} becomes ${later.objc.mutable ? "mutable, with no JSON form" : "immutable"}`,
      "callers",
      "stored",
    );
  }
  // What happens to inherited fields is reported of the parent, unless the parent itself is another.
  const hasSameParent = earlier.parent
    ? later.parent && counterparts.of(earlier.parent) === later.parent
    : !later.parent;
  if (earlier.parent && !hasSameParent) report(`${subject} no longer extends ${earlier.parent.name}`, "callers");
  if (later.parent && !hasSameParent) report(`${subject} now extends ${later.parent.name}`);
  const isOwn = (model: Model, field: Field): boolean =>
    !hasSameParent || model.fields.includes(field) || model.refinements.includes(field);
  const unmatched = new Map(allFields(later).map((field) => [field.key, field]));
  const names = [...namings].map(([language, namesOf]) => [language, namesOf(earlier), namesOf(later)] as const);
  for (const old of allFields(earlier)) {
    const field = unmatched.get(counterparts.keyOf(old));
    if (field) unmatched.delete(field.key);
    if (!isOwn(earlier, old) && !(field && isOwn(later, field))) continue;
    const inner = atField(comparison, field ?? old, old);
    const name = `${subject}.${old.key}`;
    if (!field) inner.report(`${name} is removed`, "callers", "stored", ...onRemoval(old, later));
    else if (field.key !== old.key) inner.report(`${name} is renamed to ${field.key}`, ...EVERYTHING);
    else {
      for (const [language, oldNames, newNames] of names) {
        const [was, is] = [oldNames.get(old.key), newNames.get(old.key)];
        if (was && is && was !== is) report(`the ${language} name of ${name} changes from ${was} to ${is}`, "callers");
      }
    }
    if (field) compareFields(inner, old, field);
  }
  for (const field of unmatched.values()) {
    if (!isOwn(later, field)) continue;
    const inner = atField(comparison, field);
    if (field.required) inner.report(`${inner.subject} is new and required`, "callers", ...NARROWER);
    else inner.report(`${inner.subject} is new`, ...(earlier.closed ? ["strict" as const] : []));
  }
  compareOtherKeys(comparison, earlier, later);
  compareRules(comparison, { type: earlier, rules: earlier.rules }, { type: later, rules: later.rules });
}

/** Shipped apps count on a field that was required, and may still send one that is now forbidden. */
function onRemoval({ required }: Field, { closed }: Model): Effect[] {
  return [...(required ? ["received" as const] : []), ...(closed ? ["sent" as const] : [])];
}

/** Apps never send a `readOnly` field, never receive a `writeOnly` one, and do neither with one that has no JSON form. */
function atField(comparison: Comparison, field: Field, old = field): Comparison {
  const access = old.access === field.access ? field.access : undefined;
  const isReceived = access !== "writeOnly" && !(old.objcOnly && field.objcOnly);
  const isSent = access !== "readOnly" && !(old.objcOnly && field.objcOnly);
  const applies = { callers: true, stored: true, sent: isSent, received: isReceived, strict: isReceived };
  return {
    ...comparison,
    subject: `${comparison.subject}.${field.key}`,
    report: (message, ...effects) => comparison.report(message, ...effects.filter((effect) => applies[effect])),
  };
}

function compareFields(comparison: Comparison, old: Field, field: Field): void {
  const { subject, report } = comparison;
  compareSlots(comparison, withListedValues(old), withListedValues(field));
  if (old.objc.type !== field.objc.type) report(`the Objective-C type of ${subject} changes`, "callers");
  if (field.required && !old.required) report(`${subject} is now required`, "callers", ...NARROWER);
  else if (old.required && !field.required) report(`${subject} is no longer required`, "callers", "received");
  else if (old.access !== field.access) {
    const isFirm = isDemanded(old) !== isDemanded(field);
    const effects: readonly Effect[] = isDemanded(field) ? ["callers", ...NARROWER] : ["callers", "received"];
    report(
      `${subject} is ${field.access ? `now ${field.access}` : `no longer ${old.access}`}`,
      ...(isFirm ? effects : []),
    );
  }
  if (!isDeepStrictEqual(old.default, field.default)) {
    report(
      `the default of ${subject} ${field.default === undefined ? "is removed" : `is now ${JSON.stringify(field.default)}`}`,
    );
  }
  if (old.merge !== field.merge) report(`${subject} merges in another way`);
  compareNotes(comparison, old, field);
}

/** The values to which a field narrows its type are a rule like any other. */
function withListedValues(field: Field): Field {
  const values = field.type.kind === "enum" && field.type.cases.length === 1 ? undefined : permittedValues(field);
  return values ? { ...field, rules: { ...field.rules, const: values } } : field;
}

export function compareNotes(
  { subject, report }: Comparison,
  old: Declaration | Field,
  later: Declaration | Field,
): void {
  if (old.deprecated !== later.deprecated) report(`${subject} is ${later.deprecated ? "now" : "no longer"} deprecated`);
  if (old.description !== later.description) report(`the description of ${subject} changes`);
}

function compareOtherKeys(comparison: Comparison, earlier: Model, later: Model): void {
  const { subject, report } = comparison;
  if (later.closed && !earlier.closed) report(`${subject} no longer allows undeclared keys`, ...NARROWER);
  if (earlier.closed && !later.closed) report(`${subject} now allows undeclared keys`, "strict");
  const inner = { ...comparison, subject: `${subject}.*` };
  if (earlier.extras && later.extras) compareSlots(inner, earlier.extras, later.extras);
  else if (earlier.extras) report(`${subject} no longer holds undeclared keys`, "callers", "stored");
  else if (later.extras)
    report(
      `${subject} now holds undeclared keys`,
      ...(later.extras.type.kind === "any" || earlier.closed ? [] : NARROWER),
    );
  const demandedBy = (model: Model): string[] =>
    model.keptKeys.filter(({ required }) => required).map(({ key }) => key);
  const isDeclared = (key: string): boolean => [earlier, later].flatMap(allFields).some((field) => field.key === key);
  const onlyIn = (a: Model, b: Model): string[] =>
    demandedBy(a).filter((key) => !demandedBy(b).includes(key) && !isDeclared(key));
  for (const key of onlyIn(later, earlier)) report(`${subject} now requires the undeclared key ${key}`, ...NARROWER);
  for (const key of onlyIn(earlier, later)) report(`${subject} no longer requires the undeclared key ${key}`, "strict");
}
