import fc from "fast-check";
import { expect, test } from "vitest";
import { arrayOf, enumOf, object, oneOf, string } from "../support/schemas.ts";
import { api, fullName, get, read, to } from "./api.ts";

const leaf = (more = {}) => object({ a: string }, more);
const FILES = {
  "api.json": api(
    {
      Song: object({ album: to("Album"), credit: leaf() }),
      SongList: arrayOf(to("Song")),
      Album: leaf({ title: "Record" }),
      "billing.plan": leaf(),
      Id: string,
      Broken: object({ a: { type: "strng" }, b: to("Gone") }),
    },
    { "/albums/{id}": get("getAlbum", to("Album")), "/songs": get("listSongs", object({ next: string })) },
  ),
  "ours/pin.json": leaf(),
};
const SONG = ["Record", "Song", "SongCredit"];

test.each([
  ["Song", SONG],
  ["SongList", SONG],
  ["Song*", SONG],
  ["Album", ["Record"]],
  ["Record", ["Record"]],
  ["SongCredit", ["SongCredit"]],
  ["billing.plan", ["BillingPlan"]],
  ["Billing*", ["BillingPlan"]],
  ["billing_plan", ["BillingPlan"]],
  ["getAlbum", ["Record"]],
  ["list*", ["ListSongsResponse"]],
  ["ListSongsResponse", ["ListSongsResponse"]],
  ["GET /albums/{id}", ["Record"]],
  ["* /songs*", ["ListSongsResponse"]],
  ["ours/*.json", ["Pin"]],
  ["api.json#Album", ["Record"]],
])("include %s gives only that and what it refers to, and meets no other's fault", (entry, names) => {
  expect(read(FILES, { include: [entry] })).toMatchObject({ names, problems: [] });
});

test.each([
  ["Sogn", 'error: no model or operation is called "Sogn" [Did you mean "Song"?]'],
  ["listSong", 'error: no model or operation is called "listSong" [Did you mean "listSongs"?]'],
  ["Albun*", 'error: no model or operation matches "Albun*" [Did you mean "Album"?]'],
  ["Id", 'warning: "Id" gives no model: it holds only plain values'],
])("include %s is reported", (entry, problem) => {
  expect(read(FILES, { include: [entry] }).problems).toEqual([problem]);
});

test("a fault in what is included is an error", () => {
  expect(read(FILES, { include: ["Broken"] }).problems).toEqual([
    expect.stringContaining('error: unknown type "strng"'),
    expect.stringContaining('error: schemas/api.json has nothing at "#/components/schemas/Gone"'),
  ]);
});

test("a file that does not parse stops the run only if a name is missing", () => {
  const files = { ...FILES, "bad.json": "{" };
  expect(read(files, { include: ["Album"] }).problems).toEqual([expect.stringMatching(/^warning: nothing is picked/)]);
  expect(read(files, { include: ["Bad"] }).problems).toContainEqual(expect.stringMatching(/^error: invalid JSON/));
});

test("a model brings its discriminated descendants and the models of its layouts, but no body that extends it", () => {
  const child = (parent, more = {}) => ({ allOf: [to(parent), leaf(more)] });
  const schemas = {
    Home: object({ pet: to("Pet"), pair: { type: "array", prefixItems: [to("Key"), string] } }),
    Pet: object({ kind: string }, { discriminator: { propertyName: "kind" } }),
    Cat: child("Pet"),
    Lion: { allOf: [to("Cat"), object({ pride: to("Pride") })] },
    Pride: leaf(),
    Key: leaf(),
    Keyring: child("Key"),
  };
  const files = { "api.json": api(schemas, { "/pets": get("getPet", child("Pet")) }) };
  expect(read(files, { include: ["Home"] }).names).toEqual("Cat Home Key Lion Pet PetVariant Pride".split(" "));
  const { declarations } = read(files, { include: ["Home", "getPet"] }).graph;
  expect(declarations.find(({ kind }) => kind === "union").variants.map(({ label }) => label)).toEqual([
    "Pet",
    "Cat",
    "Lion",
  ]);
});

test("a command line's names and files stand in for include", () => {
  const pick = (names, files) => read(FILES, { include: ["Album"] }, { names, files }).names;
  expect(pick(["billing.plan"], [])).toEqual(["BillingPlan"]);
  expect(pick([], ["schemas/api.json", "schemas/ours/pin.json"])).toEqual(["Pin", "Record"]);
});

