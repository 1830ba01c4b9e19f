import { expect, test } from "vitest";
import { stringify } from "yaml";
import { applyAnswers, generate } from "../../generators/index.ts";
import { api, get, to } from "../schema/api.ts";
import { PIN_AND_USER, projectWith } from "../support/project.ts";
import { arrayOf, integer, object, string } from "../support/schemas.ts";
import { KEY, openTerminal } from "../support/terminal.ts";

const SCHEMAS = {
  Song: object({ name: string, plays: integer, album: to("Album") }, { title: "A track" }),
  Album: object({ name: string }),
  Artist: object({ name: string }),
  Label: object({ name: string }),
  Broken: object({ a: { type: "strng" } }),
};
const PATHS = { "/songs": get("listSongs", object({ songs: arrayOf(to("Song")) })) };
const DOCUMENT = `# Theirs\n${stringify(api(SCHEMAS, PATHS))}`;
const CONFIG = "modelwright.config.json";

function projectOf(files = {}, config = { names: "keys" }) {
  const targets = { typescript: { out: "out" } };
  const project = projectWith({ "api.yaml": DOCUMENT, ...(config && { [CONFIG]: { ...config, targets } }), ...files });
  const models = () =>
    project
      .list("out")
      .filter((file) => /^[A-Z]/.test(file))
      .map((file) => file.replace(/\..*/, ""));
  return { ...project, models, config: () => JSON.parse(project.read(CONFIG)) };
}

test("in an empty folder, copies the document, starts a config and generates only what is picked", () => {
  const project = projectOf({}, null);
  expect(project.run("import", "api.yaml", "--include", "listSongs, Art*")).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("schemas/api.yaml")).toBe(DOCUMENT);
  expect(project.config()).toMatchObject({ names: "keys", unknownKeys: "keep", include: ["listSongs", "Art*"] });
  expect(project.list("generated/objc").filter((file) => /^(?!Plank).*\.h$/.test(file))).toEqual(
    expect.arrayContaining(["Album.h", "Artist.h", "ListSongsResponse.h", "Song.h"]),
  );
  expect(project.list("generated/objc")).not.toContain("Label.h");
  expect(project.run("generate", "--check").status).toBe(0);
});

test("the project's own models keep their code, and a pattern keeps to the document", () => {
  const project = projectOf({ ...PIN_AND_USER, "schemas/all.json": object({ a: string }, { title: "All" }) });
  project.run("import", "api.yaml", "--include", "Al*");
  expect(project.config().include).toEqual(["all.json", "pin.json", "user.json", "api.yaml#Al*"]);
  expect(project.models()).toEqual(["Album", "All", "Pin", "User"]);
});

