import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEntries } from "../../generators/edits/apply/apply-entries.ts";
import { SchemaSet } from "../../generators/edits/schema/schema-set.ts";
import { draftModels } from "../../generators/from-sample/draft-models.ts";
import { entriesOf, proposeUpdates } from "../../generators/from-sample/update/propose.ts";
import { openWorkspace } from "../../generators/pipeline/workspace.ts";
import { object, ref, string } from "../support/outline.ts";
import { projectWith } from "../support/project.ts";
import { valueOrThrow } from "../support/render.ts";
import { anySamples, expectAccepted, nodesOf } from "./support.ts";

const integer = { type: "integer" };
const tagged = (type, more) => object({ type: { const: type }, ...more }, { required: ["type"] });
const FILES = {
  "modelwright.config.json": { targets: { typescript: {} } },
  "schemas/entity.json": object({ id: { ...integer, minimum: 1, description: "Kept 1" } }, { required: ["id"] }),
  "schemas/user.json": object({ id: integer, name: string, bio: string }, { description: "Kept 2" }),
  "schemas/size.json": { type: "integer", enum: [1, 2], "x-enum-varnames": ["small", "large"] },
  "schemas/text.json": tagged("text", { body: string }),
  "schemas/post.json": object(
    {
      state: { type: "string", enum: ["new", "sold"], default: "new", description: "Kept 3" },
      size: ref("size.json"),
      tags: { type: "array", uniqueItems: true, items: { ...string, description: "Kept 4" }, "x-merge": "combine" },
      home: { ...string, format: "uri", deprecated: true, "x-objc": { name: "page" } },
      by: ref("user.json"),
      place: object({ lat: { ...integer, default: 0 } }, { required: ["lat"], description: "Kept 5" }),
      blocks: { type: "array", items: { oneOf: [ref("text.json"), tagged("rule")], description: "Kept 6" } },
      version: { const: 1 },
      at: { ...string, format: "date-time" },
      login: {
        anyOf: [object({ mail: string }, { required: ["mail"] }), object({ tel: string }, { required: ["tel"] })],
      },
    },
    { allOf: [ref("entity.json")] },
  ),
};
const WORKSPACE = valueOrThrow(openWorkspace({ cwd: projectWith(FILES).root }));

function applied(workspace, entries) {
  return { ...workspace, ...valueOrThrow(applyEntries(workspace.schemas, entries, { schemasFolder: "schemas" })) };
}

function propose(samples, workspace = WORKSPACE) {
  return proposeUpdates(workspace, new SchemaSet(workspace.schemas, "schemas").find("post")[0], nodesOf(samples));
}

const CHANGES = [
  [{ at: "2024-02-29T12:30:00+0000", login: { mail: "a", tel: "1" } }, []],
  [{ at: "soon", login: 1 }, ["post.at: date-time becomes string", "post.login: new variant integer"]],
  [{ note: "a", editor: { id: 1, name: "a" } }, ["post.note: new field: string", "post.editor: new field: user"]],
  [{ id: 2 ** 40 }, ["entity.id: integer becomes int64"]],
  [{ id: "a" }, ["entity.id: integer becomes integer | string"]],
  [{ id: undefined }, ["entity.id: becomes optional"]],
  [{ state: "lost", size: 3 }, ['post.state: new case "lost"', "size: new case 3"]],
  [{ state: null }, ["post.state: becomes nullable"]],
  [{ tags: ["a", "a", null] }, ["post.tags: set<string> becomes array<string | null>"]],
  [{ home: "no URL" }, ["post.home: uri becomes string"]],
  [{ by: { age: 1.5 } }, ["user.age: new field: number"]],
  [{ place: { lat: 1.5 } }, ["post.place.lat: integer becomes number"]],
  [{ place: {} }, ["post.place.lat: becomes optional"]],
  [{ place: null }, ["post.place: becomes nullable"]],
  [{ blocks: [{ type: "rule", width: 1 }] }, ["post.blocks.width: new field: integer"]],
  [
    { blocks: [{ type: "video", src: "a" }, 7] },
    ["post.blocks: new variant video", "post.blocks: new variant integer"],
  ],
];

test.each(CHANGES)("%j calls for %j", (sample, summaries) => {
  const { value, diagnostics } = propose([{ id: 1, ...sample }]);
  expect([value.map(({ title, summary }) => `${title}: ${summary}`), diagnostics]).toEqual([summaries, []]);
});

test("all the changes together leave nothing to propose, and lose no field, description, parent or option", () => {
  const samples = CHANGES.map(([sample]) => JSON.parse(JSON.stringify({ id: 1, ...sample })));
  const after = applied(WORKSPACE, entriesOf(propose(samples).value));
  expect(propose(samples, after)).toEqual({ ok: true, value: [], diagnostics: [] });
  const text = [...after.schemas.values()].map(({ text }) => text).join();
  expect(text.match(/Kept \d/g)).toHaveLength(6);
  expect(text).toMatch(/"minimum": 1.*"small"/s);
  expect(JSON.parse(after.schemas.get("schemas/post.json").text)).toMatchObject({
    allOf: [ref("entity.json")],
    properties: {
      state: { default: "new" },
      tags: { "x-merge": "combine" },
      home: { deprecated: true, "x-objc": { name: "page" } },
      place: { properties: { lat: { default: 0 } } },
      version: { const: 1 },
    },
  });
});

test("a type that changes around an ADT takes that ADT's new variants with it", () => {
  const { value } = propose([
    { id: 1, blocks: "none" },
    { id: 1, blocks: [true] },
  ]);
  expect(value.map(({ entry }) => entry.edits)).toEqual([
    [{ change: { name: "blocks", type: "array<text | object | boolean> | string" } }],
  ]);
});

test("what no edit can do is a warning at the value", () => {
  expect(propose(['{ "id": 1,\n"version": 2 }'])).toMatchObject({
    value: [],
    diagnostics: [{ severity: "warning", line: 2, message: expect.stringContaining("post.version") }],
  });
});

test.each([
  [{ author: { id: 1, name: "a" } }, "user", "user"],
  [{ guest: { id: 1, name: "a", bio: "" } }, "user", "user"],
  [{ topic: { id: 1, name: "a" } }, "topic", "user"],
  [{ author: { id: "1", name: "a" } }, "author", undefined],
  [{ author: { id: 1, age: 3 } }, "author", undefined],
  [
    {
      parts: [
        { type: "text", body: "" },
        { type: "map", zoom: 1 },
      ],
    },
    "array<text | part_map>",
    "text",
  ],
])("in a new model, %j has the type %s and is offered %s", (sample, type, offered) => {
  const { drafts, offers } = draftModels(WORKSPACE, "wish", nodesOf([sample]));
  expect([drafts[0].fields[0].type, offers[0]?.fits[0].name]).toEqual([type, offered]);
});

test("a model made from any samples and updated from any others accepts both", () => {
  const empty = { ...WORKSPACE, schemas: new Map() };
  const check = (first, second) => {
    const made = applied(empty, draftModels(empty, "post", nodesOf(first)).drafts);
    const { value, diagnostics } = propose(second, made);
    const updated = applied(made, entriesOf(value));
    expect(diagnostics).toEqual([]);
    expectAccepted(updated.schemas, [...first, ...second]);
  };
  fc.assert(fc.property(anySamples, anySamples, check), { seed: 5, numRuns: 50 });
});
