import { expect, test } from "vitest";
import { object, outline, problems, ref, string } from "../support/outline.ts";
import { read } from "./api.ts";

const lines = (...text) => text.join("\n");
const withField = (field, more = "") =>
  lines('{ "type": "object",', '  "properties": {', `    "f": ${field}`, `  }${more}`, "}");

test.each([
  [
    withField('{ "$ref": "usr.json" }'),
    'm.json:3: error: cannot find the schema "usr.json" [Did you mean "user.json"?]',
  ],
  [withField('{ "$ref": "user.json#/propertis" }'), 'm.json:3: error: schemas/user.json has nothing at "#/propertis"'],
  [withField('{ "$ref": "https://example.com/x.json" }'), "m.json:3: warning: no local file stands for"],
  [withField('{ "$ref": "#/properties/f" }'), "m.json:3: error: this reference leads back to itself"],
  [withField('{ "$ref": 3 }'), "m.json:3: error: a reference must be a string"],
  [withField('{ "type": "strng" }'), 'm.json:3: error: unknown type "strng" [Did you mean "string"?]'],
  [
    withField('{ "enum": ["open"], "default": "opn" }'),
    `m.json:3: warning: the default "opn" is not one of the enum's`,
  ],
  [withField('{ "enum": [] }'), "m.json:3: warning: the enum has no values, so this holds any JSON value"],
  [
    withField('{ "type": "integer", "enum": ["a"] }'),
    "m.json:3: warning: none of the enum's values is of type integer",
  ],
  [
    withField('{ "type": "integer", "enum": [1, "a"] }'),
    'm.json:3: warning: "a" is not of type integer, so it is left out',
  ],
  [withField('{ "enum": [1, 1] }'), "m.json:3: warning: the enum lists 1 twice"],
  [withField('{ "type": "integer", "default": "1" }'), 'm.json:3: warning: the default "1" does not fit'],
  [withField('{ "oneof": [] }'), 'm.json:3: warning: unknown keyword "oneof" is ignored [Did you mean "oneOf"?]'],
  [withField('{ "oneOf": {} }'), 'm.json:3: warning: "oneOf" must be a list'],
  [withField('{ "x-merge": "combin" }'), 'm.json:3: error: "x-merge" must be'],
  [
    withField('{ "x-objc": { "geter": "a" } }'),
    'm.json:3: error: unknown key "geter" in x-objc [Did you mean "getter"?]',
  ],
  [
    withField('{}, \n"f": {}'),
    'm.json:4: warning: the key "f" is repeated, and the last one counts [It is also on line 3',
  ],
  [withField("{}", ',\n"required": ["g"]'), 'm.json:5: warning: "g" is required, but there is no such field'],
  [withField("{}", ',\n"required": "f"'), 'm.json:5: warning: "required" must be a list'],
  [withField("{} \n{}"), "m.json:4: error: invalid JSON"],
  [withField("“x”"), "m.json:3: error: invalid JSON: unexpected text [JSON needs straight double quotes"],
  ["", "m.json:undefined: error: the file is empty"],
])("reports fault %#", (text, expected) => {
  expect(problems({ "m.json": text, "user.json": object({}) })).toEqual([expect.stringContaining(expected)]);
});

test("the faults of published schemas that leave their meaning clear are warnings", () => {
  const self = { title: "a", allOf: [ref("a.json"), object({ names: { type: "string[]" } })] };
  const { names, graph, problems } = read({ "a.json": self });
  expect(problems).toEqual([
    expect.stringContaining('warning: a lists itself in "allOf"'),
    expect.stringContaining('warning: "string[]" is no type of JSON Schema'),
  ]);
  expect([names, graph.declarations[0].fields]).toMatchObject([["A"], [{ key: "names", type: { kind: "any" } }]]);
});

test.each(["allOf", "extends"])("a cycle of parents through %s is an error at a reference", (keyword) => {
  const child = (title, parent) => ({
    title,
    [keyword]: keyword === "allOf" ? [ref(parent)] : ref(parent),
    properties: {},
  });
  const found = problems({ "a.json": child("a", "b.json"), "b.json": child("b", "a.json") });
  expect(found).toContainEqual(expect.stringMatching(/b.json:[45]: error: the parents form a cycle: a -> b -> a/));
  expect(problems({ "a.json": child("a", "a.json") })).toEqual([expect.stringContaining("cycle: a -> a")]);
});

test("reports the faults of every file in one run, and not the references to a broken one", () => {
  const found = problems({ "a.json": "{", "b.json": object({ a: ref("a.json"), c: { type: "x" } }) });
  expect(found.map((line) => line.split(": ")[0])).toEqual(["schemas/a.json:1", "schemas/b.json:8"]);
});

test.each([
  ["a payload", { type: "Feature", properties: { name: "Lyon" } }],
  ["a payload with objects", { type: "Feature", properties: { name: "Lyon", mayor: { since: 2020 } } }],
  ["a page of results", { items: [{ type: "string" }] }],
  ["a manifest", { name: "app", version: "1.0.0", type: "module" }],
  ["a list", [{ type: "object" }]],
  ["an answers file", { name: "pin", fields: [{ name: "id", type: "string" }] }],
])("passes over %s with a note", (_, content) => {
  const schemas = { "other.json": content, "m.json": object({ a: string }) };
  expect(problems(schemas)).toEqual(["schemas/other.json:undefined: note: this is not a schema, so it is skipped"]);
  expect(outline(schemas)).toEqual({ M: "{a: string}" });
});

test.each([
  [{ const: "x" }, "enum x"],
  [{ items: string }, "= array<string>"],
])("takes %j for a schema", (schema, expected) => {
  expect(outline({ "m.json": schema })).toEqual({ M: expected });
});

test.each([
  ["other tools' keywords", object({}, { tsAdditionalProperties: false, "x-default": 1 })],
  ["Swagger's file type", object({ upload: { type: "file" } })],
  ["a title that an ADT shares with its model", { title: "m", type: ["object", "boolean"], properties: { a: string } }],
])("says nothing of %s", (_, schema) => {
  expect(problems({ "m.json": schema })).toEqual([]);
});
