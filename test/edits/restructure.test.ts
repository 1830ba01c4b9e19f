import { expect, test } from "vitest";
import { compareGraphs } from "../../generators/edits/compare/compare-graphs.ts";
import { SchemaSet } from "../../generators/edits/schema/schema-set.ts";
import { findTwinEnums } from "../../generators/edits/schema/twins.ts";
import { LAYOUTS } from "./arbitraries.ts";
import { apply, graphOf, schemasOf, tryApply } from "./support.ts";

const edit = (files, model, ...edits) => apply(files, { model, edits });
const json = (files, name) => JSON.parse(files[name]);
const errorsOf = (files, model, ...edits) => tryApply(files, { model, edits }).errors.map(({ message }) => message);
const fieldOf = (files, model, key) =>
  graphOf(files)
    .declarations.find(({ name }) => name === model)
    .fields.find((field) => field.key === key);

const values = [{ value: "usd", description: "Dollars" }, "eur"];

test.each([
  ["enum", "part", { values }],
  ["enum[]", "part[]", { values }],
  ["user | board", "part", { discriminator: "kind" }],
  ["map<user | string | null>", "map<part | null>", {}, "user | string"],
  ["object", "part", { fields: ["by: user", { name: "n", type: "integer", minimum: 1 }] }],
])(
  "extracting %s gives what answers for a shared type give",
  (type, reference, parts, own = type.replace("[]", "")) => {
    for (const dialect of ["standard", "plank"]) {
      const others = [{ name: "user" }, { name: "board" }];
      const pin = (spec) => ({ name: "pin", fields: [{ name: "f", nullable: true, description: "Mine", ...spec }] });
      const start = apply({}, [...others, pin({ type, ...parts })], { dialect });
      const wanted = apply({}, [...others, pin({ type: reference }), { name: "a/part", type: own, ...parts }], {
        dialect,
      });
      const files = edit(start, "pin", { extract: { field: "f", name: "a/part" } });
      for (const name of Object.keys(wanted)) expect(json(files, name)).toEqual(json(wanted, name));
    }
  },
);

test("an extracted object keeps its comments, its digits and the references into it", () => {
  const files = edit(
    {
      "pin.yaml": `properties:
  at:
    description: Where
    type: object
    properties:
      # In degrees
      lat: { type: number, maximum: 9.0e+1 }
      lng: { $ref: "#/properties/at/properties/lat" }
      up: { $ref: "#" }
  y: { $ref: "#/properties/at/properties/lat" }
`,
    },
    "pin",
    { extract: { field: "at", name: "place" } },
  );
  expect(files["pin.yaml"]).toBe(`properties:
  at:
    description: Where
    $ref: place.yaml
  y: { $ref: "place.yaml#/properties/lat" }
`);
  expect(files["place.yaml"]).toContain(`properties:
  # In degrees
  lat: { type: number, maximum: 9.0e+1 }
  lng: { $ref: "#/properties/lat" }
  up: { $ref: "pin.yaml" }
`);
});

test("in an API document the extracted type is a definition beside the model", () => {
  const Pin = { properties: { s: { type: "string", enum: ["a", null], nullable: true } } };
  const start = { "api.json": { openapi: "3.0.3", components: { schemas: { Pin } } } };
  expect(
    json(edit(start, "Pin", { extract: { field: "s", name: "pin_state" } }), "api.json").components.schemas,
  ).toEqual({
    Pin: { properties: { s: { allOf: [{ $ref: "#/components/schemas/PinState" }], nullable: true } } },
    PinState: { type: "string", enum: ["a"] },
  });
});

