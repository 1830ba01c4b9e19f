import { expect, test } from "vitest";
import { readTree } from "../support/folders.ts";
import { object, string } from "../support/outline.ts";
import { KEY } from "../support/terminal.ts";
import { startRun, TYPESCRIPT } from "./support.ts";

const FILES = {
  ...TYPESCRIPT,
  "schemas/pin.json": object({ note: string, link: string }, { title: "pin" }),
  "schemas/user.json": object({ name: string }, { title: "user" }),
};

test("Escape goes back from the review to the name, and each answer is offered again", async () => {
  const run = startRun(["new-model"], FILES);
  const { terminal } = run;
  await terminal.answers(["Model name", "wish"], ["Description", "Wanted"], ["Parent", "user"]);
  await terminal.answers(["New field", "id: string"], ["New field", "size"], ["Type of", "enum"], ["Cases", "s, m"]);
  await terminal.answers(["Default", "m"], ["Required?", "y"], ["New field"]);
  const questions = [
    "Model name wish",
    "(optional) Wanted",
    "Parent",
    ") id: string",
    ") size",
    "Type of size",
    "s, m",
  ];
  for (const question of ["Save?", "New field", "Required?", "Default", ...questions.slice(1).reverse()]) {
    await terminal.back(question);
  }
  await terminal.answers(...questions.map((question) => [question, question.includes("Wanted") ? " badly" : ""]));
  await terminal.answers(["Default"], ["Required?"], ["New field"]);
  expect(await run.save()).toEqual({
    name: "wish",
    description: "Wanted badly",
    extends: "user",
    fields: [
      { name: "id", type: "string", required: true },
      { name: "size", type: "enum", values: ["s", "m"], required: true, default: "m" },
    ],
  });
});

test("Escape out of the menus keeps what was changed, and leaving asks first", async () => {
  const run = startRun(["edit-model", "pin"], FILES);
  const { terminal } = run;
  await terminal.answers(["Edit pin", "Add"], ["New field", "a?: string"]);
  await terminal.back("New field");
  await terminal.answers(["Edit pin", "Change"], ["Which field?", "link"]);
  await terminal.back("pin.link");
  await terminal.answers(["Which field?"], ["pin.link", "Req"], ["Required?", "y"]);
  await terminal.back("pin.link");
  await terminal.back("Edit pin");
  await terminal.answers(["lose what you have not saved?"], ["Edit pin", "Leave"], ["lose what"], ["Edit pin"]);
  await terminal.answers(["Save?", "Leave"], ["lose what"]);
  expect((await run.save()).edits).toEqual([
    { add: { name: "a", type: "string" } },
    { change: { name: "link", required: true } },
  ]);
});

test("undo and redo name their model and open it, and a letter pressed again moves on", async () => {
  const run = startRun(["edit-model", "pin"], FILES);
  const { terminal } = run;
  await terminal.question("Edit pin");
  for (const choice of ["Rename a field", "Remove a field", "Rename the model"]) {
    terminal.press("r");
    await terminal.pointsAt(choice);
  }
  await terminal.answers(["Edit pin"], ["New name", "post"], ["Edit post", "Edit another"], ["Which model?", "user"]);
  await terminal.answers(["Edit user", "Remove"], ["Which field?"]);
  await terminal.waitFor("user: remove name");
  await terminal.answers(["Edit user", "Undo"], ["Edit user", "Undo"]);
  await terminal.waitFor("Undone in pin: rename pin to post.");
  await terminal.answers(["Edit pin", "Redo"], ["Edit post", "Redo"], ["Edit user", "Undo"], ["Edit user", "Review"]);
  await terminal.refused("Save?", "Undo", 'No choice starts with "undo"');
  expect(await run.save()).toEqual({ model: "pin", edits: [{ renameModel: "post" }] });
});

test("Ctrl-C changes nothing in the project, and keeps the answers outside it", async () => {
  const { cwd, terminal, kept } = startRun(["new-model", "wish"], TYPESCRIPT);
  await terminal.answers(["Description"], ["New field", "id?: string"]);
  await terminal.question("New field");
  terminal.press(KEY.ctrlC);
  expect(await terminal.exit()).toBe(130);
  expect(Object.keys(readTree(cwd))).toEqual(Object.keys(TYPESCRIPT));
  expect(kept()).toEqual([{ name: "wish", fields: [{ name: "id", type: "string" }] }]);
});
