import { execFileSync, spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { generate } from "../../generators/index.ts";
import { readHeader, withHeader } from "../../generators/project/header.ts";
import { object, string } from "../support/outline.ts";
import { projectWith } from "../support/project.ts";

const FIELDS = Object.fromEntries([..."bcdefghijk"].map((key) => [key, string]));
const pin = (before = {}, after = {}) => ({ "schemas/pin.json": object({ ...before, ...FIELDS, ...after }) });
const GIT = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];

/** Two branches have each added a field, and git has merged the schema but not the generated files. */
async function merged(style) {
  const project = projectWith({});
  const git = (...args) => execFileSync("git", [...GIT, ...args], { cwd: project.root, stdio: "pipe" });
  const commit = async (files) => {
    project.write(files);
    await generate({ cwd: project.root });
    git("add", ".");
    git("commit", "-m", "change");
  };
  git("init", "-b", "main");
  await commit(pin());
  git("checkout", "-b", "other");
  await commit(pin({ a: string }));
  git("checkout", "main");
  await commit(pin({}, { z: string }));
  spawnSync("git", [...GIT, "-c", `merge.conflictStyle=${style}`, "merge", "other"], { cwd: project.root });
  expect(project.read("generated/flow/PinType.js")).toContain("<<<<<<<");
  return project;
}

async function expectRegenerated(project) {
  const fresh = projectWith(pin({ a: string }, { z: string }));
  await generate({ cwd: fresh.root });
  expect((await generate({ cwd: project.root, check: true })).ok).toBe(false);
  expect(await generate({ cwd: project.root })).toMatchObject({ ok: true, diagnostics: [] });
  expect(project.tree("generated")).toEqual(fresh.tree("generated"));
}

test.each(["merge", "diff3"])("a generated file with git's %s markers is generated again", async (style) => {
  await expectRegenerated(await merged(style));
});

test("so is one where someone picked either checksum", async () => {
  const project = await merged("merge");
  const file = "generated/flow/PinType.js";
  project.write({ [file]: project.read(file).replace(/<{7}.*\n(.*\n)={7}\n.*\n>{7}.*\n/, "$1") });
  await expectRegenerated(project);
});

test("markers do not make the user's own file ours, and do not keep a deleted model's", async () => {
  const project = await merged("merge");
  const mine = "<<<<<<< HEAD\n// mine\n=======\n// theirs\n>>>>>>> other\n";
  project.remove("schemas/pin.json");
  project.write({ "schemas/tag.json": object({}), "generated/flow/TagType.js": mine });
  const { changes } = await generate({ cwd: project.root, lang: ["flow"] });
  expect(changes).toEqual([
    { action: "update", path: "generated/flow/TagType.js", conflict: "not-generated" },
    { action: "delete", path: "generated/flow/PinType.js" },
  ]);
});

test("a header goes below a file's first line, in its kind of comment, and covers that line", () => {
  const origin = { target: "objc", schemaPath: undefined, project: "../a b" };
  const text = withHeader("end\n", origin, { comment: "#", firstLine: "# encoding: utf-8" }).toString();
  expect(text).toMatch(/^# encoding: utf-8\n# @generated.*\n# objc checksum.*\nend\n$/);
  expect(readHeader(text)).toMatchObject({ ...origin, isEdited: false });
  expect(readHeader(text.replace("utf-8", "ascii"))?.isEdited).toBe(true);
});
