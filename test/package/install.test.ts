import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { Ajv } from "ajv";
import { beforeAll, describe, expect, test } from "vitest";
import { cliEnvironment, REPOSITORY } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/folders.ts";
import { openTerminal } from "../support/terminal.ts";

const ANSWERS = "name: pin\nfields:\n  - { name: note, type: string }\n";
const env = Object.fromEntries(
  Object.entries(cliEnvironment()).filter(([name]) => !/^npm_(package|lifecycle|config_local)|^INIT_CWD$/.test(name)),
);
// Unlike the command, npm may need the extra certificates.
const installEnv = { ...process.env, ...env };
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env: installEnv, encoding: "utf8", stdio: "pipe" });

/** A repository of the working tree, so that building the package does not disturb the other tests' dist/. */
let checkout: string;
beforeAll(() => {
  checkout = tempFolder();
  for (const file of run(REPOSITORY, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split(
    "\0",
  )) {
    if (file && fs.existsSync(path.join(REPOSITORY, file)))
      fs.cpSync(path.join(REPOSITORY, file), path.join(checkout, file));
  }
  run(checkout, "git", "init");
  run(checkout, "git", "add", ".");
  run(
    checkout,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-m",
    "all",
  );
  fs.symlinkSync(path.join(REPOSITORY, "node_modules"), path.join(checkout, "node_modules"));
});

function installed(source) {
  const root = writeFiles(tempFolder(), { "package.json": { name: "app", type: "module", scripts: { start: "app" } } });
  const flags = ["--prefer-offline", "--no-audit", "--save-dev", "--allow-git=root"];
  const { status, stderr } = spawnSync("npm", ["install", ...flags, source], {
    cwd: root,
    env: installEnv,
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  // npm 11 and 12 name each package that has a script for them to run.
  expect(stderr).not.toMatch(/warn.*modelwright@/);
  run(root, "npx", "--no", "modelwright", "init");
  return root;
}

function tarball() {
  run(checkout, "npm", "pack");
  return path.join(
    checkout,
    fs.readdirSync(checkout).find((name) => name.endsWith(".tgz")),
  );
}

describe.each([
  ["a tarball", tarball],
  ["a git URL", () => `git+${pathToFileURL(checkout)}`],
])("installed from %s", (_, source) => {
  let root: string;
  beforeAll(() => {
    root = installed(source());
  });
  const exists = (file) => fs.existsSync(path.join(root, file));

  test("brings no development dependencies, and keeps the project's scripts", () => {
    expect(["typescript", "esbuild", "vitest", "flow-bin"].filter((name) => exists(`node_modules/${name}`))).toEqual(
      [],
    );
    expect(JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8")).scripts.start).toBe("app");
  });

  test("npm run new-model works by answers", () => {
    writeFiles(root, { "pin.yaml": ANSWERS });
    run(root, "npm", "run", "new-model", "--", "--answers", "pin.yaml");
    expect(["schemas/pin.json", "generated/objc/Pin.m", "generated/flow/PinType.js"].filter(exists)).toHaveLength(3);
  });

  test("npm run new-model works by prompts", async () => {
    const npm = fs.realpathSync(run(root, "sh", "-c", "command -v npm").trim());
    const terminal = openTerminal(["run", "new-model"], { cwd: root, script: process.env.npm_execpath ?? npm });
    await terminal.answers(
      ["Model name", "tag"],
      ["Description"],
      ["Parent"],
      ["New field", "label"],
      ["Type"],
      ["Required"],
    );
    await terminal.answers(["New field"], ["Save?"]);
    expect(await terminal.exit()).toBe(0);
    expect(fs.readFileSync(path.join(root, "generated/objc/Tag.h"), "utf8")).toContain("*label;");
  });

  test("the library is typed, and neither prints nor exits", () => {
    const use = `import { applyAnswers, generate, type RunResult } from "modelwright";
      const made: RunResult = await applyAnswers({ name: "board", fields: [{ name: "cover", type: "pin" }] });
      const checked = await generate({ check: true, lang: ["java"] });
      // @ts-expect-error
      await generate({ schemas: 1, dryRun: true }).catch(() => {});
      export const outcome = [made.written, checked.ok, checked.changes[0]?.action];`;
    writeFiles(root, { "use.ts": use, "print.js": 'console.log((await import("./use.js")).outcome.join())' });
    run(
      root,
      path.join(REPOSITORY, "node_modules/.bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "use.ts",
    );
    expect(spawnSync(process.execPath, ["print.js"], { cwd: root, env, encoding: "utf8" })).toMatchObject({
      status: 0,
      stdout: "true,false,create\n",
      stderr: "",
    });
  });

  test("plop.load finds the generators", async () => {
    writeFiles(root, { "plopfile.js": 'export default async (plop) => { await plop.load("modelwright/plop"); };' });
    const terminal = openTerminal(["new-model"], { cwd: root, script: path.join(root, "node_modules/.bin/plop") });
    await terminal.answers(["Model name", "badge"], ["Description"], ["Parent"], ["New field"], ["Save?"]);
    expect(await terminal.exit()).toBe(0);
    expect(exists("generated/objc/Badge.m")).toBe(true);
  });

  test("the config leads editors to its JSON Schema, and one for answers is beside it", () => {
    const read = (file) => JSON.parse(fs.readFileSync(path.join(root, file), "utf8"));
    const config = read("modelwright.config.json");
    const ajv = new Ajv({ strict: false });
    expect(ajv.validate(read(config.$schema), config)).toBe(true);
    expect(ajv.validate(read("node_modules/modelwright/dist/answers.schema.json"), { name: "a", feilds: [] })).toBe(
      false,
    );
  });
});
