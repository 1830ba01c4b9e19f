import Ajv from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRule, RULE_NAMES } from "../../generators/edits/rules/catalog.ts";
import { rulesFor } from "../../generators/edits/rules/read-rules.ts";
import { describeModel } from "../../generators/edits/schema/describe.ts";
import { SchemaSet } from "../../generators/edits/schema/schema-set.ts";
import { apply, edited, graphOf, schemasOf, tryApply } from "./support.ts";

const SKU = { name: "sku", type: "string", minLength: 4 };
const pin = (field) => [{ name: "pin", fields: [{ name: "f", ...field }] }, SKU];
const schemaOf = (files) => JSON.parse(files["pin.json"]).properties.f;
const change = (patch) => ({ model: "pin", edits: [{ change: { name: "f", ...patch } }] });
const setOf = (files) => new SchemaSet(schemasOf(files), "schemas");

const EXAMPLES = [
  ["number", { minimum: 0, maximum: 9.5, multipleOf: 0.5 }],
  ["integer", { exclusiveMinimum: 0, exclusiveMaximum: 2 }],
  ["string", { format: "email", minLength: 6, maxLength: 60, pattern: "^a" }],
  ["array", { minItems: 1, maxItems: 2, uniqueItems: true }],
  ["map", { minProperties: 1, maxProperties: 2 }],
  ["object", { additionalProperties: false }, { fields: ["a?: uri"] }],
  ["boolean", { const: false }],
];

test("the examples cover every rule", () => {
  expect(EXAMPLES.flatMap(([, rules]) => Object.keys(rules)).sort()).toEqual(RULE_NAMES.toSorted());
});

test.each(EXAMPLES)("rules of %s are written, described, added later and cleared", (type, rules, parts = {}) => {
  const [plain, ruled] = [apply({}, pin({ type, ...parts })), apply({}, pin({ type, ...parts, ...rules }))];
  expect(schemaOf(ruled)).toEqual({ ...schemaOf(plain), ...rules });
  expect(apply(plain, change(rules))).toEqual(ruled);
  expect(apply(ruled, change(Object.fromEntries(Object.keys(rules).map((name) => [name, null]))))).toEqual(plain);
  const set = setOf(ruled);
  expect(schemaOf(apply({}, describeModel(set, set.find("pin")[0])))).toEqual(schemaOf(ruled));
  expect(rulesFor(set, set.find("pin")[0].at("properties", "f"))).toEqual(expect.arrayContaining(Object.keys(rules)));
});

test("a rule goes to the part of the type that it speaks of, and reaches the graph", () => {
  const files = apply({}, pin({ type: "(sku | integer)[][]", minItems: 1, maxLength: 8, minimum: 0 }));
  expect(schemaOf(files)).toMatchObject({
    minItems: 1,
    items: { items: { anyOf: [{ allOf: [{ $ref: "sku.json" }], maxLength: 8 }, { minimum: 0 }] } },
  });
  const { rules, type } = graphOf(files).declarations.find(({ name }) => name === "pin").fields[0];
  expect(rules).toEqual({ minItems: 1 });
  expect(type.item.type.item.type.rules).toMatchObject({ minLength: 4, maxLength: 8, minimum: 0 });
});

test("a model's own rules, and those of a variant's fields, are written", () => {
  const variant = { field: "f", type: "object", fields: [{ name: "n", type: "integer", maximum: 3 }] };
  const edits = [{ set: { additionalProperties: false, minProperties: 1 } }, { addVariant: variant }];
  expect(JSON.parse(apply(apply({}, pin({ type: "string" })), { model: "pin", edits })["pin.json"])).toMatchObject({
    additionalProperties: false,
    minProperties: 1,
    properties: { f: { oneOf: [{}, { properties: { n: { maximum: 3 } } }] } },
  });
});

