import Ajv from "ajv";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { apply, graphOf, tryApply } from "./support.ts";

const PIN = {
  name: "pin",
  fields: [
    { name: "by", type: "user | board" },
    { name: "next", type: "pin", nullable: true },
  ],
};
const PROJECT = apply({}, [PIN, { name: "user" }, { name: "board", fields: [{ name: "pins", type: "array<pin>" }] }]);

function messagesOf(files, answers, options = {}) {
  return tryApply(files, answers, options).errors.map(({ message }) => message);
}

test("ajv compiles new schemas, and accepts and rejects the right payloads", () => {
  const fields = [
    ...PIN.fields,
    { name: "size", type: "integer | number" },
    { name: "kind", type: "enum", values: ["a"], nullable: true, required: true },
    { name: "tags", type: "set<uuid | null>" },
  ];
  const files = apply({}, [
    { name: "pin", extends: "user", fields },
    { name: "board" },
    { name: "user", fields: [{ name: "id", type: "string" }] },
  ]);
  const ajv = addFormats(new Ajv({ schemas: Object.values(files).map((text) => JSON.parse(text)) }));
  expect(ajv.validate("pin.json", { by: { id: "1" }, next: null, size: 1, kind: null, tags: [null] })).toBe(true);
  for (const wrong of [
    { id: 1 },
    { by: 1 },
    { kind: "b" },
    { kind: undefined },
    { tags: [null, null] },
    { next: {} },
  ]) {
    expect(ajv.validate("pin.json", { kind: "a", ...wrong })).toBe(false);
  }
});

test("Plank's dialect is written on request", () => {
  const fields = [
    { name: "s", type: "set<enum>", values: ["a"] },
    { name: "by", type: "base | pin" },
  ];
  const files = apply({}, [{ name: "base" }, { name: "pin", extends: "base", typeIdentifier: "p", fields }], {
    dialect: "plank",
  });
  expect(JSON.parse(files["pin.json"])).toMatchObject({
    id: "pin.json",
    extends: { $ref: "base.json" },
    algebraicDataTypeIdentifier: "p",
    properties: {
      s: { unique: "true", items: { enum: [{ default: "a", description: "a" }] } },
      by: { oneOf: [{}, {}] },
    },
  });
});

test("the same answers again change nothing, and different ones need force", () => {
  const reformatted = { ...PROJECT, "pin.json": `// mine\n${JSON.stringify(JSON.parse(PROJECT["pin.json"]))}` };
  expect(apply(reformatted, PIN)).toEqual(reformatted);
  expect(messagesOf(PROJECT, { name: "Pin" })).toEqual([
    'the model "Pin" already exists in schemas/pin.json, and differs',
  ]);
  expect(JSON.parse(apply(PROJECT, { name: "Pin" }, { force: true })["pin.json"]).properties).toEqual({});
});

test.each([
  "../x",
  "a/../b",
  "a//b",
  ".git/b",
  "nul/b",
  "a\\b",
  "/etc/x",
  "..",
  "C:x",
  "nul",
  "123",
  "pin.json",
  "x".repeat(300),
])("name %# is refused", (name) => {
  expect(messagesOf({}, { name })).toEqual([expect.stringContaining("invalid name")]);
  expect(messagesOf(PROJECT, { model: "pin", edits: [{ renameModel: name }] })).toEqual([
    expect.stringContaining("invalid name"),
  ]);
});

test("entries may come in any order", () => {
  const files = apply(PROJECT, [
    { model: "user", delete: true },
    { model: "shop", edits: [{ add: { name: "top", type: "post" } }] },
    { name: "shop" },
    { model: "pin", edits: [{ remove: "by" }, { renameModel: "post" }] },
  ]);
  expect(Object.keys(files).sort()).toEqual(["board.json", "post.json", "shop.json"]);
  expect(graphOf(files).declarations.find(({ name }) => name === "shop").fields[0].type.name).toBe("post");
});

test("a model in use is not deleted, unless its users go too", () => {
  expect(messagesOf(PROJECT, { model: "user", delete: true })).toEqual([
    '"user" cannot be deleted: it is used by pin.by',
  ]);
  const both = ["pin", "board"].map((model) => ({ model, delete: true }));
  expect(Object.keys(apply(PROJECT, both))).toEqual(["user.json"]);
});

test("a cycle of parents is refused", () => {
  const cycle = [
    { name: "a", extends: "b" },
    { name: "b", extends: "a" },
  ];
  expect(messagesOf({}, cycle)).toEqual(["a would be its own ancestor", "b would be its own ancestor"]);
  expect(messagesOf(PROJECT, { model: "pin", edits: [{ set: { extends: "pin" } }] })).toEqual([
    "pin would be its own ancestor",
  ]);
});

test("renaming a model moves its file and changes that word in each kind of reference", () => {
  const order = (name) => ({
    properties: {
      a: { $ref: `../people/${name}.schema.json` },
      b: { $ref: `https://example.com/people/${name}.schema.json#/properties/id` },
      c: { $ref: "user.json" },
    },
  });
  const person = (name, title) => ({
    $id: `https://example.com/people/${name}.schema.json`,
    title,
    properties: { id: {} },
  });
  const files = {
    "people/user.schema.json": person("user", "User"),
    "shop/order.json": order("user"),
    "shop/user.json": { properties: {} },
  };
  expect(messagesOf(files, { model: "user", edits: [] })).toEqual(['"user" is the name of 2 models']);
  const after = apply(files, { model: "people/user", edits: [{ renameModel: "site member" }] });
  expect(JSON.parse(after["people/site_member.schema.json"])).toEqual(person("site_member", "SiteMember"));
  expect(JSON.parse(after["shop/order.json"])).toEqual(order("site_member"));
  expect(after["people/user.schema.json"]).toBeUndefined();
});

test("a renamed variant keeps its ADT identifier", () => {
  const { files, remarks } = tryApply(PROJECT, { model: "user", edits: [{ renameModel: "person" }] });
  expect(graphOf(files).declarations.find(({ name }) => name === "person").typeIdentifier).toBe("user");
  expect(remarks).toEqual([expect.stringContaining('stays "user"')]);
});

test("a definition is referred to, renamed and deleted by its name", () => {
  const files = { "api.json": { $defs: { Card: { properties: {} }, Old: { properties: {} } } } };
  const after = apply(files, [
    { name: "pin", fields: [{ name: "card", type: "card" }] },
    { model: "card", edits: [{ renameModel: "credit_card" }] },
    { model: "old", delete: true },
  ]);
  expect(Object.keys(JSON.parse(after["api.json"]).$defs)).toEqual(["CreditCard"]);
  expect(JSON.parse(after["pin.json"]).properties.card).toEqual({ $ref: "api.json#/$defs/CreditCard" });
});
