import { beforeAll, describe, expect, test } from "vitest";
import { javaTarget } from "../../../generators/targets/java/target.ts";
import { compileJava, inFolder } from "../../support/java.ts";
import { graphOf, render, summarise } from "../../support/render.ts";
import {
  arrayOf,
  date,
  enumOf,
  integer,
  mapOf,
  object,
  oneOf,
  ref,
  schemaFiles,
  setOf,
  string,
  uri,
} from "../../support/schemas.ts";
import { SHOP } from "../shop.ts";

const EVERY_OPTION = {
  uriType: "java.net.URI",
  unknownPropertyLogging: "android-log-d",
  packagePrivateSetters: true,
  settings: { rules: true, formats: ["decimal"] },
};
const HOSTILE = "*/ \\u000a \\users \\\\u002a/ {@link Nope} <b> & \u2028 \0\n@deprecated";

/** A model for each capitalised word in the generated code, whether it is Java's, Gson's or ours. */
function modelsNamedLikeTheCode() {
  const code = [...render("java", SHOP, EVERY_OPTION).files].filter(([path]) => /^(Plank|Pin\.|Size)/.test(path));
  const bare = code.map(([, text]) => text.replace(/\/\*[\s\S]*?\*\/|\/\/.*|"(?:\\.|[^"\\])*"/g, "")).join("\n");
  const words = new Set(bare.match(/(?<![\w.$])[A-Z](?:[a-z]\w*|RI|YPE)?\b/g));
  const names = [...words].filter((word) => word !== "Type" && !/^Pin./.test(word));
  const fields = {
    a: arrayOf(date),
    b: setOf(uri),
    c: mapOf(integer),
    d: enumOf("x", "y"),
    e: { ...string, format: "decimal" },
  };
  return schemaFiles({
    ...Object.fromEntries(names.map((name) => [name, object({})])),
    holder: object({ ...fields, any: oneOf(...names.map(ref)) }),
  });
}

const KEYS = [
  "class",
  "Class",
  "_class",
  "id",
  "uid",
  "a",
  "a_is_set",
  "_bits",
  "state",
  "java",
  "app",
  "",
  "名前",
  "😀",
];
const AWKWARD = schemaFiles({
  名前: object({}),
  pin_state: object({ x: string }),
  http: object({ url: enumOf("a", "b"), link: uri }),
  keyed: object(
    { ...Object.fromEntries(KEYS.map((key) => [key, string])), additional_properties: string, other: ref("名前") },
    { additionalProperties: integer },
  ),
  pin: object({
    state: enumOf("a-b", "a_b", "A B", "", "*", "1", "codec", "value"),
    other: ref("pin_state"),
    type_adapter_factory: enumOf("a", "b"),
    ab: enumOf("a", "b"),
    a_b: enumOf("a", "b"),
    kind: oneOf(string, integer),
    kind_matcher: enumOf("a", "b"),
  }),
  text: object(
    { [HOSTILE]: { ...enumOf(HOSTILE, "\\"), description: HOSTILE, default: HOSTILE } },
    { description: HOSTILE },
  ),
});

const named = (length, start = "N") => start.padEnd(length, "n");
const nestedTypes = {
  ref: oneOf(string, integer),
  2: oneOf(string, date),
  string: oneOf(string, uri),
  kind: enumOf("a", "b"),
};

/** On either side of each limit on a class file's name, which is in bytes. */
const LONG = schemaFiles({
  [named(74)]: object({ ref: nestedTypes.ref, refs: nestedTypes.ref, [named(150, "e")]: enumOf("a", "b") }),
  [named(115)]: object(nestedTypes),
  [named(116)]: object({ ...nestedTypes, [named(200, "a")]: oneOf(string, arrayOf(oneOf(string, integer))) }),
  [named(117)]: oneOf(ref(named(115)), enumOf("a", "b")),
  ["語".repeat(40)]: object(nestedTypes),
  [named(200, "E")]: enumOf("a", "b"),
  roomy: object({ a: ref(named(74)), b: ref(named(116)), c: ref(named(117)) }),
});

/** Children that a discriminator chooses, of which only the last can extend its parent in Java. */
const FAMILY = schemaFiles({
  pet: object({ type: string, dog: enumOf("a", "b"), age: integer }, { discriminator: { propertyName: "type" } }),
  pet_dog: object({ bark: string }, { allOf: [ref("pet")] }),
  tortoise: object({ age: { ...integer, default: 2 ** 40 }, shell: string }, { allOf: [ref("pet")] }),
  cat: object({ lives: integer }, { allOf: [ref("pet")], deprecated: true }),
  home: object({ pets: arrayOf(ref("pet")) }),
});

