import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { CLI_PATH, cliEnvironment } from "../support/cli.ts";
import { object, ref, string } from "../support/outline.ts";
import { projectWith } from "../support/project.ts";

test("--watch follows saves, outlives faults and stops on Ctrl-C", async () => {
  const project = projectWith();
  const child = spawn(process.execPath, [CLI_PATH, "generate", "--watch"], {
    cwd: project.root,
    env: cliEnvironment(),
  });
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 25 });
  const fileHas = (file, text) => eventually(() => expect(project.read(`generated/${file}`)).toContain(text));
  await eventually(() => expect(output).toContain("Watching"));

  project.write({ "schemas/user.json": "{" });
  await eventually(() => expect(output).toContain("schemas/user.json:1:2: error"));

  // As editors save: a new file, renamed over the old. The new title reaches the model that refers to it.
  project.write({ "saved.tmp": object({ name: string }, { title: "member" }) });
  fs.renameSync(project.at("saved.tmp"), project.at("schemas/user.json"));
  await fileHas("flow/PinType.js", "MemberType");
  expect(project.list("generated")).not.toContain("objc/User.h");

  project.write({
    "outside/size.json": object({}),
    "schemas/new/tag.json": object({ size: ref("../../outside/size.json") }),
  });
  await fileHas("flow/TagType.js", "SizeType");
  project.write({ "outside/size.json": object({ width: string }) });
  await fileHas("flow/SizeType.js", "width");

  project.write({ "modelwright.config.json": { targets: { objc: { classPrefix: "PI" } } } });
  await fileHas("objc/PIPin.h", "PIMember");

  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([130, null]);
});

test("--watch after a generate follows the files that references lead to, and answers a save that changes nothing", async () => {
  const project = projectWith({
    "outside/size.json": object({}),
    "schemas/tag.json": object({ size: ref("../outside/size.json") }),
  });
  const options = { cwd: project.root, env: cliEnvironment() };
  execFileSync(process.execPath, [CLI_PATH, "generate", "--quiet"], options);
  const child = spawn(process.execPath, [CLI_PATH, "generate", "--watch"], options);
  onTestFinished(() => void child.kill());
  let output = "";
  child.stdout.on("data", (data) => (output += data));
  const printed = (pattern) => vi.waitFor(() => expect(output).toMatch(pattern), { timeout: 30_000, interval: 25 });
  await printed(/^Up to date.*Watching/s);
  project.write({ "schemas/tag.json": project.read("schemas/tag.json") });
  await printed(/Watching.*Up to date/s);
  project.write({ "outside/size.json": object({ width: string }) });
  await printed(/update {2}generated\/flow\/SizeType/);
});

test("--watch sees folders come and go, and its own log starts no run", async () => {
  const project = projectWith({ "modelwright.config.json": { schemas: "api/v1.0/schemas" } });
  const log = fs.openSync(project.at("log.json"), "w");
  const child = spawn(process.execPath, [CLI_PATH, "generate", "--watch", "--json"], {
    cwd: project.root,
    env: cliEnvironment(),
    stdio: ["ignore", log, log],
  });
  onTestFinished(() => void child.kill());
  const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 25 });
  const runs = () => project.read("log.json").split("\n").length - 1;
  await eventually(() => expect(runs()).toBeGreaterThan(0));
  await setTimeout(200);
  expect(runs()).toBe(1);

  for (const folder of ["api", "api/v1.0"]) {
    const before = runs();
    fs.mkdirSync(project.at(folder));
    await eventually(() => expect(runs()).toBeGreaterThan(before));
  }
  project.write({ "api/v1.0/schemas/a.b/tag.json": object({}) });
  await eventually(() => expect(project.list("generated")).toContain("objc/Tag.h"));
  fs.renameSync(project.at("api/v1.0/schemas/a.b"), project.at("api/.gone"));
  await eventually(() => expect(project.list("generated")).not.toContain("objc/Tag.h"));
});
