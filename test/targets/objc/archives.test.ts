import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { tempFolder } from "../../support/folders.ts";
import { buildObjc, runObjc, runProgram } from "../../support/objc.ts";
import { render } from "../../support/render.ts";
import {
  arrayOf,
  boolean,
  date,
  enumOf,
  integer,
  mapOf,
  number,
  object,
  oneOf,
  ref,
  schemaFiles,
  setOf,
  string,
  uri,
} from "../../support/schemas.ts";
import { clientOf, programText } from "./suite.ts";

const FIXTURES = path.join(import.meta.dirname, "fixtures");

function archiver(schemas) {
  const program = buildObjc(render("objc", schemas).files, programText("archiver"));
  return {
    write: (file, json) => runProgram(program, ["write", file, JSON.stringify(json)]),
    read: (file) => JSON.parse(runProgram(program, ["read", file])),
  };
}

const people = { user: object({ name: string }), board: object({ title: string }) };
const byKind = (...names: string[]) => ({ ...oneOf(...names.map(ref)), discriminator: { propertyName: "kind" } });
const animals = {
  animal: object({ name: string }, { discriminator: { propertyName: "kind" } }),
  reptile: object({}, { allOf: [ref("animal")] }),
  gecko: object({ toes: integer }, { allOf: [ref("reptile")] }),
};
/** Of a class that the later app lacks, as it does that of the model inside. */
const GONE = {
  id: 1,
  at: "2020-01-01T01:00:00+01:00",
  on: true,
  none: null,
  parts: [{ id: 2 }, "a"],
  by: { name: "n" },
};
const keptWhole = (before: object, after: object, value: unknown) => [before, after, value, value];
const extrasOfAnyType = { additionalProperties: true };

/** Each field's schema before and after the edit, the value archived, and the value read back. Nothing means absent. */
const EDITS = {
  kept: [string, string, "a", "a"],
  removed: [ref("gone"), undefined, { id: 1 }, undefined],
  added: [undefined, { ...integer, default: 4 }, undefined, undefined],
  still_null: [integer, integer, null, null],
  cases_reordered: [enumOf("a", "b", "c"), enumOf("new", "c", "b", "a"), "c", "c"],
  cases_reordered_inside: [
    mapOf(arrayOf(enumOf("a", "b"))),
    mapOf(arrayOf(enumOf("b", "a"))),
    { k: ["a"] },
    { k: ["a"] },
  ],
  case_learnt: [arrayOf(enumOf("a", "b")), arrayOf(enumOf("a", "b", "c")), ["c", "a"], ["c", "a"]],
  variant_learnt: [oneOf(string, boolean), oneOf(string, boolean, ref("user")), { name: "n" }, { name: "n" }],
  case_removed: [enumOf("a", "b", "c"), enumOf("a", "c"), "b", "b"],
  case_removed_with_default: [enumOf("a", "b", "c"), { ...enumOf("a", "c"), default: "c" }, "b", "b"],
  integer_case_removed: [arrayOf(enumOf(1, 2, 3)), arrayOf(enumOf(3, 1)), [1, 2, 3], [1, 2, 3]],
  variants_reordered: [
    oneOf(ref("user"), ref("board")),
    oneOf(string, ref("board"), ref("user")),
    { type: "user" },
    { type: "user" },
  ],
  enum_variant_reordered: [oneOf(enumOf("a", "b"), number), oneOf(number, enumOf("b", "a")), "a", "a"],
  variant_removed: keptWhole(arrayOf(oneOf(ref("gone"), string, integer)), arrayOf(oneOf(integer, string)), [
    GONE,
    "a",
    2,
  ]),
  variant_removed_beside_model: keptWhole(oneOf(ref("gone"), ref("user")), oneOf(ref("user"), string), GONE),
  variant_removed_class_kept: keptWhole(oneOf(ref("board"), ref("user")), oneOf(ref("user"), string), { title: "t" }),
  variant_removed_from_map: keptWhole(mapOf(oneOf(boolean, string, integer)), mapOf(oneOf(string, integer)), {
    a: true,
    b: 1,
  }),
  case_removed_in_adts: keptWhole(
    arrayOf(oneOf(enumOf("a", "b", "c"), integer)),
    arrayOf(oneOf(enumOf("a", "c"), integer)),
    ["b", 1, "a"],
  ),
  case_removed_in_variant: keptWhole(
    oneOf(arrayOf(enumOf("a", "b", "c")), integer),
    oneOf(arrayOf(enumOf("a", "c")), integer),
    ["b", "a"],
  ),
  subclass_removed: keptWhole(arrayOf(ref("reptile")), arrayOf(ref("reptile")), [
    { kind: "snake", coils: 2 },
    { kind: "gecko", toes: 5 },
  ]),
  one_variant_left: keptWhole(arrayOf(oneOf(ref("user"), string)), arrayOf(ref("user")), ["a", { name: "n" }]),
  other_model_left: keptWhole(oneOf(ref("gone"), ref("user")), ref("user"), GONE),
  members_narrowed: keptWhole(arrayOf(number), arrayOf(integer), [1, 1.5]),
  variant_widened: keptWhole(oneOf(integer, string), oneOf(number, string), 3),
  list_to_adt: keptWhole(arrayOf(string), oneOf(arrayOf(integer), arrayOf(string)), ["a"]),
  discriminator_lost: keptWhole(byKind("cat", "dog"), oneOf(ref("cat"), ref("dog")), { kind: "dog", name: "n" }),
  discriminator_gained: keptWhole(oneOf(ref("cow"), ref("hen")), byKind("cow", "hen"), { name: "n" }),
  model_renamed_unmapped: keptWhole(ref("part"), ref("sketch"), { id: 1 }),
  second_variant_added: [ref("user"), oneOf(string, ref("user")), { name: "n" }, { name: "n" }],
  scalar_variant_added: [enumOf("a", "b"), oneOf(integer, enumOf("b", "a")), "a", "a"],
  model_swapped: [ref("user"), ref("board"), { name: "n" }, undefined],
  model_renamed: [ref("draft"), ref("sketch"), { id: 1 }, { id: 1 }],
  model_to_string: [arrayOf(ref("user")), string, [{ name: "n" }], undefined],
  string_to_integer: [string, integer, "1", undefined],
  integer_to_number: [integer, number, 3, 3],
  integer_to_boolean: [integer, boolean, 1, undefined],
  string_to_uri: [string, uri, "https://example.com/", "https://example.com/"],
  array_to_set: [arrayOf(integer), setOf(integer), [1, 1], [1]],
  respelt_date_to_string: [date, string, "2020-01-01T01:00:00+01:00", "2020-01-01T01:00:00+01:00"],
  set_to_array: [setOf(string), arrayOf(string), ["c", "a", "b"], ["c", "a", "b"]],
  once_undeclared: [undefined, date, "2020-01-01T00:00:00Z", "2020-01-01T00:00:00Z"],
  still_undeclared: [undefined, undefined, [true], [true]],
};

