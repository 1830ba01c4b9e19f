import { expect, test } from "vitest";
import { describeRules } from "../../generators/model/rules.ts";
import { tryGraphOf } from "../support/render.ts";
import { integer, number, object, oneOf, string } from "../support/schemas.ts";

const SHORT = { $ref: "#/$defs/short" };

function read(schema, settings = { rules: true }) {
  const file = object({ f: schema }, { $defs: { short: { ...string, maxLength: 5, pattern: "^a" } } });
  const { value, diagnostics } = tryGraphOf({ "m.json": file }, settings);
  return { field: value.declarations[0].fields[0], messages: diagnostics.map(({ message }) => message) };
}

test.each([
  [{ ...integer, minimum: 1, maximum: 5 }, ["1 to 5"]],
  [{ ...number, minimum: 0, exclusiveMinimum: true, exclusiveMaximum: 1 }, ["above 0", "below 1"]],
  [{ ...SHORT, maxLength: 9, minLength: 5, pattern: "b$" }, ["exactly 5 characters", "matches ^a", "matches b$"]],
  [{ anyOf: [SHORT, { type: "null" }] }, ["at most 5 characters", "matches ^a"]],
  [{ ...string, minimum: 1, minLength: 0 }, []],
  [{ ...string, pattern: "^[\\w-.]\\_$" }, ["matches ^[\\w\\x2d.]\\x5f$"]],
  [{ type: "array", minItems: 1, uniqueItems: true }, ["at least 1 item", "no repeats"]],
  [{ enum: [0.5, 1], nullable: true }, ["only 0.5 or 1 or null"]],
])("%j has the rules %j", (schema, phrases) => {
  const { field, messages } = read(schema);
  expect([describeRules(field.rules), messages]).toEqual([phrases, []]);
});

test.each([
  [{ ...integer, maximum: 2 ** 31 - 1, minimum: -(2 ** 31) }, undefined],
  [{ ...integer, exclusiveMaximum: 2 ** 31 }, undefined],
  [{ ...integer, maximum: 2 ** 31 }, "int64"],
  [{ ...integer, format: "uint32" }, "int64"],
  [{ ...integer, minimum: 0, maximum: 2 ** 63 }, "int64"],
  [{ ...integer, minimum: 0, maximum: 2 ** 64 }, "uint64"],
])("%j has the width %s", (schema, width) => expect(read(schema).field.type.width).toBe(width));

test("options of one JSON type with different rules accept what either does, with a note", () => {
  const { field, messages } = read(oneOf({ ...integer, maximum: 5 }, number, { ...string, minLength: 1 }));
  expect(field.type.rules).toEqual({ minLength: 1 });
  expect(messages).toEqual(['generated code does not enforce some rules inside "oneOf"']);
});

test("a file gets one note for all that is not enforced, and only where rules are", () => {
  const schema = object({ a: { ...string, not: { const: "x" } }, b: { type: "array", contains: string, not: {} } });
  expect(read(schema).messages).toEqual(['generated code does not enforce "not", "contains"']);
  expect(read(schema, { rules: false }).messages).toEqual([]);
});

test.each([
  [{ ...string, pattern: "(" }, '"pattern" must be an ECMA-262 regular expression, so it is not enforced'],
  [{ ...string, minLength: 1.5 }, '"minLength" must be a whole number, 0 or more, so it is not enforced'],
  [{ ...number, multipleOf: 0 }, '"multipleOf" must be above 0, so it is not enforced'],
])("%j is a warning", (schema, message) => {
  expect(read(schema)).toMatchObject({ field: { rules: undefined }, messages: [message] });
});

test("a tuple that holds itself has a layout that ends", () => {
  const tuple = { type: "array", items: [{ $ref: "#/properties/f" }] };
  expect(JSON.stringify(read(tuple).field.type.layout)).toContain('"any"');
});

test("under type: string, YAML's defaults and constants are the text as spelt", () => {
  const yaml =
    "properties:\n  a: { type: string, enum: [1.10, 1.1, true, 0x1F], default: 1.10 }\n  b: { type: string, const: 007 }";
  const { value, diagnostics } = tryGraphOf({ "m.yaml": yaml });
  const [a, b] = value.declarations[0].fields;
  expect(a.type.cases.map((each) => each.value)).toEqual(["1.10", "1.1", "true", "0x1F"]);
  expect([a.default, a.type.fallback.value, b.constant, diagnostics]).toEqual(["1.10", "1.10", "007", []]);
});
