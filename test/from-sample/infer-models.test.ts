import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEntries } from "../../generators/edits/apply/apply-entries.ts";
import { inferModels } from "../../generators/from-sample/infer/infer-models.ts";
import { parseSource } from "../../generators/schema/text/parse.ts";
import { valueOrThrow } from "../support/render.ts";

function infer(samples, taken = []) {
  const nodes = samples.map((each) =>
    valueOrThrow(parseSource({ path: "s.json", text: typeof each === "string" ? each : JSON.stringify(each) })),
  );
  return inferModels("post", nodes, { isTaken: (name) => taken.includes(name) });
}

function outline(...args) {
  const text = ({ name, type, required, nullable }) => `${name}${required ? "!" : ""}: ${type}${nullable ? "?" : ""}`;
  return Object.fromEntries(infer(...args).map(({ name, fields }) => [name, fields.map(text).join(", ")]));
}

test.each([
  [["1", "2"], "integer"],
  [["1", "2.5"], "number"],
  [["1.0"], "number"],
  [["4000000000"], "int64"],
  [['"2024-02-29T12:30:00+01:00"'], "date-time"],
  [['"2024-02-29T12:30:00Z"', '"soon"'], "string"],
  [['"2023-02-30T12:30:00Z"'], "string"],
  [['"https://example.com/a?b"'], "uri"],
  [['"note: this"'], "string"],
  [["true", "null"], "boolean?"],
  [["null"], "any"],
  [["1", '"a"'], "integer | string"],
  [["[]"], "array"],
  [["[]", '["a", null]'], "array<string | null>"],
  [["{}"], "map"],
  [['{ "17": [1], "2024-01-01": [] }'], "map<array<integer>>"],
])("the values %j are %s", (values, type) => {
  expect(outline(values.map((value) => `{ "f": ${value} }`))).toEqual({ post: `f!: ${type}` });
});

test("a key that some samples lack is optional, in nested models too", () => {
  const samples = [
    { id: 1, categories: [{ name: "a", slug: "b" }, { name: "c" }] },
    { id: 2, note: "" },
  ];
  expect(outline(samples)).toEqual({
    post: "id!: integer, categories: array<category>, note: string",
    category: "name!: string, slug: string",
  });
});

test("objects that agree share a model, and one like its ancestor is that model", () => {
  const user = { id: 1, name: "a", email: "b" };
  expect(outline([{ text: "a", user, editor: user, replies: [{ text: "b", user, replies: [] }] }])).toEqual({
    post: "text!: string, user!: user, editor: user, replies!: array<post>",
    user: "id!: integer, name!: string, email!: string",
  });
});

test("a nested model takes its owner's name where its own is taken, vague or a type's", () => {
  const sample = { user: { a: 1 }, data: { b: 1 }, string: { c: 1 }, "../": { d: 1 } };
  expect(Object.keys(outline([sample], ["user"]))).toEqual([
    "post",
    "post_user",
    "post_data",
    "post_string",
    "post_item",
  ]);
});

test("the schemas inferred from any samples accept those samples", () => {
  const key = fc.constantFrom("a", "b", "items", "user", "users", "1", "2", "a b", "Ü", "enum", "");
  const scalar = fc.constantFrom(null, true, 1, 1.5, 2 ** 40, "a", "2024-02-29T12:30:00Z", "https://example.com");
  const { record } = fc.letrec((tie) => ({
    record: fc.dictionary(key, tie("value"), { maxKeys: 4 }),
    value: fc.oneof({ maxDepth: 4 }, scalar, tie("record"), fc.array(tie("value"), { maxLength: 3 })),
  }));
  const check = (samples) => {
    const { schemas } = valueOrThrow(applyEntries(new Map(), infer(samples), { schemasFolder: "schemas" }));
    const ajv = addFormats(
      new Ajv({ strict: false, schemas: [...schemas.values()].map(({ text }) => JSON.parse(text)) }),
    );
    for (const sample of samples) expect(ajv.validate("post.json", sample), ajv.errorsText()).toBe(true);
  };
  fc.assert(fc.property(fc.array(record, { minLength: 1, maxLength: 3 }), check), { seed: 3, numRuns: 100 });
});
