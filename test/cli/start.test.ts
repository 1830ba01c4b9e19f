import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cliEnvironment, REPOSITORY, runCli } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/folders.ts";
import { projectWith } from "../support/project.ts";

test("a run loads no package, and only the parts that it uses", () => {
  const cwd = writeFiles(tempFolder(), {
    "list.cjs": `const fs = require("fs"), read = fs.readFileSync, files = [];
      fs.readFileSync = (file, ...rest) => (files.push(file), read(file, ...rest));
      process.on("exit", () => console.error(files.join("\\n")));`,
  });
  const loadedBy = (args, input) => {
    const { stderr } = runCli(args, { cwd, input, env: { NODE_OPTIONS: "--require ./list.cjs" } });
    return [...new Set(stderr.match(/(?<=dist\/)[\w-]+(?=\.cjs)|node_modules\/[^/]+(?=.*js$)/gm))];
  };
  expect(loadedBy(["new-model", "--answers", "-"], '{ "name": "pin" }').join()).toMatch(
    /^cli,program(?!.*(?:inquirer|node_modules))/,
  );
  expect(loadedBy(["generate"], "")).toEqual(["cli", "generate", "templates"]);
  expect(loadedBy(["generate"], "")).toEqual(["cli", "generate"]);
  writeFiles(cwd, { "schemas/tag.yaml": "type: &kind object\nproperties: { ? a : { type: *kind } }\n" });
  expect(loadedBy(["generate"], "")).toContainEqual(expect.stringContaining("yaml"));
});

test("a code cache that is damaged in any way is passed over and made again", () => {
  const installed = writeFiles(tempFolder(), { "package.json": { version: "1.0.0" } });
  const filter = (file) => !file.includes(".cache");
  for (const name of ["dist", "templates"])
    fs.cpSync(path.join(REPOSITORY, name), path.join(installed, name), { recursive: true, filter });
  const dist = (name) => path.join(installed, "dist", name);
  const options = { cwd: projectWith().root, env: cliEnvironment(), encoding: "utf8" } as const;
  const run = () => spawnSync(process.execPath, [dist("cli.cjs"), "generate", "--dry-run"], options);
  const { stdout } = run();
  const cache = dist(fs.readdirSync(dist(".")).find((name) => /^program.*cache$/.test(name)));
  const sound = fs.readFileSync(cache);
  // A sound one is used, and so not written again.
  const { ino } = fs.statSync(cache);
  expect(run().stderr).toBe("");
  expect(fs.statSync(cache).ino).toBe(ino);
  const damaged = [Buffer.alloc(0), sound.subarray(0, sound.length / 2), Buffer.from(sound).fill(0xff, 5000, 9000)];
  for (const bytes of damaged) {
    fs.writeFileSync(cache, bytes);
    expect(run()).toMatchObject({ status: 0, stdout, stderr: "" });
    expect(fs.readFileSync(cache).equals(bytes)).toBe(false);
  }

  // V8 itself would take the old code for a program of the same length.
  fs.writeFileSync(
    dist("generate.cjs"),
    fs.readFileSync(dist("generate.cjs"), "utf8").replaceAll("was written", "was WRITTEN"),
  );
  expect(run().stdout).toContain("Nothing was WRITTEN");

  fs.rmSync(cache);
  fs.mkdirSync(cache);
  expect(run()).toMatchObject({ status: 0, stderr: "" });
  expect(fs.readdirSync(dist(".")).filter((name) => /\.cache./.test(name))).toEqual([]);
});
