import { expect, test } from "vitest";
import { boolean, integer, number, object, outline, outlineField, problems, ref, string } from "../support/outline.ts";
import { caseSchema, graphOf } from "../support/render.ts";

test.each([
  ["a date", { type: "string", format: "date-time" }, { f: "date-time" }],
  ["a format with no type", { format: "uri" }, { f: "uri" }],
  ["a type list with null", { type: ["string", "null"] }, { f: "string?" }],
  ["OpenAPI's nullable", { ...integer, nullable: true }, { f: "integer?" }],
  ["a type list", { type: ["string", "integer"] }, { f: "MF", MF: "string | integer" }],
  ["every type", { type: ["string", "number", "boolean", "object", "array", "null"] }, { f: "any" }],
  ["true", true, { f: "any" }],
  ["an empty schema", {}, { f: "any" }],
  ["uniqueItems", { type: "array", uniqueItems: true, items: string }, { f: "set<string>" }],
  ["Plank's unique", { type: "array", unique: "true" }, { f: "set<any>" }],
  ["items with no type", { items: { type: ["integer", "null"] } }, { f: "array<integer?>" }],
  ["a bare object", { type: "object" }, { f: "map<any>" }],
  ["an untitled object with no fields", object({}), { f: "map<any>" }],
  ["a map", { additionalProperties: integer }, { f: "map<integer>" }],
  ["patterns", { patternProperties: { "^a": string, "^b": boolean } }, { f: "map<MF>", MF: "string | boolean" }],
  ["a tuple of one type", { items: [number, number] }, { f: "array<number>" }],
  ["a bounded tuple", { prefixItems: [string, integer], items: false }, { f: "array<MF>", MF: "string | integer" }],
  ["a constant", { const: "a" }, { f: "MF", MF: "enum a" }],
  ["an enum with null", { enum: ["a", null] }, { f: "MF?", MF: "enum a" }],
  ["an enum cut by its type", { type: "integer", allOf: [{ enum: [1, "a", 2] }] }, { f: "MF", MF: "enum 1 2" }],
  ["an enum of fractions", { enum: [1, 1.5] }, { f: "number" }],
  [
    "a mixed enum",
    { enum: ["a", 1, true] },
    { f: "MF", MF: "MFStringEnum | MFIntegerEnum | boolean", MFStringEnum: "enum a", MFIntegerEnum: "enum 1" },
  ],
  ["a choice of constants", { oneOf: [{ const: "a" }, { const: "b" }] }, { f: "MF", MF: "enum a b" }],
  ["a single-member union", { anyOf: [string] }, { f: "string" }],
  ["a union of one type", { oneOf: [{ ...string, minLength: 1 }, string] }, { f: "string" }],
  ["a choice of constraints", { ...string, oneOf: [{ minLength: 1 }, { pattern: "a" }] }, { f: "string" }],
  [
    "a choice of formats",
    { ...string, anyOf: [{ format: "uri" }, { format: "date-time" }] },
    { f: "MF", MF: "uri | date-time" },
  ],
  [
    "nested unions",
    { anyOf: [string, { oneOf: [integer, { type: "null" }, string] }] },
    { f: "MF?", MF: "string | integer" },
  ],
  ["a union with anything", { anyOf: [string, {}] }, { f: "any" }],
  ["nested allOf", { allOf: [{ allOf: [number] }, integer] }, { f: "integer" }],
  ["extra keys", object({ a: string }, { additionalProperties: true }), { f: "MF", MF: "{a: string, ...any}" }],
  ["draft 3's required", object({ a: { ...string, required: true } }), { f: "MF", MF: "{a!: string}" }],
])("reads %s", (_, schema, expected) => {
  expect(outlineField(schema)).toEqual(expected);
  expect(problems({ "m.json": object({ f: schema }) })).toEqual([]);
});

test.each([
  ["false", false, "any", "no value fits"],
  ["only null", { type: "null" }, "any", "only null fits"],
  ["types that exclude each other", { allOf: [string, integer] }, "any", "no value fits"],
  ["an enum of objects", { enum: [{ a: 1 }] }, "any", "enum of objects"],
  ["an open tuple", { items: [string, integer] }, "array<any>", "tuple of mixed types"],
  ["an array of itself", { items: ref("#/properties/f") }, "array<any>", "holds itself"],
  ["a name in place of a schema", { type: "array", items: "integer" }, "array<any>", "expected a schema"],
])("falls back with a warning for %s", (_, schema, type, reason) => {
  expect(outlineField(schema).f).toBe(type);
  expect(problems({ "m.json": object({ f: schema }) })).toEqual([
    expect.stringMatching(`json:\\d+: warning: .*${reason}`),
  ]);
});

test("reads ordinary JSON Schema", () => {
  expect(outline({ "standard.json": caseSchema("standard") })).toEqual({
    Order:
      "Record {id!: integer, note!: string?, state: State?, ship_to: OrderShipTo, payment: OrderPayment, extra: any}",
    OrderPayment: "Cash | Card",
    OrderShipTo: "{city!: string}",
    Record: "{id!: integer}",
    State: "enum open closed",
    Cash: "{method: CashMethod}",
    CashMethod: "enum cash",
    Card: "{method: CardMethod, last4: string}",
    CardMethod: "enum card",
  });
});

test("reads a union that holds itself", () => {
  const value = { oneOf: [string, { type: "array", items: ref("#") }, { additionalProperties: ref("#") }] };
  expect(outline({ "tree.json": value })).toEqual({ Tree: "string | array<Tree> | map<Tree>" });
});

test("reads roots that are no object", () => {
  const schemas = {
    "ids.json": { type: "array", items: object({ id: string }) },
    "size.json": number,
    "mood.json": { enum: ["up"] },
    "m.json": object({ a: ref("ids.json"), b: ref("size.json"), c: ref("mood.json") }),
  };
  expect(outline(schemas)).toEqual({
    Ids: "= array<IdsItem>",
    IdsItem: "{id: string}",
    Size: "= number",
    Mood: "enum up",
    M: "{a: array<IdsItem>, b: number, c: Mood}",
  });
});

test("names Plank's enum cases by their descriptions, unless those are sentences", () => {
  const mode = graphOf({ "text.json": caseSchema("text") }).declarations.find(({ kind }) => kind === "enum");
  expect(mode.cases).toEqual([
    { value: 'say "hi"', name: 'say "hi"', description: "Used when the server sends nothing. Never stored." },
    { value: "back\\slash", name: "backslash" },
  ]);
  expect(mode.fallback).toBe(mode.cases[0]);
});

test("keeps keys in the order of the file, numeric ones and __proto__ too", () => {
  const text = '{ "properties": { "b": {}, "2": {}, "__proto__": {}, "1": {} } }';
  expect(outline({ "m.json": text }).M).toBe("{b: any, 2: any, __proto__: any, 1: any}");
});

test("a type beside a choice rules out the members of other types", () => {
  expect(outlineField({ type: "string", oneOf: [string, integer] })).toEqual({ f: "string" });
});