test("a second field with the same cases shares the extracted enum, and one with others is refused", () => {
  const fields = [
    { name: "a", type: "enum", values, default: "eur" },
    'b?: "eur" | "usd"',
    'c?: "eur"',
    "d?: uri",
    { name: "e", type: "enum", values: [{ value: "usd", description: "Bucks" }, "eur"] },
  ];
  const extract = (field) => ({ extract: { field, name: "currency" } });
  const files = edit(apply({}, { name: "pin", fields }), "pin", extract("a"), extract("b"));
  expect(fieldOf(files, "pin", "a")).toMatchObject({ default: "eur", type: { name: "currency" } });
  expect(fieldOf(files, "pin", "b")).toMatchObject({ default: undefined, type: { name: "currency" } });
  const taken = expect.stringContaining("is taken");
  expect(errorsOf(files, "pin", extract("c"), extract("d"), extract("e"))).toEqual([
    taken,
    '"d" holds no inline enum, ADT or object',
    taken,
  ]);
  expect(findTwinEnums(new SchemaSet(schemasOf(files), "schemas"), [{ value: "eur" }, { value: "usd" }])).toEqual([
    { model: "currency" },
    { model: "pin", field: "e" },
  ]);
});

const family = (...siblings) =>
  apply({}, [
    { name: "core/base" },
    { name: "user" },
    { name: "pin", extends: "base", fields: ["by: user", "n?: uri"] },
    ...siblings.map((field, index) => ({ name: `sib${index}`, extends: "base", fields: [field] })),
  ]);

test("a field moves up with its references and requirement, and its copies go", () => {
  const files = edit(family("by: user", "by: user // Who"), "pin", { moveUp: "by" });
  expect(json(files, "core/base.json")).toMatchObject({
    properties: { by: { $ref: "../user.json" } },
    required: ["by"],
  });
  expect(json(files, "pin.json").required).toBeUndefined();
  expect(["pin", "sib0", "sib1"].map((name) => Object.keys(json(files, `${name}.json`).properties))).toEqual([
    ["n"],
    [],
    ["by"],
  ]);
  expect(json(files, "sib1.json").properties.by.description).toBe("Who");
});

test("a field that a sibling has as optional stays required only where it was", () => {
  const files = edit(family("by?: user"), "pin", { moveUp: "by" });
  expect(["core/base", "pin", "sib0"].map((name) => json(files, `${name}.json`).required)).toEqual([
    undefined,
    ["by"],
    undefined,
  ]);
});

test("a field moves from YAML to JSON with all its digits", () => {
  const pin = "allOf: [{ $ref: base.json }]\nproperties:\n  n:\n    type: integer\n    maximum: 18446744073709551615\n";
  const files = edit({ ...apply({}, { name: "base" }), "pin.yaml": pin }, "pin", { moveUp: "n" });
  expect(files["base.json"]).toContain('"n": { "type": "integer", "maximum": 18446744073709551615 }');
});

test("a field cannot move up past a different one, or with no parent", () => {
  expect(errorsOf(family("by: string"), "pin", { moveUp: "by" })).toEqual([
    expect.stringContaining("sib0 has a different"),
  ]);
  expect(errorsOf(apply({}, { name: "a", fields: ["b: uri"] }), "a", { moveUp: "b" })).toEqual([
    'a has no parent to move "b" to',
  ]);
});

test.each(Object.keys(LAYOUTS))("in the layout %s, restructuring changes no payload's meaning", (layout) => {
  const [extension, print] = LAYOUTS[layout];
  const fields = [
    { name: "at", type: "(object | null)[]", fields: ["2: number", "1?: pin"], minItems: 1 },
    { name: "in", type: "enum | null", values, description: "two\nlines" },
    { name: "up", type: "object | string", fields: ["by?: pin"], maxLength: 3 },
  ];
  const { "pin.json": pin, ...others } = apply({}, [{ name: "base" }, { name: "pin", extends: "base", fields }]);
  const name = `pin.${extension}`;
  const start = { ...others, [name]: print(JSON.parse(pin.replaceAll("pin.json", name))) };
  const edits = [
    { extract: { field: "at", name: "a/place" } },
    { extract: { field: "in", name: "unit" } },
    { moveUp: "up" },
  ];
  const changes = compareGraphs(graphOf(start), graphOf(edit(start, "pin", ...edits)));
  expect(changes.map(({ message }) => message)).toContain("the type of pin.in is now the shared unit");
  expect(changes.filter(({ breaks, remark }) => remark || breaks.includes("shipped apps"))).toEqual([]);
});