test.each([
  [["api.yaml"], 2, "no terminal to pick the models on"],
  [["api.yaml", "--include", "Sogn"], 1, 'Did you mean "Song"?'],
  [["api.yaml", "--include", "Broken"], 1, 'unknown type "strng"'],
  [["api.yaml", "a.rb"], 2, "one JSON or YAML document"],
  [["payload.json", "--include", "*"], 1, "payload.json: error: this is neither"],
  [["other/taken.json", "--include", "*"], 1, "schemas/taken.json: error: another schema has this name"],
  [["api.yaml", "--include", "Song", "--as", "../api.yaml"], 1, "inside the schemas folder"],
])("refuses import %j, and writes nothing", (args, status, message) => {
  const taken = { "schemas/taken.json": object({ a: string }), "other/taken.json": api({ Label: SCHEMAS.Label }) };
  const project = projectOf({ "payload.json": { id: 1 }, ...taken });
  const before = project.tree();
  expect(project.run("import", ...args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(project.tree()).toEqual(before);
});

test("a newer version, under any name, shows what changed and what breaks", () => {
  const project = projectOf({}, { names: "keys", rename: { Artist: "Singer" } });
  project.run("import", "api.yaml", "--include", "api.yaml#Song,Artist");
  const { Artist, ...rest } = SCHEMAS;
  const Song = object({ name: string, plays: string, album: to("Album"), year: integer });
  project.write({ "api-v2.json": api({ ...rest, Song, Genre: object({ id: integer }) }, PATHS) });
  const { status, stdout, stderr } = project.run("import", "api-v2.json");
  expect(status).toBe(0);
  expect(stdout).toMatch(/breaking .*plays.*\n +Breaks callers/);
  expect(stdout).toMatch(/safe .*year/);
  expect(stdout).toMatch(/breaking +Singer is deleted/);
  expect(stdout).toContain("New in the document: Genre.\nGone from the document: Artist.");
  expect(stderr).toContain('"Artist" is no longer there, so it leaves "include"');
  expect([project.list("schemas"), project.models()]).toEqual([["api.json"], ["Album", "Song"]]);
  expect(project.config()).toMatchObject({ include: ["api.json#Song"], rename: {} });
});

test("a second document gets none of the first one's picks, and says if it renames a model", () => {
  const project = projectOf({
    "shop.json": {
      ...api({ Album: object({ price: integer }), Cart: object({ a: string }) }),
      info: { title: "Shop" },
    },
  });
  project.run("import", "api.yaml", "--include", "A*");
  expect(project.run("import", "shop.json", "--include", "Cart").stdout).toMatch(
    /breaking +Album is renamed to api_?Album/i,
  );
  expect([project.config().include, project.models()]).toEqual([
    ["api.yaml#A*", "Cart"],
    ["ApiAlbum", "Artist", "Cart"],
  ]);
});

test("brings the files that the document refers to, but no hidden one", () => {
  const project = projectOf({
    "spec/api.json": api({ Key: { $ref: "../.secrets/key.json" } }, { "/a": { $ref: "paths/a.json" } }),
    ".secrets/key.json": {},
    "spec/paths/a.json": get("getTag", { $ref: "../../common/tag.json" }),
    "common/tag.json": object({ name: string }),
  });
  expect(project.run("import", "spec/api.json", "--include", "getTag")).toMatchObject({ status: 0, stderr: "" });
  expect([project.list("schemas"), project.models()]).toEqual([
    ["common/tag.json", "spec/api.json", "spec/paths/a.json"],
    ["Tag"],
  ]);
});

test("on a terminal, a searchable checklist counts what each choice brings in", async () => {
  const project = projectOf();
  const first = openTerminal(["import", "api.yaml"], { cwd: project.root });
  await first.question("Which operations and models");
  await first.waitFor("Label");
  expect(first.text()).toMatch(/listSongs +GET \/songs +3 models\n.*Song +2 models\n.*Album +1 model\n/);
  first.press("artis ");
  await first.waitFor("1 ticked, 1 model in all");
  first.press(`${KEY.ctrlU}/songs `);
  await first.waitFor("2 ticked, 4 models in all");
  first.press(KEY.enter);
  expect(await first.exit()).toBe(0);
  expect(project.config().include).toEqual(["listSongs", "Artist"]);

  const second = openTerminal(["import", "schemas/api.yaml"], { cwd: project.root });
  await second.waitFor("2 ticked");
  await second.answer("Which operations and models", "listSongs ");
  expect(await second.exit()).toBe(0);
  expect([project.config().include, project.models()]).toEqual([["Artist"], ["Artist"]]);
});

test("generate takes the names that include does, and leaves the index alone", async () => {
  const project = projectOf({ "schemas/api.yaml": DOCUMENT }, { names: "keys", include: ["Label"] });
  await generate({ cwd: project.root });
  const { changes } = await generate({ cwd: project.root, schemas: ["listSongs"] });
  expect(changes.map(({ path }) => path).filter((path) => !/Album|Song/.test(path))).toEqual([]);
  expect(project.models()).toEqual(["Album", "Label", "ListSongsResponse", "Song"]);
});

test("edits reach a model that include leaves out, and include follows them", async () => {
  const project = projectOf({ "schemas/api.yaml": DOCUMENT }, { names: "keys", include: ["Label", "Al*"] });
  const entries = [
    { model: "Artist", edits: [{ add: { name: "born", type: "integer" } }] },
    { model: "Label", edits: [{ renameModel: "Studio" }] },
    { name: "playlist", fields: [{ name: "name", type: "string" }] },
  ];
  expect(await applyAnswers(entries, { cwd: project.root })).toMatchObject({ ok: true });
  expect(project.read("schemas/api.yaml")).toContain("born:");
  expect(project.config().include).toEqual(["Al*", "Studio", "playlist"]);
  expect(project.models()).toEqual(["Album", "Playlist", "Studio"]);
});

test("rename follows an edit of what it names, and forgets what is deleted", async () => {
  const order = object({ ship_to: object({ a: string }), bill_to: object({ b: string }) });
  const project = projectOf(
    { "schemas/order.json": order },
    { rename: { OrderShipTo: "Address", OrderBillTo: "Payer" } },
  );
  const edits = [{ remove: "bill_to" }, { rename: { from: "ship_to", to: "send_to" } }, { renameModel: "sale" }];
  const { diagnostics } = await applyAnswers({ model: "order", edits }, { cwd: project.root });
  expect(diagnostics.map(({ message }) => message)).toContain(
    '"OrderBillTo" is no longer there, so it leaves "rename"',
  );
  expect([project.config().rename, project.models()]).toEqual([{ SaleSendTo: "Address" }, ["Address", "Sale"]]);
});

test("edits take the names that list shows: a response's, and one from rename", () => {
  const project = projectOf({ "page.json": { songs: [], total: 1 } }, { names: "keys", rename: { Song: "Track" } });
  project.write({ "schemas/api.yaml": DOCUMENT });
  project.run("import", "schemas/api.yaml", "--include", "listSongs");
  const { stderr } = project.run("edit-model", "ListSongsResponse", "best:Track", "--yes");
  expect(stderr).toContain("ListSongsResponse.best is new and required, which breaks");
  expect(project.run("edit-model", "ListSongsResponse", "--from", "page.json", "--yes").status).toBe(0);
  expect(project.read("out/ListSongsResponse.ts")).toMatch(/best\?: Track[\s\S]*total\?: number/);
  expect(project.run("edit-model", "Track", "id:string", "--yes").stderr).toContain("Track and ListSongsResponse");
  project.write({ "rename.json": { model: "ListSongsResponse", edits: [{ renameModel: "page" }] } });
  expect(project.run("edit-model", "--answers", "rename.json").stderr).toContain('{ "ListSongsResponse": "Page" }');
});
