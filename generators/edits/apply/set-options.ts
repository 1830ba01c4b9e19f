import { IDENTIFIER_KEYWORDS } from "../../schema/spelling/composition.ts";
import type { EditKinds, Patch, RuleSpec } from "../entry.ts";
import { baseReferences, inheritedFrom, ownField, partsOf, setKeyword } from "../schema/layout.ts";
import { referenceText, targetOf } from "../schema/references.ts";
import type { Spot } from "../text/spot.ts";
import { patchKeyword, patchObjc } from "./change-field.ts";
import type { Blame, Context } from "./context.ts";
import { setRequired } from "./field-edits.ts";
import { finishField } from "./finish-field.ts";
import { checkNoCycle, findParent } from "./parents.ts";
import { ownIdentifierKeyword } from "./write-type.ts";

const HEAD = ["$schema", "$id", "id", "title"];
export const BEFORE_FIELDS = [...HEAD, "description", "deprecated", "type"];

export function setOptions(context: Context, model: Spot, patch: EditKinds["set"]): void {
  patchKeyword(model, "description", patch.description, HEAD);
  patchKeyword(model, "deprecated", patch.deprecated === false ? null : patch.deprecated, [...HEAD, "description"]);
  patchKeyword(model, identifierKeyword(context, model), patch.typeIdentifier, BEFORE_FIELDS);
  patchObjc(model, patch.objc);
  if (patch.extends !== undefined) setParent(context, model, patch.extends, [patch, "extends"]);
  finishField(context, model, patch as Patch<RuleSpec>);
}

export function identifierKeyword(context: Context, model: Spot): string {
  const present = IDENTIFIER_KEYWORDS.find((keyword) => model.at(keyword).exists);
  return present ?? ownIdentifierKeyword(context.dialectAt(model));
}

function setParent(context: Context, model: Spot, name: string | null, blame: Blame): void {
  const { set } = context;
  const [reference] = baseReferences(model);
  const isDeclared = (key: string): boolean => Boolean(ownField(model, key) ?? inheritedFrom(set, model, key));
  const required = partsOf(model).flatMap((part) => part.at("required").children.flatMap(({ text }) => text ?? []));
  const declared = required.filter(isDeclared);
  const parent = name === null ? undefined : findParent(context, name, blame);
  const $ref = parent && referenceText(model.path, parent);
  if (!parent || !$ref) {
    let emptied = reference;
    while (emptied && !emptied.parent.is(model) && emptied.parent.children.length === 1) emptied = emptied.parent;
    emptied?.remove();
    // With neither a parent nor properties, it would be no model.
    if (emptied && !partsOf(model).some((part) => part.at("properties").exists)) model.at("properties").set({});
  } else if (reference) {
    if (!targetOf(set, reference)?.is(parent)) reference.set($ref);
  } else if (context.dialectAt(model) === "plank") {
    setKeyword(model, "extends", { $ref }, BEFORE_FIELDS);
  } else if (model.at("allOf").exists) {
    model.at("allOf").insert(0, { $ref });
  } else {
    setKeyword(model, "allOf", [{ $ref }], BEFORE_FIELDS);
  }
  checkNoCycle(context, model, blame);
  for (const key of declared) if (!isDeclared(key)) setRequired(model, key, false);
}
