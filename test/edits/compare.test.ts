import { expect, test } from "vitest";
import { propertyNames, revise } from "../../generators/pipeline/revise.ts";
import { openWorkspace } from "../../generators/pipeline/workspace.ts";
import { propertyNames as swiftNames } from "../../generators/targets/swift/member-names.ts";
import { tempFolder } from "../support/folders.ts";
import { apply, schemasOf } from "./support.ts";

const { project } = openWorkspace({ cwd: tempFolder() }).value;

function revised(models, entries) {
  const result = revise({ project, schemas: schemasOf(apply({}, models)) }, entries);
  expect(result.ok && result.value.problems).toEqual([]);
  return result.value;
}

const MODELS = [
  { name: "base", fields: [{ name: "id", type: "string" }] },
  { name: "user" },
  { name: "board", fields: [{ name: "pins", type: "array<pin>" }] },
  {
    name: "pin",
    extends: "base",
    fields: [
      { name: "note", type: "string", nullable: true },
      { name: "state", type: "array<enum>", values: { low: 1, high: 2 } },
      { name: "by", type: "user | board | string" },
      { name: "at", type: "object", fields: [{ name: "x", type: "number", required: true }] },
    ],
  },
];
const BOTH = ", which breaks callers and stored archives";
const ALL = ", which breaks callers, stored archives and shipped apps";
const DATA = ", which breaks stored archives and shipped apps";

test.each([
  [{ remove: "note" }, `pin.note is removed${BOTH}`],
  [{ rename: { from: "note", to: "memo" } }, `pin.note is renamed to memo${ALL}`],
  [{ change: { name: "note", type: "set<uri>" } }, `pin.note changes from string to set<uri>${ALL}`],
  [{ change: { name: "note", required: true } }, `pin.note is now required${ALL}`],
  [{ change: { name: "note", nullable: false } }, `pin.note no longer allows null${DATA}`],
  [
    { change: { name: "note", objc: { name: "memo" } } },
    "the Objective-C name of pin.note changes from note to memo, which breaks callers",
  ],
  [{ add: { name: "n", type: "uri", required: true } }, `pin.n is new and required${ALL}`],
  [{ removeCase: { field: "state", case: 1 } }, `pin.state loses the case low${ALL}`],
  [
    { renameCase: { field: "state", from: 1, to: "min" } },
    "the case low of pin.state is renamed to min, which breaks callers",
  ],
  [{ changeCase: { field: "state", case: 1, value: 0 } }, `the case low of pin.state changes its value to 0${DATA}`],
  [{ removeVariant: { field: "by", type: "user" } }, `pin.by loses the variant user${ALL}`],
  [{ addVariant: { field: "by", type: "integer" } }, "pin.by gains the variant integer, which breaks callers"],
  [{ within: { field: "at", edits: [{ rename: { from: "x", to: "y" } }] } }, `pin.at.x is renamed to y${ALL}`],
  [{ renameModel: "post" }, `pin is renamed to post${BOTH}`, `pin_at is renamed to post_at${BOTH}`],
  [{ set: { extends: null } }, "pin no longer extends base, which breaks callers", `pin.id is removed${BOTH}`],
  [
    { change: { name: "note", maxLength: 3 } },
    `the rules of pin.note tighten from (none) to (at most 3 characters)${DATA}`,
  ],
  [
    { extract: { field: "state", name: "level" } },
    "the type of pin.state is now the shared level, which breaks callers",
  ],
  [{ extract: { field: "at", name: "place" } }, `pin_at is renamed to place${BOTH}`],
  [{ moveUp: "state" }, "the type of pin.state is now named after base, which breaks callers"],
  [{ moveUp: "note" }],
  [{ add: { name: "n", type: "uri", before: "note" } }],
  [{ addCase: { field: "state", value: 0, before: 1 } }],
  [{ move: { name: "note", after: "at" } }],
  [{ change: { name: "by", type: "string | board | user", description: "Who" } }],
])("%j", (edit, ...messages) => {
  expect(revised(MODELS, [{ model: "pin", edits: [edit] }]).breaks.map(({ message }) => message)).toEqual(messages);
});

test("a change to a parent is reported once, with the models that extend or hold it", () => {
  expect(revised(MODELS, [{ model: "base", edits: [{ remove: "id" }] }]).breaks).toMatchObject([
    { path: "schemas/base.json", hint: "It affects base, pin and board." },
  ]);
});

const text = (name) => ({ name, type: "string" });

test.each([
  ["an earlier newcomer", "pin", { add: { ...text("firstName"), before: "first_name" } }],
  ["a newcomer in the parent", "base", { add: text("firstName") }],
  ["a newcomer whose set-tracking collides", "pin", { add: { ...text("note"), before: "first_name" } }],
  ["a renamed field", "pin", { rename: { from: "a_b", to: "firstName" } }],
  ["a move", "pin", { move: { name: "aB", before: "a_b" } }],
  ["a removal", "pin", { remove: "a_b" }],
])("%s renames no other property", (_, model, edit) => {
  const models = [
    { name: "base" },
    { name: "pin", extends: "base", fields: ["a_b", "aB", "first_name", "is_note_set"].map(text) },
  ];
  const revisions = [revised(models, []), revised(models, [{ model, edits: [edit] }])];
  for (const namesOf of [propertyNames, swiftNames]) {
    const [before, after] = revisions.map(({ graph }) =>
      namesOf(graph.declarations.find(({ name }) => name === "pin")),
    );
    expect(before.get("first_name")).toBe("firstName");
    for (const [key, name] of before) if (after.has(key)) expect(after.get(key)).toBe(name);
    expect(new Set(after.values()).size).toBe(after.size);
  }
});

test("a property's new name is a break in the project's own languages, and in no other", () => {
  const breaksIn = (lang, edit) => {
    const workspace = openWorkspace({ cwd: tempFolder(), lang }).value;
    const schemas = schemasOf(apply({}, [{ name: "pin", fields: [text("first_name")] }]));
    return revise({ ...workspace, schemas }, [{ model: "pin", edits: [edit] }]).value.breaks.map(
      ({ message }) => message,
    );
  };
  expect(breaksIn(["java", "swift"], { add: { ...text("firstName"), before: "first_name" } })).toEqual([
    "the Java name of pin.first_name changes from firstName to firstName2, which breaks callers",
  ]);
  expect(breaksIn(["swift"], { change: { name: "first_name", objc: { name: "given" } } })).toEqual([]);
});

test("a renamed variant that a mapping names keeps its identifier, so only the rename is a break", () => {
  const [cat, dog] = ["cat.json", "dog.json"];
  const discriminator = { propertyName: "t", mapping: { c: cat, d: dog } };
  const schemas = schemasOf({
    "pet.json": { oneOf: [{ $ref: cat }, { $ref: dog }], discriminator },
    [cat]: { properties: {} },
    [dog]: { properties: {} },
  });
  const { breaks } = revise({ project, schemas }, [{ model: "cat", edits: [{ renameModel: "kitten" }] }]).value;
  expect(breaks.map(({ message }) => message)).toEqual([`cat is renamed to kitten${BOTH}`]);
});

test("a variant's new identifier breaks stored data", () => {
  const { breaks } = revised(MODELS, [{ model: "user", edits: [{ set: { typeIdentifier: "member" } }] }]);
  expect(breaks.map(({ message }) => message)).toEqual([
    `the ADT identifier of user changes from "user" to "member"${DATA}`,
  ]);
});