test.each([{ $schema: "http://json-schema.org/draft-04/schema#" }, { openapi: "3.0.3" }])(
  "%j keeps its own spelling",
  (head) => {
    const after = (f, patch) =>
      JSON.parse(edited("pin.json", { ...head, properties: { f } }, { change: { name: "f", ...patch } })).properties.f;
    const [plain, open] = [{ type: "number" }, { type: "number", minimum: 0, exclusiveMinimum: true }];
    expect(after(plain, { exclusiveMinimum: 0 })).toEqual(open);
    expect(after(open, { exclusiveMinimum: null })).toEqual(plain);
    expect(after(open, { minimum: null })).toEqual(open);
    expect(after(open, { minimum: 2 })).toEqual({ ...plain, minimum: 2 });
    expect(() => after(open, { maximum: 0 })).toThrow("exclusiveMinimum: 0 contradicts maximum: 0");
    expect(() => after(plain, { minimum: 1, exclusiveMinimum: 0 })).toThrow("not both");
    expect(after(plain, { const: 2 })).toEqual({ ...plain, enum: [2] });
    expect(after({ ...plain, enum: [2] }, { const: 3 })).toEqual({ ...plain, enum: [3] });
    expect(after({ ...plain, enum: [2] }, { const: null })).toEqual(plain);
  },
);

test.each([
  [{ type: "number", minimum: 2, maximum: 1 }, "minimum: 2 contradicts maximum: 1"],
  [{ type: "integer", exclusiveMinimum: 1, exclusiveMaximum: 2 }, "and the type integer"],
  [
    { type: "number", minimum: 1, maximum: 4, multipleOf: 5 },
    "no value keeps minimum: 1, maximum: 4 and multipleOf: 5",
  ],
  [{ type: "number", multipleOf: 0 }, "must be above 0"],
  [{ type: "string", minimum: 1 }, '"minimum" does not go with the type string'],
  [{ type: "pin", minProperties: 1 }, "does not go with the type pin"],
  [{ type: "map<uri>", additionalProperties: false }, "does not go with"],
  [{ type: "string", minLength: -1 }, "a whole number from 0"],
  [{ type: "string", pattern: "(" }, "invalid pattern: unterminated group"],
  [{ type: "string", pattern: "^(\\d{5}|x{4})$", maxLength: 3 }, "contradicts maxLength: 3"],
  [{ type: "string", pattern: "^a?$", minLength: 2 }, "minLength: 2 contradicts pattern"],
  [{ type: "uuid", maxLength: 10 }, 'format: "uuid" contradicts maxLength: 10'],
  [{ type: "uuid", format: "email" }, "does not go with the type uuid"],
  [{ type: "string", format: "emial" }, 'unknown format "emial"'],
  [{ type: "sku", maxLength: 3 }, "minLength: 4 contradicts maxLength: 3"],
  [{ type: "sku", default: "abc" }, 'the default "abc" contradicts minLength: 4'],
  [{ type: "date", default: "2023-02-29" }, 'contradicts format: "date"'],
  [{ type: "string[]", maxLength: 1, default: ["😀", "ab"] }, "contradicts maxLength: 1"],
  [{ type: "set", uniqueItems: false }, "does not go with the type set"],
  [{ type: "set<boolean>", minItems: 3 }, "a set of only 2"],
  [{ type: "integer", const: "1" }, "is not of the type integer"],
  [{ type: "integer", const: 1, minimum: 2 }, "const: 1 contradicts minimum: 2"],
  [{ type: "integer", const: 1, default: 2 }, "the default 2 contradicts const: 1"],
  [{ type: "integer | null", const: 1 }, "does not go with"],
  [{ type: "object", fields: ["a: uri", "b: uri"], maxProperties: 1 }, "requiring 2 of the fields"],
  [{ type: "object", fields: ["a: uri"], additionalProperties: false, minProperties: 2 }, "with room for 1"],
])("%j is refused", (field, message) => {
  expect(tryApply({}, pin(field)).errors).toMatchObject([
    { message: expect.stringContaining(message), line: expect.any(Number) },
  ]);
});

