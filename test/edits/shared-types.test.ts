import Ajv from "ajv";
import { expect, test } from "vitest";
import { withEntry } from "../../generators/edits/with-entry.ts";
import { apply, edited, graphOf, schemasOf, tryApply } from "./support.ts";

const json = (files, name) => JSON.parse(files[name]);
const declared = (files, name) => graphOf(files).declarations.find((each) => each.name === name);
const errorsOf = (files, answers) => tryApply(files, answers).errors.map(({ message }) => message);

test("one-line fields in answers write what long ones do", () => {
  const short = `
- name: pin
  fields:
    - id: string
    - name: string
    - tags?: string[]
    - grid?: [[integer]]
    - 'state: "new" | "sold"'
    - "a:b?": pin | null
    - { name: at, type: [object], fields: ["x: number"], default: [{ fields: [keep], type: [me] }] }
- { model: pin, edits: [{ add: "n?: uri" }] }`;
  const fields = [
    { name: "id", type: "string", required: true },
    { name: "name", type: "string", required: true },
    { name: "tags", type: "array<string>" },
    { name: "grid", type: "array<array<integer>>" },
    { name: "state", type: "enum", values: ["new", "sold"], required: true },
    { name: "a:b", type: "pin", nullable: true },
    {
      name: "at",
      type: "array<object>",
      fields: [{ name: "x", type: "number", required: true }],
      default: [{ fields: ["keep"], type: ["me"] }],
    },
    { name: "n", type: "uri" },
  ];
  const files = apply({}, short);
  expect(files).toEqual(apply({}, { name: "pin", fields }));
  expect(json(files, "pin.json").properties.at.default).toEqual(fields[6].default);
});

test("a faulty one-line field is reported once, at its line", () => {
  const { errors } = tryApply({}, "name: pin\nfields:\n  - a: array<\n  - b: strng\n  - name: email\n  - c\n");
  expect(errors.map(({ line, message }) => [line, message])).toEqual([
    [3, "invalid field: expected a type"],
    [4, 'unknown type "strng"'],
    [5, 'the field "email" needs a "type"'],
    [6, 'the field "c" needs a "type"'],
  ]);
  expect(tryApply({}, 'name: pin\nfields:\n  - a: "x" | "y"\n').errors[0].hint).toContain("single quotes");
});

test("literals retype an enum, and the cases that stay keep their descriptions", () => {
  const values = [{ value: "a", description: "First" }, "b"];
  const start = apply({}, { name: "pin", fields: [{ name: "s", type: "enum", values }] })["pin.json"];
  const after = (edit) => JSON.parse(edited("pin.json", start, edit)).properties.s;
  const cases = { enum: ["c", "a"], "x-enum-descriptions": ["", "First"] };
  expect(after({ change: { name: "s", type: '"c" | "a"' } })).toMatchObject(cases);
  expect(after({ change: { name: "s", type: '("c" | "a")[]' } }).items).toMatchObject(cases);
  expect(after({ addVariant: { field: "s", type: '"x"[]' } }).oneOf).toMatchObject([
    { enum: ["a", "b"] },
    { items: { enum: ["x"] } },
  ]);
});

test("a definition whose name is a number is still a type", () => {
  const files = { "api.json": { $defs: { 404: { properties: { a: {} } } } } };
  const made = apply(files, { name: "pin", fields: ["e?: 404[]", "n?: 405"] });
  expect(json(made, "pin.json").properties).toMatchObject({
    e: { items: { $ref: "api.json#/$defs/404" } },
    n: { enum: [405] },
  });
});

const SHOP = [
  {
    name: "order",
    fields: [{ name: "in", type: "currency", default: "euro" }, "by?: payment", "c?: currency | string"],
  },
  { name: "currency", type: "enum", values: { dollar: "usd", euro: "eur" }, description: "ISO 4217" },
  { name: "payment", type: "card | cash", discriminator: "kind" },
  { name: "card", fields: ['kind: "card"'] },
  { name: "cash", fields: ['kind: "cash"'] },
  { name: "counts", type: "map" },
];

