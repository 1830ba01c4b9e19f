import fc from "fast-check";
import { expect, test } from "vitest";
import { arrayOf, integer, mapOf, object, oneOf, ref, schemaFiles, string } from "../../support/schemas.ts";
import { SHOP } from "../shop.ts";
import { conformanceSchemas } from "./payload-scenarios.ts";
import { runtimeOf, valueIn } from "./runtime.ts";

const shop = await runtimeOf(SHOP);

test("the newer fields win, and models merge unless their field says otherwise", () => {
  const user = { name: "a", age: 1 };
  const older = {
    id: "1",
    caption: "c",
    note: "n",
    owner: user,
    editor: user,
    attribution: user,
    board: { name: "b" },
  };
  const newer = { caption: null, note: undefined, owner: { age: 2 }, editor: { age: 2 }, attribution: { age: 2 } };
  const merged = shop.mergePin(Object.freeze(older), newer);
  expect(merged).toStrictEqual({ ...older, ...newer, note: "n", owner: { name: "a", age: 2 } });
  expect(merged.board).toBe(older.board);
});

test("collections combine where their field says so", () => {
  const older = { tags: ["a", "b"], log: ["a"], counts: { a: 1, b: 1 }, days: ["2020-01-01T00:00:00Z"] };
  const merged = shop.mergePin(older, { tags: ["b", "c"], log: ["a"], counts: { b: 2 }, days: [] });
  expect(merged).toStrictEqual({ tags: ["a", "b", "c"], log: ["a", "a"], counts: { a: 1, b: 2 }, days: [] });
});

test("relatives merge, and siblings replace", async () => {
  const api = await runtimeOf(conformanceSchemas("mid-level-parent"), { keys: "camel" });
  const gecko = { t: "Gecko", toes: 5 };
  expect(api.mergePet({ t: "Reptile", scales: 1 }, gecko)).toEqual({ ...gecko, scales: 1 });
  expect(api.mergePet(gecko, { t: "Reptile", scales: 1 })).toEqual({ t: "Reptile", scales: 1, toes: 5 });
  expect(api.mergePet({ t: "hound", bark: "b" }, gecko)).toBe(gecko);
});

test("match calls the case that the other targets would choose", () => {
  const kinds = ["string", "url", "date", "float", "integer", "boolean", "stringEnum", "unknownVariant"];
  const cases = Object.fromEntries(kinds.map((kind) => [kind, () => kind]));
  const values = ["Reminder: buy milk", "https://a.test", "2020-01-01T00:00:00Z", 0.5, 1, true, "auto", []];
  expect(values.map((value) => shop.matchPinScalarLenient(value, cases))).toEqual(kinds);
  expect(() => shop.matchPinScalar([], {})).toThrow("No case for unknownVariant");
  expect(shop.pinInStockValues).toEqual([-1, 0, 1]);
});

test("a value built in code gets its discriminator, unless that would be a guess", async () => {
  const api = await runtimeOf(conformanceSchemas("discriminator-undeclared"));
  expect(api.writeJet({ span: 9 })).toStrictEqual({ span: 9, type: "jet" });
  expect(api.writeRoot({ v: { draft: 2 } })).toStrictEqual({ v: { draft: 2, type: "boat" } });
  expect(api.writeJet(api.mergeJet(valueIn(api.parseJet({ span: 9 })), { span: 1 }))).toStrictEqual({ span: 1 });
  const rides = await runtimeOf(conformanceSchemas("non-string-discriminator"));
  expect(rides.writeRide({ maker: "a" })).toStrictEqual({ maker: "a", custom: true });
  expect(rides.writeRide({ label: "a" })).toStrictEqual({ label: "a" });
});

const CLASHING = [
  "id",
  "identifier",
  "identifier2",
  "img_url",
  "imgURL",
  "__proto__",
  "proto",
  "constructor",
  "unknownVariant",
];
const withKeys = (...keys: string[]) => Object.fromEntries(keys.map((key) => [key, integer]));

const CLASHES = schemaFiles({
  root: object({
    ...withKeys("id", "identifier", "__proto__", "constructor"),
    img_url: ref("either"),
    extra_keys: object(withKeys("id", "img_url"), { additionalProperties: ref("either") }),
    by_name: mapOf(ref("root")),
    some_lists: oneOf(arrayOf(ref("snake")), arrayOf(ref("camel"))),
  }),
  either: { anyOf: [ref("snake"), ref("camel"), integer] },
  snake: object(withKeys("id", "img_url")),
  camel: object({ identifier: string, imgURL: integer }),
});

const { payload } = fc.letrec((tie) => ({
  member: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, "a", null),
    tie("payload"),
    fc.array(tie("payload"), { maxLength: 2 }),
  ),
  payload: fc
    .array(fc.tuple(fc.constantFrom(...CLASHING, "extra_keys", "extraKeys", "by_name", "some_lists"), tie("member")), {
      maxLength: 5,
    })
    .map(Object.fromEntries),
}));

test.each(["wire", "camel"])("with %s keys, no key is lost or takes another's place", async (keys) => {
  const api = await runtimeOf(CLASHES, { keys, settings: { unknownKeys: "keep" } });
  const spread = (value) => (value?.constructor === Object && !api.isUnknownVariant(value) ? { ...value } : value);
  const entries = (json) =>
    json && typeof json === "object"
      ? [Array.isArray(json), new Map(Object.entries(json).map(([key, each]) => [key, entries(each)]))]
      : json;
  const roundTrips = fc.property(payload, (json) => {
    const value = valueIn(api.parseRootLenient(json));
    const copy = { ...value, ...Object.fromEntries(Object.entries(value).map(([key, each]) => [key, spread(each)])) };
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    for (const each of [value, copy, api.mergeRootLenient({}, value)])
      expect(entries(api.writeRoot(each))).toEqual(entries(json));
  });
  fc.assert(roundTrips, { seed: 1, numRuns: 1000 });
});

test("camel keys reach nested models, and leave the keys of maps alone", async () => {
  const api = await runtimeOf(CLASHES, { keys: "camel" });
  const value = valueIn(api.parseRoot({ id: 1, by_name: { a_b: { id: 2 } }, extra_keys: { img_url: 3, imgURL: 4 } }));
  expect(value).toEqual({ identifier: 1, byName: { a_b: { identifier: 2 } }, extraKeys: { imgURL: 3, img_url: 4 } });
  expect([api.isRoot(value), api.isRoot({ byName: 1 })]).toEqual([true, false]);
});
