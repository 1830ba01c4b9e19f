import fc from "fast-check";
import type { Json, Model, Slot, Type } from "../../generators/model/graph.ts";
import { extrasOf, jsonFields } from "../../generators/model/queries.ts";

const DATES = ["2024-02-29T12:30:00Z", "1969-12-31T23:59:59.250-05:30", "2023-02-29T00:00:00Z"];
const JUNK: Json[] = [null, true, 7, 0.5, "junk", [], [null], {}, { junk: [1] }];
const DEEPEST = 4;

/** Mostly values of the type, with wrong values, missing and unknown keys, and discriminators among them. */
export function payloadOf({ type, nullable }: Slot, hasOtherKeys: boolean, depth = 0): fc.Arbitrary<Json> {
  // `chain` builds the branch only when it is taken, as types may be cyclic.
  return fc.nat(24).chain((roll) => {
    if (roll === 1 && depth > 0) return fc.constantFrom(...(hasOtherKeys ? JUNK : JUNK.slice(0, -1)));
    return roll === 2 && nullable ? fc.constant(null) : valueFor(type, hasOtherKeys, depth);
  });
}

function valueFor(type: Type, hasOtherKeys: boolean, depth: number): fc.Arbitrary<Json> {
  const size = depth < DEEPEST ? 2 : 0;
  switch (type.kind) {
    case "string":
      return fc.constantFrom("", "a", "1", "é語");
    case "integer":
      return fc.integer();
    case "number":
      return fc.constantFrom(0, 3, -0.25);
    case "boolean":
      return fc.boolean();
    case "date-time":
      return fc.constantFrom(...DATES);
    case "uri":
      return fc.constantFrom("https://example.com/a?b=c", "a/b");
    case "any":
      return fc.constantFrom(...JUNK);
    case "enum":
      return fc.constantFrom(...type.cases.map(({ value }) => value));
    case "array":
    case "set":
      return fc.array(payloadOf(type.item, hasOtherKeys, depth + 1), { maxLength: size });
    case "map":
      return fc.dictionary(fc.constantFrom("a", "name"), payloadOf(type.item, hasOtherKeys, depth + 1), {
        maxKeys: size,
      });
    case "model":
      return modelFor(type, hasOtherKeys, depth);
    case "union":
      return fc.constantFrom(...type.variants).chain((variant) => valueFor(variant.type, hasOtherKeys, depth));
  }
}

function modelFor(model: Model, hasOtherKeys: boolean, depth: number): fc.Arbitrary<Json> {
  const entry = (key: string, slot: Slot) => fc.tuple(fc.constant(key), payloadOf(slot, hasOtherKeys, depth + 1));
  const fields = depth < DEEPEST ? jsonFields(model) : [];
  const others = [
    entry("other", extrasOf(model) ?? { type: { kind: "any" }, nullable: true }),
    fc.constant(["type", model.typeIdentifier] as const),
  ];
  const optional = fields.filter(({ required }) => !required).map((field) => entry(field.key, field));
  if (hasOtherKeys) optional.push(...others);
  const required = fields.filter(({ required }) => required).map((field) => entry(field.key, field));
  return fc
    .tuple(
      fc.tuple(...required),
      optional.length > 0 ? fc.array(fc.oneof(...optional), { maxLength: 4 }) : fc.constant([]),
    )
    .map((entries) => Object.fromEntries(entries.flat()));
}
