import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readTree, tempFolder, writeFiles } from "../support/folders.ts";
import { KEY, openTerminal } from "../support/terminal.ts";
import { startRun } from "./support.ts";

const USER = { "schemas/user.json": { title: "user", type: "object", properties: { id: { type: "string" } } } };

function start(files = {}, ...args) {
  return startRun(["new-model", ...args], files);
}

test("a plain field takes three answers, and its type is suggested by its name", async () => {
  const run = start(USER);
  const { terminal } = run;
  await terminal.answers(["Model name", "Pin Board"], ["Description", "Holds pins"], ["Parent"]);
  for (const name of ["id", "created_at", "is_secret", "cover_url", "user", "invited_users"]) {
    await terminal.answers(["New field", name], [`Type of ${name}`], ["Required?", name === "id" ? "y" : ""]);
  }
  await terminal.answer("New field");
  await terminal.question("Save?");
  expect(terminal.text()).toContain("In Objective-C, id is identifier.");
  expect(terminal.text()).toMatch(/Review[\s\S]* id +string +required[\s\S]*create {2}schemas\/pin_board\.json/);
  expect(readTree(run.cwd)).toEqual(readTree(writeFiles(tempFolder(), USER)));
  expect(await run.save()).toEqual({
    name: "pin_board",
    description: "Holds pins",
    fields: [
      { name: "id", type: "string", required: true },
      { name: "created_at", type: "date-time" },
      { name: "is_secret", type: "boolean" },
      { name: "cover_url", type: "uri" },
      { name: "user", type: "user" },
      { name: "invited_users", type: "array<user>" },
    ],
  });
  expect(fs.existsSync(path.join(run.cwd, "generated/flow/PinBoardType.js"))).toBe(true);
});

test("each type asks what it needs, and a model can be made on the spot", async () => {
  const run = start(USER, "pin");
  await run.terminal.answers(
    ["Description"],
    ["Parent", "user"],
    ["New field", "stock"],
    ["Type of", "enum"],
    ["Cases", "in_stock=1, sold_out=2"],
    ["Default", "sold"],
    ["Required?"],
    ["New field", "grid"],
    ["Type of", "map"],
    ["Type of the values", "set<integer|null>"],
    ["Required?"],
    ["New field", "source"],
    ["Type of", "adt"],
    ["Variant 1", "user"],
    ["Variant 2", "model"],
    ["Which model?", "New"],
    ["Name of the new model", "Board"],
    ["Variant 3"],
    ["Required?"],
    ["New field of board", "cover"],
    ["Type of", "pin"],
    ["Required?"],
    ["New field of board"],
    ["New field of pin", "place"],
    ["Type of", "object"],
    ["Required?"],
    ["New field of pin.place", "lat"],
    ["Type of"],
    ["Required?", "y"],
    ["New field of pin.place"],
    ["New field of pin ("],
  );
  expect(await run.save()).toEqual([
    {
      name: "pin",
      extends: "user",
      fields: [
        { name: "stock", type: "enum", values: { in_stock: 1, sold_out: 2 }, default: 2 },
        { name: "grid", type: "map<set<integer | null>>" },
        { name: "source", type: "user | board" },
        { name: "place", type: "object", fields: [{ name: "lat", type: "number", required: true }] },
      ],
    },
    { name: "board", fields: [{ name: "cover", type: "pin" }] },
  ]);
});

test("rarer options are behind one choice, and the review can fix a field", async () => {
  const run = start({}, "pin");
  const { terminal } = run;
  await terminal.answers(["Description"], ["New field", "tags"], ["Type of"], ["Required?", "More"]);
  await terminal.answers(["pin.tags", "Desc"], ["Description", "Free text"], ["pin.tags", "Def"]);
  await terminal.refused("Default", "[1]", "is not of the type array<string>");
  await terminal.answers(["Default", '["a"]'], ["pin.tags", "Null"], ["null?", "y"], ["pin.tags", "Merge"]);
  await terminal.answers(["merged", "Combine"], ["pin.tags", "Objective-C n"], ["Objective-C name", "labels"]);
  await terminal.answers(["pin.tags", "Objective-C o"], ["Objective-C options", "getter"], ["getter", "allLabels"]);
  await terminal.answers(["Objective-C options"], ["pin.tags"], ["New field"]);
  await terminal.answers(["Save?", "Fix"], ["Which field?"], ["pin.tags", "Type"], ["Type of", "set<string>"]);
  await terminal.answer("pin.tags");
  expect((await run.save()).fields).toEqual([
    {
      name: "tags",
      type: "set<string>",
      nullable: true,
      description: "Free text",
      default: ["a"],
      merge: "combine",
      objc: { name: "labels", getter: "allLabels" },
    },
  ]);
});

test("a wrong answer is refused at once, with the reason, and Escape goes back to the one before", async () => {
  const run = start(USER);
  const { terminal } = run;
  await terminal.refused("Model name", "../pin", "must stay in the schemas folder");
  await terminal.refused("Model name", "User", "user already exists");
  await terminal.answers(["Model name", "pin"], ["Description"], ["Parent", "user"]);
  await terminal.refused("New field", "id", 'already inherits "id" from user');
  await terminal.answer("New field", "kind");
  await terminal.refused("Type of", "map<a, b>", "its keys are strings");
  await terminal.answer("Type of", "enum");
  await terminal.refused("Cases", "a, a", "Two cases have the value");
  await terminal.back("Cases");
  await terminal.answer("Type of kind", "shop");
  await terminal.back("Required?");
  await terminal.back("Type of kind");
  await terminal.answers(
    ["(Enter to finish) kind", `${KEY.ctrlU}note`],
    ["Type of", "strng"],
    ["Required?"],
    ["New field"],
  );
  expect(await run.save()).toEqual({ name: "pin", extends: "user", fields: [{ name: "note", type: "string" }] });
});

test("answers can be pasted or typed ahead", async () => {
  const run = start();
  await run.terminal.question("Model name");
  run.terminal.press("pin\r\rnote\rinteger\ry\r\r");
  expect(await run.save()).toEqual({ name: "pin", fields: [{ name: "note", type: "integer", required: true }] });
});

test.each([
  ["Ctrl-C", KEY.ctrlC, 130],
  ["leaving", `Leave${KEY.enter}y${KEY.enter}`, 0],
])("%s at the review writes nothing", async (_, keys, code) => {
  const { cwd, terminal } = start({}, "pin");
  await terminal.answers(["Description"], ["New field"]);
  await terminal.question("Save?");
  terminal.press(keys);
  expect(await terminal.exit()).toBe(code);
  expect(readTree(cwd)).toEqual({});
  expect(terminal.text()).not.toContain("Error");
});

test("a bare modelwright offers the generators", async () => {
  const terminal = openTerminal([], { cwd: tempFolder(), env: { NO_COLOR: "1" } });
  await terminal.waitFor("edit-model");
  await terminal.answer("What would you like to do?");
  await terminal.question("Model name");
  terminal.press(KEY.ctrlC);
  expect(await terminal.exit()).toBe(130);
  expect(terminal.raw()).not.toMatch(/\[3\dm/);
});
