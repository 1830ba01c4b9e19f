import { expect, test } from "vitest";
import { spellType } from "../../generators/edits/compare/spell-type.ts";
import { readCases } from "../../generators/edits/schema/cases.ts";
import { SchemaSet } from "../../generators/edits/schema/schema-set.ts";
import { shapeOf } from "../../generators/edits/schema/shape.ts";
import { printNonNull } from "../../generators/model/type-expression.ts";
import { edited, graphOf, schemasOf } from "./support.ts";

test.each([
  "{ type: string, x-nullable: true }",
  "{ type: [integer, null] }",
  "{ format: date-time }",
  "{ type: file }",
  "{ additionalProperties: { type: string } }",
  "{ type: object, unevaluatedProperties: { type: integer } }",
  "{ items: { type: boolean }, unique: 'true' }",
  "{ $dynamicRef: user.json }",
  "{ allOf: [{ $ref: user.json }, { description: Who }] }",
  "{ type: string, anyOf: [{ minLength: 9 }, { maxLength: 2 }] }",
  "{ anyOf: [{ $ref: user.json }, { enum: [null] }] }",
  "{ type: boolean, enum: [true] }",
  "{ type: string, enum: [08, 1.10] }",
  "{ enum: [1, 2], enumNames: [one, two], x-enum-descriptions: [First, ''] }",
  "{ enum: [{ default: a, description: Not a name. }, { default: b, description: bee }] }",
  "{ oneOf: [{ const: a, title: Ay }, { const: b, title: Far too many words for one name }] }",
])("edits and the reader agree on %s", (schema) => {
  const files = { "pin.yaml": `properties:\n  f: ${schema}\n`, "user.json": { properties: { a: {} } } };
  const [{ type, nullable }] = graphOf(files).declarations.find(({ name }) => name === "pin").fields;
  const set = new SchemaSet(schemasOf(files), "schemas");
  const shape = shapeOf(set, set.root("schemas/pin.yaml").at("properties", "f"));
  expect(printNonNull(shape)).toBe(type.kind === "enum" ? "enum" : spellType(type));
  expect(shape.nullable).toBe(nullable && type.kind !== "any");
  if (type.kind !== "enum") return;
  expect(readCases(shape.spot).map(({ origin, ...each }) => ({ name: each.value, ...each }))).toEqual(type.cases);
});

test.each([
  ["{ type: string, enum: [08, 1.10], default: 08 }", "1.10]", "1.10, z]"],
  ["{ enum: [{ default: a, description: Not a name. }] }", "}]", "}, { default: z, description: z }]"],
  ["{ oneOf: [{ const: b, title: Far too many words for one name }] }", "}]", "}, { const: z }]"],
])("a new case leaves the rest of %s as it is", (schema, from, to) => {
  const text = `properties:\n  f: ${schema}\n`;
  expect(edited("pin.yaml", text, { addCase: { field: "f", value: "z" } })).toBe(text.replace(from, to));
});
