import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import fs from "fs-extra";
import { expect, test, vi } from "vitest";
import { generate } from "../../generators/index.ts";
import { planChanges } from "../../generators/pipeline/schemas-to-graph.ts";
import { openWorkspace } from "../../generators/pipeline/workspace.ts";
import { writePlan } from "../../generators/project/write-plan.ts";
import { CLI_PATH, runCli } from "../support/cli.ts";
import { jsonText } from "../support/folders.ts";
import { object, string } from "../support/outline.ts";
import { generatedProject, PIN_AND_USER, projectWith } from "../support/project.ts";
import { valueOrThrow } from "../support/render.ts";

const FLOW_ONLY = { ...PIN_AND_USER, "modelwright.config.json": { targets: { flow: {} } } };

/** A project whose next run updates, creates and deletes. */
function staleProject(files = PIN_AND_USER) {
  const project = generatedProject(files);
  project.remove("schemas/user.json");
  project.write({ "schemas/pin.json": object({ text: string }), "schemas/tag.json": object({}) });
  return project;
}

function plannedEdit(project) {
  const workspace = valueOrThrow(openWorkspace({ cwd: project.root }));
  const user = { ...workspace.schemas.get("schemas/user.json"), text: jsonText(object({ email: string })) };
  return valueOrThrow(planChanges(workspace, new Map([...workspace.schemas, [user.path, user]])));
}

test("a read-only folder leaves every file as it was", () => {
  const project = staleProject();
  const before = project.tree();
  fs.chmodSync(project.at("generated/flow"), 0o555);
  // Root ignores permissions unless it gives up that power.
  const through = process.getuid?.() === 0 ? ["setpriv", "--bounding-set=-dac_override"] : [];
  const { status, stderr } = runCli(["generate"], { cwd: project.root, through });
  fs.chmodSync(project.at("generated/flow"), 0o755);
  expect(stderr).toMatch(/^generated\/flow\/\w+.js: error: cannot write it: permission denied/);
  expect(status).toBe(1);
  expect(project.tree()).toEqual(before);
});

test("a disk that fills up leaves no file and no new folder", () => {
  const project = projectWith();
  const through = ["sh", "-c", 'ulimit -f 8; exec "$@"', "sh"];
  const { status, stderr } = runCli(["generate"], { cwd: project.root, through });
  expect([status, stderr]).toEqual([1, expect.stringContaining("cannot write it: the file is larger")]);
  expect(fs.readdirSync(project.root)).toEqual(["schemas"]);
});

test("a failure at any rename puts everything back", async () => {
  const project = staleProject();
  const before = project.tree();
  const rename = fs.renameSync;
  let failures = 0;
  for (let ok = false; !ok; failures++) {
    expect(project.tree()).toEqual(before);
    let calls = 0;
    const spy = vi.spyOn(fs, "renameSync").mockImplementation((from, to) => {
      if (calls++ === failures) throw Object.assign(new Error("full"), { code: "ENOSPC" });
      rename(from, to);
    });
    ({ ok } = await generate({ cwd: project.root }));
    spy.mockRestore();
  }
  expect(failures).toBeGreaterThan(8);
});

test("a process killed at any moment leaves whole files, and the next run finishes all or none", () => {
  const reference = staleProject(FLOW_ONLY);
  const before = reference.tree();
  reference.run("generate");
  const after = reference.tree();
  const outcomes = new Set();
  for (let moment = 1, status = null; status === null; moment++) {
    const project = projectWith(before);
    const preload = path.join(import.meta.dirname, "../support/die-at-write.cjs");
    const env = { DIE_AT_WRITE: moment, NODE_OPTIONS: `--require ${JSON.stringify(preload)}` };
    ({ status } = runCli(["generate"], { cwd: project.root, env }));
    for (const [file, text] of Object.entries(project.tree())) {
      if (!path.basename(file).startsWith(".")) expect([before[file], after[file]]).toContain(text);
    }
    valueOrThrow(openWorkspace({ cwd: project.root }));
    expect([before, after]).toContainEqual(project.tree());
    if (status === null) outcomes.add("generated/flow/TagType.js" in project.tree());
  }
  expect([...outcomes]).toEqual([false, true]);
});

test("files with the longest names are created, updated and deleted", () => {
  const long = { classPrefix: "P".repeat(200) };
  const schema = (properties) => ({ title: "a".repeat(200), ...object(properties) });
  const schemaPath = `schemas/${"é".repeat(125)}.json`;
  const project = projectWith({
    "modelwright.config.json": { targets: { objc: long, flow: long } },
    "schemas/tag.json": object({}),
    [schemaPath]: schema({}),
  });
  const longFiles = () => project.list().filter((file) => Buffer.byteLength(path.basename(file)) === 247);
  expect(project.run("generate").status).toBe(0);
  expect(longFiles()).toHaveLength(3);

  project.write({ "answers.json": { model: "a".repeat(200), edits: [{ add: { name: "added", type: "string" } }] } });
  expect(project.run("edit-model", "--answers", "answers.json")).toMatchObject({ status: 0 });
  for (const file of [schemaPath, ...longFiles()]) expect(project.tree()[file]).toContain("added");

  project.remove(schemaPath);
  expect(project.run("generate").status).toBe(0);
  expect(longFiles()).toEqual([]);
  expect(project.list().filter((file) => path.basename(file).startsWith("."))).toEqual([]);
});

test("a schema that changed on disk since it was read is not overwritten", () => {
  const project = generatedProject();
  const plan = plannedEdit(project);
  project.write({ "schemas/user.json": object({ theirs: string }) });
  const before = project.tree();
  expect(writePlan(plan)).toMatchObject({
    ok: false,
    diagnostics: [{ path: "schemas/user.json", message: expect.stringContaining("changed on disk") }],
  });
  expect(project.tree()).toEqual(before);
});

test("a schema keeps its permissions, and a link stays a link", () => {
  const project = generatedProject();
  fs.renameSync(project.at("schemas/user.json"), project.at("real.json"));
  fs.symlinkSync("../real.json", project.at("schemas/user.json"));
  fs.chmodSync(project.at("real.json"), 0o640);
  valueOrThrow(writePlan(plannedEdit(project)));
  expect(project.read("real.json")).toContain("email");
  expect(fs.lstatSync(project.at("schemas/user.json")).isSymbolicLink()).toBe(true);
  expect(fs.statSync(project.at("real.json")).mode & 0o777).toBe(0o640);
});

test("runs at the same time, as in a parallel build, all succeed", async () => {
  const project = projectWith();
  const runs = Array.from({ length: 4 }, () =>
    once(spawn(process.execPath, [CLI_PATH, "generate"], { cwd: project.root }), "exit"),
  );
  expect((await Promise.all(runs)).map(([status]) => status)).toEqual([0, 0, 0, 0]);
  expect(project.tree()).toEqual(generatedProject().tree());
});
