import { note, warning } from "../../model/diagnostics.ts";
import type { Json } from "../../model/graph.ts";
import { didYouMean } from "../../model/suggest.ts";
import { FORMATS, printType } from "../../model/type-expression.ts";
import { UNIQUE_FLAGS } from "../../schema/spelling/collections.ts";
import type { Context } from "../apply/context.ts";
import { wrapReference } from "../apply/nullability.ts";
import { uniqueKeyword } from "../apply/write-type.ts";
import type { Patch, RuleSpec, TypeSpec } from "../entry.ts";
import { ancestorsOf, descendantsOf } from "../schema/layout.ts";
import { type Shape, shapeOf } from "../schema/shape.ts";
import type { Spot } from "../text/spot.ts";
import { givenRules, RULES, type RuleName } from "./catalog.ts";
import { holdersOf, homesOf } from "./read-rules.ts";
import { clearRule, isOlderDraft, setRule, statesRule } from "./spell-rules.ts";

type RulePatch = Patch<RuleSpec> & Pick<TypeSpec, "type">;

const SUBJECT_WORDS = {
  number: "numbers",
  string: "strings",
  array: "arrays and sets",
  object: "maps and objects",
  model: "objects with fields",
  value: "any value",
};
const STRING_FORMATS = [...FORMATS].flatMap(([format, kind]) => (kind === "string" ? format : []));

/** Sets and clears the rules of a field or a named schema, each on the parts of the type that it speaks of. */
export function writeRules(context: Context, schema: Spot, patch: RulePatch): void {
  const { set } = context;
  const lifts = (name: RuleName): boolean =>
    patch[name] === null || patch[name] === { uniqueItems: false, additionalProperties: true }[name as string];
  const names = givenRules(patch);
  for (const name of [...names.filter(lifts), ...names.filter((each) => !lifts(each))]) {
    const shape = shapeOf(set, schema);
    const homes = homesOf(set, shape, name);
    const value = patch[name] ?? null;
    if (value !== null) checkFitsType(context, shape, homes, name, patch);
    for (const home of homes) {
      if (lifts(name)) for (const holder of holdersOf(home)) clearRule(holder, name);
      else write(context, home, name, value, patch);
    }
    if (lifts(name)) clearRule(schema, name);
  }
}

function checkFitsType(context: Context, shape: Shape, homes: Shape[], name: RuleName, patch: RulePatch): void {
  const { subject } = RULES[name];
  const refuse = (hint: string): never =>
    context.refuse([patch, name], `"${name}" does not go with the type ${printType(shape)}`, hint);
  const [home] = homes;
  if (!home) {
    const isOfTarget = shape.kind === "reference" && (subject === "object" || subject === "model");
    refuse(isOfTarget ? `Set it on ${shape.name} itself.` : `It is a rule for ${SUBJECT_WORDS[subject]}.`);
  }
  if (name === "const" && shape.nullable) refuse("It allows one value, and so not null as well.");
  if (name === "uniqueItems" && patch.type && home?.kind === "set" && !patch.uniqueItems)
    refuse("A set has no repeats.");
  if (name !== "format" || !home || !patch.format) return;
  if (!STRING_FORMATS.includes(patch.format) && patch.format !== "uri" && patch.format !== "date-time") {
    const hint =
      didYouMean(patch.format, STRING_FORMATS) ?? `For one of your own, write type: string(${patch.format}).`;
    context.refuse([patch, name], `unknown format "${patch.format}"`, hint);
  }
  const present = home.spot.at("format").text ?? patch.format;
  if (present !== patch.format && (patch.type || home.kind !== "string")) refuse(`That has the format ${present}.`);
}

function write(context: Context, home: Shape, name: RuleName, value: Json, patch: RulePatch): void {
  const holder = holdersOf(home).find((each) => statesRule(each, name)) ?? home.spot;
  const dialect = context.dialectAt(holder);
  if (dialect === "standard" && isOlderDraft(holder, 2019)) wrapReference(holder);
  if (name === "uniqueItems") {
    if (home.kind === "set") return;
    for (const flag of UNIQUE_FLAGS) holder.at(flag).remove();
    for (const [flag, on] of Object.entries(uniqueKeyword(dialect))) holder.at(flag).set(on ?? true);
    return;
  }
  const replaced = setRule(holder, name, value);
  if (replaced) {
    const message = `this file's draft has room for "${name}" or "${replaced}", not both`;
    if (patch[replaced] != null) context.refuse([patch, name], message);
    context.report(note, [patch, name], `${message}, so "${replaced}" is removed`);
  }
  if (name === "additionalProperties") warnOfFamily(context, holder, patch);
}

function warnOfFamily(context: Context, model: Spot, patch: RulePatch): void {
  const [relative] = [...ancestorsOf(context.set, model), ...descendantsOf(context.set, model)];
  if (!relative) return;
  const message = `other validators will take the fields of ${context.set.nameOf(relative)} for undeclared keys`;
  context.report(
    warning,
    [patch, "additionalProperties"],
    message,
    "In JSON Schema this rule does not see inheritance.",
  );
}