/** All that a target reads of a declaration's identity. */
function facts(each) {
  const { typeIdentifier, marks, keptKeys, family, variants } = each;
  const members = family?.models.map(fullName).sort() ?? variants?.map(({ id }) => id).sort();
  return JSON.stringify([fullName(each), each.kind, each.place.offset, typeIdentifier, marks, keptKeys, members]);
}

test.each([
  ["a child", { Child: { allOf: [to("Base"), object({ b: to("Picked") })] } }],
  ["two mixins", { Other: object({ b: to("Picked") }), Child: { allOf: [to("Base"), to("Other")] } }],
])("a field that %s redeclared takes the picked model's enum, whether or not it is picked too", (_, more) => {
  const schemas = {
    Leaf: leaf(),
    Base: object({ b: to("Leaf") }),
    Picked: object({ state: enumOf("x", "y") }),
    ...more,
  };
  const files = { "api.json": api(schemas) };
  expect(read(files, { include: ["Picked"] }).names).toEqual(["Picked", "PickedState"]);
  expect(read(files).names).toContain("PickedState");
});

test("a type that only combines a field's schemas is not among a parent's children", () => {
  const Pet = object({ kind: string }, { discriminator: { propertyName: "kind" } });
  const Kennel = { allOf: [to("Home"), object({ pet: to("Guest") })] };
  const schemas = { Pet, Guest: leaf(), Home: object({ pet: to("Pet") }), Kennel };
  const pet = read({ "api.json": api(schemas) }).graph.declarations.find(({ name }) => name === "Pet");
  expect(pet.family.models.map(fullName)).toEqual(["Pet"]);
});

test("what is picked comes out the same whatever else is", () => {
  const KEYS = ["A", "AB", "a_b_c", "B", "BC", "ApiB", "C"];
  const title = fc.option(fc.constantFrom("A", "B", "AB", "T"), { nil: undefined, freq: 2 });
  const reference = fc.constantFrom(...KEYS).map(to);
  const inner = fc.oneof(
    title.map((title) => leaf({ title })),
    fc.constant(enumOf("x", "y")),
    reference,
    reference.map(arrayOf),
    fc.tuple(reference, reference).map((options) => oneOf(...options)),
  );
  const model = fc
    .tuple(fc.dictionary(fc.constantFrom("b", "c", "b_c"), inner, { minKeys: 1, maxKeys: 2 }), title)
    .map(([fields, title]) => object(fields, { title }));
  const definitionAt = (index) => {
    const earlier = fc.constantFrom(...KEYS.slice(0, index || 1)).map(to);
    const discriminator = { propertyName: "kind" };
    const own = [model, model, model.map((each) => ({ ...each, discriminator }))];
    const children = fc
      .tuple(fc.array(earlier, { minLength: 1, maxLength: 2 }), model)
      .map(([bases, own]) => ({ allOf: [...bases, own] }));
    const unions = fc.tuple(earlier, earlier, model).map((options) => ({ ...oneOf(...options), discriminator }));
    return fc.oneof(...own, ...(index > 0 ? [children, unions] : []));
  };
  const schemas = fc.record(Object.fromEntries(KEYS.map((key, index) => [key, definitionAt(index)])));
  const check = (schemas, body, picked, names) => {
    const files = { "api.json": api(schemas, { "/a": get("a", body), "/b": get("b", leaf()) }) };
    const whole = read(files, { names, include: ["*"] }).graph.declarations.map(facts);
    const part = read(files, { names, include: [picked] }).graph.declarations.map(facts);
    expect(part.length).toBeGreaterThan(0);
    expect(whole).toEqual(expect.arrayContaining(part));
    if (picked.startsWith("GET")) return;
    const named = read(files, { names }, { names: [picked], files: [] }).graph.declarations.map(facts);
    expect(read(files, { names }).graph.declarations.map(facts)).toEqual(expect.arrayContaining(named));
  };
  const picked = fc.constantFrom(...KEYS, "GET /a");
  fc.assert(fc.property(schemas, model, picked, fc.constantFrom("titles", "keys"), check), {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Number(process.env.FUZZ_RUNS ?? 150),
  });
});