const column = (index: number, entries = Object.entries(EDITS)) =>
  Object.fromEntries(entries.map(([key, row]) => [key, row[index]]).filter(([, value]) => value !== undefined));

describe("an archive made before an edit", () => {
  let restored: { json: object; unknown: object; again: object; alone: object };
  beforeAll(() => {
    const file = path.join(tempFolder(), "pin.archive");
    const thing = object({ id: integer });
    const pets = Object.fromEntries(["cat", "dog", "cow", "hen"].map((name) => [name, object({ name: string })]));
    const parts = arrayOf(oneOf(ref("part"), string));
    const gone = object({ id: integer, at: date, on: boolean, none: string, parts, by: ref("user") });
    const snake = object({ coils: integer }, { allOf: [ref("reptile")] });
    const both = { ...people, ...animals, ...pets };
    const before = {
      ...both,
      gone,
      snake,
      part: thing,
      draft: thing,
      alone: byKind("gone", "cow", "hen"),
      pin: object(column(0), extrasOfAnyType),
    };
    archiver(schemaFiles(before)).write(file, column(2));
    const after = {
      ...both,
      sketch: thing,
      alone: byKind("cow", "hen"),
      pin: object(column(1, Object.entries(EDITS).reverse()), extrasOfAnyType),
    };
    restored = archiver(schemaFiles(after)).read(file);
  });

  test.each(Object.keys(EDITS))("opens after: %s", (key) => {
    expect(restored.json[key]).toEqual(EDITS[key][3]);
  });

  test("has an unknown value where a case or a variant was removed, and none where one was learnt", () => {
    const unknown = Object.keys(EDITS).filter((key) => /_removed|_left|_narrowed/.test(key));
    expect(Object.keys(restored.unknown)).toEqual(unknown.sort());
  });

  test("writes the same after it is archived again", () => {
    expect(restored.again).toEqual(restored.json);
  });

  test("keeps a removed variant that was archived alone, with the discriminator that it was built to write", () => {
    expect(restored.alone).toEqual({ type: 0, unknown: { kind: "gone", id: 7 } });
  });
});

// Never regenerate this archive: it stands for those on users' devices.
test("the archive of the first release opens", () => {
  const read = (name) => fs.readFileSync(path.join(FIXTURES, name), "utf8");
  const restored = archiver({ "pin.json": read("first-release.schema.json") }).read(
    path.join(FIXTURES, "first-release.archive"),
  );
  const json = JSON.parse(read("first-release.payload.json"));
  expect(restored).toEqual({ json, again: json, unknown: {} });
});

test("an archive in Plank's layout opens", () => {
  const attribution = oneOf(ref("user"), boolean, integer, number, enumOf("x", "y"));
  const pin = object(
    {
      note: string,
      gone: string,
      unset: { ...integer, default: 9 },
      flag: boolean,
      count: integer,
      ratio: number,
      at: date,
      status: enumOf("new", "old"),
      stock: enumOf(-1, 5),
      newer: enumOf(0, 5),
      wider: enumOf(0, 5),
      moods: arrayOf(enumOf("up", "down")),
      tags: setOf(string),
      by: arrayOf(attribution),
    },
    { allOf: [ref("user")] },
  );
  const { files } = render("objc", schemaFiles({ user: people.user, pin }));
  expect(runObjc(files, clientOf(["plank-layout"]))).toMatch(/^passed \w+\n$/);
});
