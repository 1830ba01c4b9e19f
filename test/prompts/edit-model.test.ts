import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { runCli } from "../support/cli.ts";
import { readTree, tempFolder, writeFiles } from "../support/folders.ts";
import { KEY, openTerminal } from "../support/terminal.ts";
import { startRun } from "./support.ts";

const project = tempFolder();
runCli(["new-model", "--answers", path.join(import.meta.dirname, "../fixtures/answers/new-models.yaml")], {
  cwd: project,
});
const FILES = readTree(project);

function start(...args) {
  return startRun(["edit-model", ...args], FILES);
}

async function save(run, menu = "Edit ") {
  await run.terminal.answer(menu, "Review");
  return run.save();
}

test("fields are added, renamed, retyped, moved and removed in one run, which ends on a diff", async () => {
  const run = start();
  const { terminal } = run;
  await terminal.answer("Which model?", "pi");
  await terminal.question("Edit pin");
  expect(terminal.text()).toMatch(/id +string +inherited from entity · required/);
  await terminal.answers(["Edit pin", "Add"], ["New field", "caption"], ["Type of"], ["Required?"], ["New field"]);
  await terminal.answers(["Edit pin", "Rename a"], ["Which field?", "color"], ["What changes?"], ["(color)", "tint"]);
  await terminal.answers(["Edit pin", "Rename a"], ["Which field?", "note"], ["What changes?", "Only the O"]);
  await terminal.answer("Objective-C name (note)", "memo");
  await terminal.answers(["Edit pin", "Change"], ["Which field?", "views"], ["pin.views", "Type"]);
  await terminal.answers(["Type of", `${KEY.tab} | string`], ["pin.views"]);
  await terminal.answers(["Edit pin", "Move"], ["Which field?", "caption"], ["Move caption", "first"]);
  await terminal.answers(["Edit pin", "Remove"], ["Which field?", "pinned"]);
  await terminal.answers(["Edit pin", "Remove"], ["Which field?", "tags"], ["Edit pin", "Undo"]);
  expect(await save(run)).toEqual({
    model: "pin",
    edits: [
      { add: { name: "caption", type: "string" } },
      { rename: { from: "color", to: "tint" } },
      { change: { name: "note", objc: { name: "memo" } } },
      { change: { name: "views", type: "int64 | string" } },
      { move: { name: "caption", before: "img_url" } },
      { remove: "pinned" },
    ],
  });
  expect(terminal.raw()).toContain('\x1b[31m-    "pinned"');
  expect(terminal.text()).toContain("update  generated/flow/PinType.js");
  expect(terminal.text()).toContain("pin.pinned is removed");
  expect(terminal.text()).toContain("It affects pin and board.");
});

test("cases, variants and inline objects are edited in place", async () => {
  const run = start("pin");
  const { terminal } = run;
  await terminal.answers(["Edit pin", "Change"], ["Which field?", "status"], ["pin.status", "Cases"]);
  await terminal.answer("Cases of", "Add");
  await terminal.refused("Cases (", "new", "Two cases have the value");
  await terminal.answers(
    ["Cases (", "old"],
    ["Cases of", "Rename"],
    ["Which case?", "unknown"],
    ["New value", "other"],
  );
  await terminal.answers(["Cases of", "Remove"], ["Which case?", "new"], ["Cases of"], ["pin.status"]);
  await terminal.answers(["Edit pin", "Change"], ["Which field?", "attr"], ["pin.attribution", "Var"]);
  await terminal.answers(["Variants of", "Add"], ["New variant", "uri"], ["Variants of", "Remove"]);
  await terminal.answers(["Which variant?", "board"], ["Variants of", "Rename"], ["Which variant?", "user"]);
  await terminal.answers(["New name", "person"], ["Variants of"], ["pin.attribution"]);
  await terminal.answers(["Edit pin", "Change"], ["Which field?", "place"], ["pin.place", "Fields"]);
  await terminal.answers(["Edit pin.place", "Remove"], ["Which field?", "lat"], ["Edit pin.place"], ["pin.place"]);
  expect(await save(run)).toEqual([
    {
      model: "pin",
      edits: [
        { addCase: { field: "status", value: "old" } },
        { renameCase: { field: "status", from: "unknown", to: "other" } },
        { removeCase: { field: "status", case: "new" } },
        { addVariant: { field: "attribution", type: "uri" } },
        { removeVariant: { field: "attribution", type: "board" } },
      ],
    },
    { model: "user", edits: [{ renameModel: "person" }] },
    { model: "pin", edits: [{ within: { field: "place", edits: [{ remove: "lat" }] } }] },
  ]);
  expect(terminal.text()).toContain('The ADT identifier stays "user"');
});

test("a model is described, reparented and renamed, and another deleted", async () => {
  const run = start("Pin");
  const { terminal } = run;
  await terminal.answers(["Edit pin", "Model"], ["Options of", "Desc"], ["(A saved image or link)", `${KEY.tab}s`]);
  await terminal.answers(["Options of", "Parent"], ["Parent model", "No parent"], ["Options of"]);
  await terminal.answers(["Edit pin", "Rename the"], ["New name", "wrong"], ["Edit wrong", "Undo"]);
  await terminal.answer("Edit pin", "Rename the");
  await terminal.refused("New name", "board", "is taken");
  await terminal.answers(["New name", "post"], ["Edit post", "Delete"]);
  await terminal.waitFor("it is used by board.pins");
  await terminal.answers(["Edit post", "Edit another"], ["Which model?", "entity"], ["Edit entity", "Delete"]);
  await terminal.answer("Delete entity", "y");
  expect(await save(run, "will be deleted")).toEqual([
    {
      model: "pin",
      edits: [{ set: { description: "A saved image or links" } }, { set: { extends: null } }, { renameModel: "post" }],
    },
    { model: "entity", delete: true },
  ]);
  expect(terminal.text()).toContain('-  "title": "pin",');
  expect(Object.keys(readTree(run.cwd)).filter((name) => /pin|entity/i.test(name))).toEqual([]);
});

test("one of 1,000 models is found by typing", async () => {
  const models = Array.from({ length: 1000 }, (_, index) => [`schemas/model_${index}.json`, { properties: {} }]);
  const terminal = openTerminal(["edit-model"], { cwd: writeFiles(tempFolder(), new Map(models)) });
  await terminal.answers(["Which model?", "987"], ["Edit model_987", "Leave"]);
  expect(await terminal.exit()).toBe(0);
});

test("an edited generated file is shown and asked about after the review", async () => {
  const { cwd, terminal } = start("user");
  const file = path.join(cwd, "generated/objc/User.h");
  fs.appendFileSync(file, "// mine\n");
  await terminal.answers(["Edit user", "Remove"], ["Which field?"], ["Edit user", "Review"], ["Save?"]);
  await terminal.answer("has been edited");
  expect(await terminal.exit()).toBe(0);
  expect(terminal.text()).toContain("-// mine");
  expect(fs.readFileSync(file, "utf8")).toContain("// mine");
  expect(readTree(cwd)["schemas/user.json"]).not.toContain("email");
});
