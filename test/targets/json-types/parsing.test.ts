import { expect, test } from "vitest";
import { arrayOf, integer, mapOf, object, oneOf, ref, schemaFiles, string } from "../../support/schemas.ts";
import { SHOP } from "../shop.ts";
import { conformanceSchemas } from "./payload-scenarios.ts";
import { pathsOf, runtimeOf, valueIn } from "./runtime.ts";

const shop = await runtimeOf(SHOP);
const pin = (fields: object) => ({ id: "1", caption: null, ...fields });

test("strict parsing gives every error with its path", () => {
  const { errors } = shop.parsePin({ id: 1, board: { pins: [{ id: "2" }] }, status: "old", grid: [[1, "2"]] });
  expect(errors.map(({ path, message }) => `${path}: ${message}`)).toEqual([
    "id: Expected a string",
    "board.pins[0].caption: Missing required field",
    'status: Expected one of "unknown", "new"',
    "grid[0][1]: Expected an integer",
    "caption: Missing required field",
  ]);
  expect(errors[3].keys).toEqual(["grid", 0, 1]);
});

test("an ordinary payload is its own typed value", () => {
  const json = pin({ board: { name: "a" }, attribution: { age: 1 }, shape: { kind: "circle" }, tags: ["a"] });
  expect(valueIn(shop.parsePin(json))).toBe(json);
  expect(valueIn(shop.parsePinLenient(json))).toBe(json);
});

test.each([
  undefined,
  null,
  1,
  "a",
  [[]],
  pin({ id: undefined }),
  pin({ ratio: Number.NaN }),
  pin({ log: [undefined] }),
])("the guard and the parser refuse %j", (value) =>
  expect([shop.isPin(value), shop.parsePin(value).ok]).toEqual([false, false]),
);

test("an integer that may have lost digits is accepted with a warning", () => {
  expect(pathsOf(shop.parsePin(pin({ views: 2 ** 63, count: 1 })).warnings)).toEqual(["views"]);
});

test("lenient parsing leaves unknown values in place, and wrong ones out", () => {
  const json = pin({ status: "old", shape: 7, count: "many", log: ["a", 1], board: { name: 1 }, note: "a" });
  const { value, warnings } = shop.parsePinLenient(json);
  expect(pathsOf(warnings)).toEqual(["status", "shape", "count", "log[1]", "board.name"]);
  expect(JSON.parse(JSON.stringify(value))).toEqual(pin({ status: "old", shape: 7, log: ["a"], board: {}, note: "a" }));
  expect([shop.knownPinStatus(value.status), shop.isUnknownVariant(value.shape)]).toEqual(["unknown", true]);
  expect(shop.unknownValuesOfPin(value)).toEqual({ status: "old", shape: 7, count: "many", log: ["a", 1] });
  expect(shop.unknownValuesOfBoard(value.board)).toEqual({ name: 1 });
  expect(shop.writePin({ ...value, note: "b" })).toStrictEqual({ ...json, note: "b" });
});

test("setting a field drops what was kept for it", () => {
  const value = valueIn(
    shop.parsePinLenient(pin({ status: "old", count: "many", ratio: [], log: ["a", 1], tags: [1] })),
  );
  value.tags.push("added in place");
  const edited = { ...value, status: "unknown", count: 0, ratio: undefined, log: [...value.log] };
  expect(shop.writePin(edited)).toStrictEqual(
    pin({ status: "unknown", count: 0, log: ["a"], tags: ["added in place"] }),
  );
});

test("a coerced value is written as it came until it is set", async () => {
  const api = await runtimeOf(conformanceSchemas("coerce"), { settings: { coerce: true } });
  const value = valueIn(api.parseRootLenient({ id: 123, lat: "48.850", ids: [1] }));
  expect([value.id, value.lat, [...value.ids]]).toEqual(["123", 48.85, ["1"]]);
  expect(api.writeRoot({ ...value, id: "124" })).toStrictEqual({ id: "124", lat: "48.850", ids: [1] });
});

test("a response and a request each demand their own fields", async () => {
  const fields = { id: { ...integer, readOnly: true }, secret: { ...string, writeOnly: true } };
  const api = await runtimeOf(schemaFiles({ user: object(fields, { required: ["id", "secret"] }) }));
  expect([api.parseUser({}).ok, api.isUser({}), api.isUser({ id: 1 })]).toEqual([true, false, true]);
  expect(pathsOf(api.parseUserResponse({}).errors)).toEqual(["id"]);
  expect(pathsOf(api.parseUserRequest({}).errors)).toEqual(["secret"]);
  expect(api.userRequestSchema["~standard"].validate({}).issues).toMatchObject([{ path: ["secret"] }]);
});

