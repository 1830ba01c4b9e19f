import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEntries } from "../../generators/edits/apply/apply-entries.ts";
import { inferModels } from "../../generators/from-sample/infer/infer-models.ts";
import { valueOrThrow } from "../support/render.ts";
import { anySamples, expectAccepted, nodesOf } from "./support.ts";

function infer(samples, taken = []) {
  return inferModels("post", nodesOf(samples), { isTaken: (name) => taken.includes(name) });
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
  [['"2024-02-29"'], "date"],
  [['"2023-02-29"'], "string"],
  [['"2024-02-29"', '"2024-02-29T12:30:00Z"'], "string"],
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

test("objects that a tag tells apart become an ADT, at the root too", () => {
  const card = { kind: "card", last4: "1234" };
  const cash = { kind: "Cash", change: 1 };
  expect(infer([{ payments: [card, cash, { kind: "free" }] }])).toMatchObject([
    { name: "post", fields: [{ type: "array<card | cash | free>", discriminator: "kind" }] },
    {
      name: "card",
      fields: [
        { name: "kind", const: "card", required: true },
        { name: "last4", required: true },
      ],
    },
    { name: "cash", typeIdentifier: "Cash" },
    { name: "free" },
  ]);
  expect(infer([card, cash])[0]).toEqual({ name: "post", type: "card | cash", discriminator: "kind" });
});

test.each([
  [
    "the same keys",
    [
      { type: "a", n: 1 },
      { type: "b", n: 2 },
    ],
    1,
  ],
  [
    "one optional key",
    [
      { type: "a", n: 1, note: "" },
      { type: "b", n: 2 },
    ],
    1,
  ],
  [
    "a name, which is no tag",
    [
      { name: "ann", bio: "" },
      { name: "bob", age: 2 },
    ],
    1,
  ],
  [
    "an unusual key that proves a tag",
    [
      { s: "ok", n: 1 },
      { s: "ok", n: 2 },
      { s: "no", why: "" },
      { s: "no", why: "" },
    ],
    3,
  ],
  [
    "different objects under one key",
    [
      { event: "a", data: { n: 1 } },
      { event: "b", data: { why: "" } },
    ],
    5,
  ],
])("samples with %s", (_, samples, models) => {
  expect(infer(samples)).toHaveLength(models);
});

test("the schemas inferred from any samples accept those samples", () => {
  const check = (samples) => {
    const { schemas } = valueOrThrow(applyEntries(new Map(), infer(samples), { schemasFolder: "schemas" }));
    expectAccepted(schemas, samples);
  };
  fc.assert(fc.property(anySamples, check), { seed: 3, numRuns: 100 });
});