const PAYLOADS = {
  Roomy: { a: { ref: 1, refs: "a" }, b: { 2: "a", kind: "b" }, c: { string: "a" } },
  Home: {
    pets: [
      { type: "pet_dog", bark: "a" },
      { type: "tortoise", shell: "a" },
      { type: "cat", lives: 9 },
    ],
  },
  Keyed: { ...Object.fromEntries(KEYS.map((key) => [key, key])), additional_properties: "a", other: {}, more: 1 },
  Pin: { state: "A B", other: { x: "x" }, type_adapter_factory: "b", ab: "a", a_b: "b", kind: 1, kind_matcher: "a" },
  Text: { [HOSTILE]: HOSTILE },
};

describe("compiled", () => {
  let java: Awaited<ReturnType<typeof compileJava>>;

  beforeAll(async () => {
    java = await compileJava([
      ...inFolder("taken", render("java", modelsNamedLikeTheCode(), { ...EVERY_OPTION, package: "taken" }).files),
      ...inFolder("app", render("java", { ...AWKWARD, ...LONG, ...FAMILY }, { ...EVERY_OPTION, package: "app" }).files),
      ...render("java", { ...AWKWARD, ...LONG, ...FAMILY }).files,
    ]);
  });

  test("a model may have any name that the code uses", async () => {
    const json = '{"a":["2024-01-01T00:00:00Z"],"b":["a:b"],"c":{"k":1},"d":"y","any":{"type":"List"}}';
    expect(await java.roundTrip([{ type: "taken.Holder", json }])).toEqual([{ json }]);
  });

  test.each(["app.", ""])("every key and value keeps its spelling in the package %j", async (prefix) => {
    const trips = Object.entries(PAYLOADS).map(([type, value]) => ({
      type: prefix + type,
      json: JSON.stringify(value),
    }));
    const results = await java.roundTrip(trips);
    expect(results.map(({ json }) => JSON.parse(json ?? ""))).toEqual(Object.values(PAYLOADS));
  });
});

test("nested classes differ in more than case, and code is ASCII", () => {
  const { files } = render("java", AWKWARD);
  expect(files.get("Pin.java")).toMatch(/enum PinAb [\s\S]*enum PinAB2 /);
  expect(files.get("Keyed.java")).toMatch(/^[\n -~]*$/);
});

test("only a name that javac could not write is shortened, and a note says so", () => {
  const { files, diagnostics } = render("java", LONG);
  expect(files.get(`${named(74)}.java`)).toContain(`class ${named(74)}Ref `);
  expect(files.get(`${named(74)}.java`)).toContain("class Refs ");
  expect([115, 116].map((length) => files.has(`${named(length)}.java`))).toEqual([true, false]);
  expect(files.has(`${named(200, "E")}.java`)).toBe(true);
  expect(diagnostics.map(({ message }) => message)).toContain(
    `in Java "refs" is ${named(74)}.Refs, as its full name is too long for the name of a class file`,
  );
});

test("says when a child cannot extend its parent", () => {
  expect(render("java", FAMILY).diagnostics.map(({ message }) => message)).toEqual([
    'in Java "pet_dog" cannot extend "pet", because a nested class would hide PetDog',
    'in Java "tortoise" cannot extend "pet", because "age" is a Long in only one of them',
  ]);
});

test("says when a class cannot have its name", () => {
  const { files, diagnostics } = render("java", schemaFiles({ object: object({}), list: object({}) }));
  expect([...files.keys()].slice(0, 2)).toEqual(["List.java", "ObjectModel.java"]);
  expect(diagnostics.map(summarise)).toEqual([expect.stringContaining('note: in Java "object" is ObjectModel')]);
});

test("fields have Plank's names, and a later one yields", () => {
  const expected = {
    id: "uid",
    description: "description",
    creator_url: "creatorURL",
    default: "defaultProperty",
    _default: "Default",
    "2fa": "field2fa",
    uid: "uid2",
    description_is_set: "descriptionIsSet2",
  };
  const properties = Object.fromEntries(Object.keys(expected).map((key) => [key, string]));
  const [model] = graphOf(schemaFiles({ pin: object(properties) })).declarations;
  expect(Object.fromEntries(javaTarget.fieldNames(model))).toEqual(expected);
});