test("shared enums and ADTs come out the same in any order, and mean what they say", () => {
  const files = apply({}, SHOP);
  expect(apply({}, SHOP.toReversed())).toEqual(files);
  expect(apply(files, SHOP)).toEqual(files);
  expect(declared(files, "currency")).toMatchObject({ kind: "enum", isRoot: true, description: "ISO 4217" });
  expect(declared(files, "payment")).toMatchObject({ kind: "union", discriminator: "kind" });
  expect(declared(files, "counts").kind).toBe("alias");
  expect(declared(files, "order").fields[0].default).toBe("eur");
  const ajv = new Ajv({ strict: false, schemas: Object.values(files).map((text) => JSON.parse(text)) });
  const verdicts = [{ in: "usd", by: { kind: "cash" }, c: "usd" }, { in: "gbp" }, { by: { kind: "iou" } }];
  expect(verdicts.map((value) => ajv.validate("order.json", value))).toEqual([true, false, false]);
});

test.each([
  [{ name: "a", values: ["x"] }, '"values" does not go with this type'],
  [{ name: "a", type: "enum", values: ["x"], fields: [] }, '"fields" does not go with this type'],
  [{ name: "a", type: '"x"', values: ["y"] }, "the type lists the cases already"],
  [{ name: "a", type: '"x"', extends: "a" }, '"extends" is for a model with fields, and no "type"'],
  [{ name: "a", type: "any" }, '"any" cannot have a name of its own'],
  [
    [
      { name: "b", extends: "a" },
      { name: "a", type: '"x"' },
    ],
    '"a" is no object, so it cannot be a parent',
  ],
])("%j is refused", (answers, message) => {
  expect(errorsOf({}, answers)).toEqual([message]);
});

test("a model in a subfolder refers and is referred to, with or without its folder", () => {
  const answers = [
    { name: "user", fields: ["a?: shop/CartLine", "b?: cart_line", "c?: shop/user"] },
    { name: "shop/CartLine", fields: ["of?: cart_line"] },
    { name: "shop/user", extends: "base", fields: ["u?: user"] },
    { name: "base" },
  ];
  const files = apply({}, answers);
  expect(Object.keys(files).sort()).toEqual(["base.json", "shop/cart_line.json", "shop/user.json", "user.json"]);
  expect(Object.values(json(files, "user.json").properties).map(({ $ref }) => $ref)).toEqual([
    "shop/cart_line.json",
    "shop/cart_line.json",
    "shop/user.json",
  ]);
  expect(json(files, "shop/user.json")).toMatchObject({
    title: "user",
    allOf: [{ $ref: "../base.json" }],
    properties: { u: { $ref: "../user.json" } },
  });
  expect(apply(files, answers)).toEqual(files);
  expect(apply({}, answers.toReversed())).toEqual(files);
});

test("edits to a new shared type, or to a model in a subfolder, become part of its entry", () => {
  const fold = (entry, edit) =>
    withEntry(schemasOf({}), [entry], { model: entry.name, edits: [edit] }, { schemasFolder: "schemas" });
  expect(fold({ name: "c", type: "enum", values: ["a"] }, { addCase: { value: "b" } })).toEqual([
    { name: "c", type: "enum", values: ["a", "b"] },
  ]);
  const add = { name: "n", type: "array<integer>", minimum: 1, maxItems: 3 };
  expect(fold({ name: "shop/cart" }, { add })).toEqual([{ name: "shop/cart", fields: [add] }]);
});

test.each(["object", "object[]", "object | string", "map<object | null>"])(
  "fields added inside %s are laid out as if they had been there from the start",
  (type) => {
    const fields = ["lat: number", { name: "at", type: "object", fields: ["x?: uri"] }];
    const start = apply({}, { name: "pin", fields: [{ name: "p", type, fields: [] }] })["pin.json"];
    const within = { field: "p", edits: fields.map((add) => ({ add })) };
    const whole = apply({}, { name: "pin", fields: [{ name: "p", type, fields }] })["pin.json"];
    expect(edited("pin.json", start, { within })).toBe(whole);
    const plain = apply({}, { name: "pin", fields: ["p?: string"] })["pin.json"];
    expect(edited("pin.json", plain, { change: { name: "p", type, fields } })).toBe(whole);
  },
);