test("only what promises the declared type holds a model to the discriminator in that type", async () => {
  const api = await runtimeOf(conformanceSchemas("unknown-variant"));
  const json = { kind: "other", src: "a" };
  expect([api.parsePhoto(json).ok, api.parsePhotoResponse(json).ok, api.isPhoto(json)]).toEqual([true, false, false]);
});

test("the validator takes a form's values, and names its properties", async () => {
  const lines = arrayOf(object({ unit_count: { ...integer, minimum: 1 } }));
  const api = await runtimeOf(schemaFiles({ order: object({ order_lines: lines }) }), {
    keys: "camel",
    settings: { rules: true },
  });
  const { version, validate } = api.orderSchema["~standard"];
  const [valid, invalid] = [1, 0].map((unitCount) => ({ orderLines: [{ unitCount }] }));
  expect([version, validate(valid)]).toEqual([1, { value: valid }]);
  expect(validate(invalid)).toEqual({
    issues: [{ message: "Must be at least 1", path: ["orderLines", 0, "unitCount"] }],
  });
  expect(pathsOf(api.violationsOfOrder(invalid))).toEqual(["order_lines[0].unit_count"]);
});

test("a key must fit every pattern that matches it", async () => {
  const patternProperties = {
    "^a": object({ first_name: string }),
    z$: object({ age: integer }, { required: ["age"] }),
  };
  const api = await runtimeOf(schemaFiles({ all: { type: "object", patternProperties } }), { keys: "camel" });
  const json = { az: { first_name: "a", age: 1 } };
  expect(api.writeAll(valueIn(api.parseAll(json)))).toEqual(json);
  expect(pathsOf(api.parseAll({ az: { first_name: "a" } }).errors)).toEqual(["az.age"]);
  expect([api.isAll({ az: { age: 1 } }), api.isAll({ az: {} }), api.isAll({ a: {} })]).toEqual([true, false, true]);
});

test("a model with hundreds of fields is checked too", async () => {
  const fields = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`f${index}`, integer]));
  const api = await runtimeOf(schemaFiles({ wide: object(fields) }));
  expect([api.isWide({ f299: 1 }), api.isWide({ f299: "1" }), api.isWide([])]).toEqual([true, false, false]);
});

test.each([
  ["2021-03-04T23:20:30.123456-08:00", "2021-03-05T07:20:30.123Z"],
  ["2021-03-04 10:20:30", "2021-03-04T10:20:30.000Z"],
  ["0001-01-01t00:00:00.5+0130", "0000-12-31T22:30:00.500Z"],
  ["9999-12-31T23:59:59.9999999z", "9999-12-31T23:59:59.999Z"],
  ["2021-03-04T10:20:30+01", "2021-03-04T09:20:30.000Z"],
  ["2023-02-29T00:00:00Z", null],
])("toDate reads %s", (text, instant) => expect(shop.toDate(text).toJSON()).toBe(instant));

const nest = (levels: number, leaf: unknown) => (levels === 0 ? leaf : { alt: nest(levels - 1, leaf) });
const deep = await runtimeOf(
  schemaFiles({
    left: object({ alt: oneOf(ref("left"), ref("right")), n: integer }),
    right: object({ alt: oneOf(ref("left"), ref("right")), n: integer }),
    tree: oneOf(string, arrayOf(ref("tree")), mapOf(ref("tree"))),
  }),
);

test.each(["Left", "Tree"])("a %s may have 128 levels and no more", (type) => {
  const outcomes = (json) => [
    deep[`is${type}`](json),
    deep[`parse${type}`](json).ok,
    deep[`parse${type}Lenient`](json).ok,
  ];
  const cyclic = { alt: {} };
  cyclic.alt = cyclic;
  expect(outcomes(nest(128, type === "Tree" ? "leaf" : undefined))).toEqual([true, true, true]);
  expect([...outcomes(nest(128, {})), ...outcomes(cyclic)]).toEqual(Array(6).fill(false));
  expect(deep[`violationsOf${type}`](cyclic)).toMatchObject([{ message: "Nested more than 128 levels deep" }]);
});

test("nested ADTs with a wrong leaf look at it only a few times", () => {
  let looks = 0;
  const leaf = Object.defineProperty({}, "n", { enumerable: true, get: () => `look ${looks++}` });
  expect(deep.parseLeft(nest(100, leaf)).errors).toHaveLength(1);
  expect(looks).toBeLessThan(50);
});
