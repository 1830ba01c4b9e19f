import { execFileSync } from "node:child_process";
import path from "node:path";
import fs from "fs-extra";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { planGenerateCommand } from "../../../generators/pipeline/memory/generate.ts";
import { carryOut } from "../../../generators/pipeline/plan-to-disk.ts";
import { cliEnvironment, REPOSITORY } from "../../support/cli.ts";
import { readTree, tempFolder, writeFiles } from "../../support/folders.ts";
import { object, ref, string } from "../../support/outline.ts";
import { PIN_AND_USER, projectWith } from "../../support/project.ts";

const FILES = { ...PIN_AND_USER, "modelwright.config.json": { targets: { flow: {} } } };

let cache: string;
beforeEach(() => {
  cache = tempFolder();
  vi.stubEnv("MODELWRIGHT_CACHE_DIR", cache);
});
afterEach(() => vi.unstubAllEnvs());

async function run({ root }, options = {}, named = []) {
  const progress = vi.fn();
  const result = carryOut(await planGenerateCommand({ cwd: root, ...options }, named, { progress }), options);
  return { ...result, rendered: progress.mock.calls.length > 0 };
}

test("with nothing changed, nothing is rendered, and the warnings are given again", async () => {
  const project = projectWith({ ...FILES, "schemas/odd.json": object({ a: { type: "string", default: 1 } }) });
  const { diagnostics, changes } = await run(project);
  expect(diagnostics).toMatchObject([{ severity: "warning" }]);
  for (const _ of [1, 2])
    expect(await run(project)).toMatchObject({ rendered: false, unchanged: changes.length, diagnostics });
});

test("other flags or schemas make another run, and a check or a dry run leaves no memory", async () => {
  const project = projectWith(FILES);
  for (const options of [{ check: true }, { dryRun: true }]) await run(project, options);
  expect(readTree(cache)).toEqual({});
  await run(project);
  for (const options of [{ check: true }, { lang: ["typescript"] }, { out: "build" }])
    expect((await run(project, options)).rendered).toBe(true);
  expect([(await run(project, {}, ["user"])).rendered, (await run(project, {}, ["user"])).rendered]).toEqual([
    true,
    false,
  ]);
});

test("a file that a reference would now reach first is seen", async () => {
  const project = projectWith({
    ...FILES,
    "lib/a.json": object({ by: ref("user.json") }),
    "schemas/b.json": object({ a: ref("../lib/a.json") }),
  });
  expect((await run(project)).ok).toBe(true);
  project.write({ "lib/user.json": object({ other: string }, { title: "other" }) });
  await run(project);
  expect(project.read("generated/flow/AType.js")).toContain("OtherType");
});

test("a schema that is saved, or added, while a run writes is seen by the next", async () => {
  for (const name of ["user", "tag"]) {
    const project = projectWith(FILES);
    const planned = await planGenerateCommand({ cwd: project.root }, []);
    project.write({ [`schemas/${name}.json`]: object({ late: string }, { title: name }) });
    carryOut(planned, {});
    expect((await run(project)).changes).toHaveLength(1);
  }
});

test("a template that looks beyond its variables is rendered every time", async () => {
  const project = projectWith({
    ...FILES,
    "modelwright.config.json": { templates: "t", targets: { flow: {} } },
    "t/flow/partials/object.ejs": "<%# edition 2 -%>\n// <%= process.env.BUILD_NUMBER %>\n",
  });
  for (const number of ["1", "2"]) {
    vi.stubEnv("BUILD_NUMBER", number);
    await run(project);
    expect(project.read("generated/flow/PinType.js")).toContain(`// ${number}`);
  }
});

test.each([
  ["emptied", (file) => fs.writeFileSync(file, "")],
  ["cut short", (file) => fs.truncateSync(file, fs.statSync(file).size - 3)],
  [
    "altered",
    (file) => fs.writeFileSync(file, fs.readFileSync(file, "latin1").replace('"files":3', '"files":9'), "latin1"),
  ],
  ["made a folder", (file) => [fs.removeSync(file), fs.outputFileSync(path.join(file, "a"), "")]],
  ["deleted", () => fs.removeSync(cache)],
])("a memory that is %s is made again", async (_, damage) => {
  const project = projectWith(FILES);
  const { changes } = await run(project);
  damage(
    path.join(
      cache,
      Object.keys(readTree(cache)).find((name) => name.endsWith(".run")),
    ),
  );
  for (const rendered of [true, false])
    expect(await run(project)).toMatchObject({ ok: true, rendered, unchanged: changes.length });
});

test("it stays out of commits even inside a repository, is kept small, and need not be writable", async () => {
  const project = projectWith(FILES);
  vi.stubEnv("MODELWRIGHT_CACHE_DIR", project.at("cache"));
  await run(project);
  const git = (...args) => execFileSync("git", args, { cwd: project.root, encoding: "utf8", stdio: "pipe" });
  git("init");
  expect(git("status", "--short")).not.toContain("cache");
  for (let index = 0; index < 120; index++) project.write({ [`cache/runs/${10_000_000 + index}.run`]: "" });
  await run(project, { out: "build" });
  expect(project.list("cache").length).toBeLessThan(60);
  vi.stubEnv("MODELWRIGHT_CACHE_DIR", project.at("schemas/pin.json"));
  expect(await run(project)).toMatchObject({ ok: true, diagnostics: [] });
});

test("a change to our own build or templates is seen", () => {
  const installed = writeFiles(tempFolder(), { "package.json": { version: "1.0.0" } });
  for (const name of ["dist", "templates/flow"])
    fs.copySync(path.join(REPOSITORY, name), path.join(installed, name), {
      filter: (file) => !file.includes(".cache"),
    });
  const project = projectWith(FILES);
  const afterChanging = (file, change) => {
    writeFiles(installed, { [file]: change(fs.readFileSync(path.join(installed, file), "utf8")) });
    execFileSync(process.execPath, [path.join(installed, "dist/cli.cjs"), "generate", "--force"], {
      cwd: project.root,
      env: cliEnvironment(),
    });
    return project.read("generated/flow/PinType.js");
  };
  expect(afterChanging("package.json", (text) => text)).toContain("Do not edit");
  expect(afterChanging("templates/flow/types.ejs", (text) => `${text}// new\n`)).toContain("// new");
  expect(afterChanging("dist/generate.cjs", (text) => text.replaceAll("Do not edit", "Do not EDIT"))).toContain(
    "Do not EDIT",
  );
});
