import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import nodePlop from "node-plop";
import { expect, test } from "vitest";
import { REPOSITORY, runCli } from "../support/cli.ts";
import { readTree, tempFolder, writeFiles } from "../support/folders.ts";
import { KEY, openTerminal } from "../support/terminal.ts";

const script = path.join(REPOSITORY, "node_modules/plop/bin/plop.js");

/** A user's project, whose plopfile loads our pack. */
function project(files = {}) {
  const cwd = writeFiles(tempFolder(), {
    "plopfile.mjs": 'export default (plop) => plop.load("modelwright/plop");',
    ...files,
  });
  const modules = path.join(path.dirname(cwd), "node_modules");
  fs.mkdirSync(modules, { recursive: true });
  if (!fs.existsSync(path.join(modules, "modelwright"))) fs.symlinkSync(REPOSITORY, path.join(modules, "modelwright"));
  return cwd;
}

test("plop in the checkout lists the generators and runs one", async () => {
  const dest = tempFolder();
  const terminal = openTerminal(["--dest", dest], { cwd: REPOSITORY, script });
  await terminal.waitFor("edit-model");
  terminal.press(KEY.enter);
  await terminal.answers(["Model name", "pin"], ["Description"], ["New field"], ["Save?"]);
  expect(await terminal.exit()).toBe(0);
  expect(Object.keys(readTree(dest))).toEqual(
    expect.arrayContaining(["schemas/pin.json", "generated/flow/PinType.js"]),
  );
});

test("Ctrl-C exits 130, and no terminal exits 2", async () => {
  const cwd = project();
  const terminal = openTerminal(["new-model"], { cwd, script });
  await terminal.answer("Model name", "pin");
  terminal.press(KEY.ctrlC);
  expect(await terminal.exit()).toBe(130);
  const { status, stderr } = spawnSync(process.execPath, [script, "new-model"], { cwd, encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringContaining("--answers")]);
  expect(Object.keys(readTree(cwd))).toEqual(["plopfile.mjs"]);
});

test("a failed action fails the process", async () => {
  const cwd = project();
  const terminal = openTerminal(["new-model"], { cwd, script });
  await terminal.answers(["Model name", "pin"], ["Description"], ["New field"]);
  await terminal.question("Save?");
  writeFiles(cwd, { "schemas/pin.json": "mine" });
  await terminal.answer("Save?");
  expect(await terminal.exit()).toBe(1);
  expect(Object.keys(readTree(cwd))).toEqual(["plopfile.mjs", "schemas/pin.json"]);
  fs.rmSync(path.dirname(/--answers (\S+yaml)/.exec(terminal.raw())[1]), { recursive: true });
});

test("a schema that appears during the questions keeps its code", async () => {
  const cwd = project();
  const terminal = openTerminal(["new-model"], { cwd, script });
  await terminal.answers(["Model name", "pin"], ["Description"], ["New field", "id: string"], ["New field"]);
  await terminal.question("Save?");
  runCli(["new-model", "board", "name:string", "--yes"], { cwd });
  await terminal.answer("Save?");
  expect(await terminal.exit()).toBe(0);
  expect(Object.keys(readTree(cwd))).toEqual(
    expect.arrayContaining(["generated/objc/Board.h", "generated/objc/Pin.h"]),
  );
  expect(runCli(["generate", "--check"], { cwd }).status).toBe(0);
});

test("the action takes an entry as its data", async () => {
  const cwd = project();
  const generator = (await nodePlop(path.join(cwd, "plopfile.mjs"))).getGenerator("new-model");
  const bad = await generator.runActions({ name: "pin", fields: [{ name: "id", type: "strng" }] });
  expect(bad.failures[0].error).toContain('Did you mean "string"?');
  expect((await generator.runActions({ name: "pin", fields: [{ name: "id", type: "string" }] })).failures).toEqual([]);
  expect(readTree(cwd)["generated/flow/PinType.js"]).toContain("id?: string");
});