test("a later edit cannot contradict what is there", () => {
  const files = apply({}, [{ ...pin({ type: "sku", default: "abcd", required: true })[0], maxProperties: 1 }, SKU]);
  const errorOf = (model, edit) => tryApply(files, { model, edits: [edit] }).errors[0]?.message;
  expect(errorOf("sku", { set: { minLength: 5 } })).toContain(
    '"abcd" of "f" in schemas/pin.json contradicts minLength: 5',
  );
  expect(errorOf("pin", { change: { name: "f", pattern: "^x" } })).toContain("contradicts pattern");
  expect(errorOf("pin", { add: "g: uri" })).toContain("contradicts maxProperties: 1");
  expect(errorOf("pin", { add: "g?: uri" })).toBeUndefined();
});

test("rules on a number are refused just when ajv finds that no value, or not the default, keeps them", () => {
  const bound = fc.integer({ min: -4, max: 4 });
  const members = { minimum: bound, exclusiveMinimum: bound, maximum: bound, exclusiveMaximum: bound, default: bound };
  const specs = fc.record({ ...members, multipleOf: fc.constantFrom(2, 3) }, { requiredKeys: [] });
  const ajv = new Ajv();
  const property = fc.property(specs, fc.constantFrom("integer", "number"), (spec, type) => {
    const tried = "default" in spec ? [spec.default] : Array.from({ length: 41 }, (_, index) => index / 2 - 10);
    const validate = ajv.compile({ type, ...spec });
    const isPossible = tried.some((value) => validate(value));
    expect(tryApply({}, pin({ type, ...spec }).slice(0, 1)).errors.length === 0).toBe(isPossible);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each([
  [{ type: "string", maxLength: 3 }, "integer", { type: "integer" }, ["maxLength: 3"]],
  [{ type: "string", maxLength: 3 }, "string[]", { type: "array", items: { type: "string", maxLength: 3 } }, []],
  [
    { type: "uri[]", minItems: 1, pattern: "a" },
    "map<integer>",
    { type: "object", additionalProperties: { type: "integer" } },
    ["minItems: 1", 'pattern: "a"'],
  ],
  [{ type: "string | integer", minimum: 1 }, "string", { type: "string" }, ["minimum: 1"]],
  [{ type: "integer", minimum: 1 }, "number | null", { type: ["number", "null"], minimum: 1 }, []],
  [{ type: "integer", const: 1 }, "boolean", { type: "boolean" }, ["const: 1"]],
])("retyping %j as %s leaves no rule unremarked", (field, type, schema, gone) => {
  const { files, remarks } = tryApply(apply({}, pin(field)), change({ type }));
  expect(schemaOf(files)).toEqual(schema);
  expect(remarks).toEqual(gone.map((rule) => `the rule ${rule} no longer applies, so it is removed`));
});

test("typed text becomes a rule's value", () => {
  const typed = [
    ["minimum", "-1.5"],
    ["minItems", "1.5"],
    ["pattern", "12"],
    ["const", "12"],
    ["const", "a"],
    ["maximum", "x"],
  ];
  expect(typed.map(([name, text]) => parseRule(name, text).value)).toEqual([-1.5, undefined, "12", 12, "a", undefined]);
});

test("a boolean's enum of one value shows as its constant, and can be changed and cleared", () => {
  const files = { "pin.json": JSON.stringify({ properties: { f: { type: "boolean", enum: [true] } } }) };
  const set = setOf(files);
  expect(describeModel(set, set.find("pin")[0]).fields).toEqual([{ name: "f", type: "boolean", const: true }]);
  expect(schemaOf(apply(files, [change({ const: false })]))).toEqual({ type: "boolean", enum: [false] });
  expect(schemaOf(apply(files, [change({ const: null })]))).toEqual({ type: "boolean" });
});
