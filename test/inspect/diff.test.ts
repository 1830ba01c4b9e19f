import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { diffProject } from "../../generators/inspect/diff-project.ts";
import { openWorkspace } from "../../generators/pipeline/workspace.ts";
import { projectWith } from "../support/project.ts";

const string = { type: "string" };
const pin = (properties) => ({ properties: { id: string, ...properties } });

/** A repository with these files in its one commit. `prepare` runs before that commit. */
function committed(files, prepare = () => {}) {
  const project = projectWith(files);
  const settings = [
    "user.name=Test",
    "user.email=test@example.com",
    "commit.gpgsign=false",
    "protocol.file.allow=always",
  ];
  const git = (...args) =>
    execFileSync("git", [...settings.flatMap((each) => ["-c", each]), ...args], { cwd: project.root, stdio: "pipe" });
  git("init");
  prepare({ ...project, git });
  git("add", "-A");
  git("commit", "-m", "Start");
  const diff = (folder = ".", revision = "HEAD") =>
    diffProject(openWorkspace({ cwd: project.at(folder) }).value, revision);
  return { ...project, git, diff, messages: (folder) => diff(folder).value.map(({ message }) => message) };
}

test("diff passes safe changes, holds breaking ones, and agrees with edit-model", () => {
  const { run, write } = committed({
    "schemas/pin.json": pin({ note: string, state: { enum: ["new"] } }),
    "schemas/board.json": { properties: { pins: { items: { $ref: "pin.json" } } } },
  });
  expect(run("diff", "HEAD")).toMatchObject({ status: 0, stdout: "No changes.\n" });
  write({ "schemas/pin.json": pin({ note: string, state: { enum: ["new", "sold"] } }), "schemas/user.json": pin() });
  expect(run("diff", "HEAD")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("2 changes, none breaking."),
  });

  write({ "a.json": { model: "pin", edits: [{ change: { name: "note", maxLength: 9 } }] } });
  const message = "the rules of pin.note tighten from (none) to (at most 9 characters)";
  expect(run("edit-model", "--answers", "a.json").stderr).toContain(
    `${message}, which breaks stored archives and shipped apps`,
  );
  expect(run("diff", "HEAD")).toEqual({
    status: 1,
    stderr: "",
    stdout: `schemas/pin.json
  breaking  ${message}
            Breaks stored archives and shipped apps. It affects pin and board.
  safe      pin.state gains the case sold
            Lenient parsing in shipped apps keeps the new values; strict parsing refuses them.
schemas/user.json
  safe      user is new

3 changes, 1 breaking.
`,
  });
  const json = run("diff", "HEAD", "--json");
  expect([json.status, JSON.parse(json.stdout).changes[0]]).toEqual([
    1,
    { message, path: "schemas/pin.json", breaks: ["stored archives", "shipped apps"], affects: ["pin", "board"] },
  ]);
});

test("a project in a subfolder is read with the config, the folder and the outside files that it had", () => {
  const ref = { $ref: "../../common/größe 1.json" };
  const { write, remove, diff } = committed({
    "my app/modelwright.config.json": { schemas: "old", targets: { objc: {}, java: {} } },
    "my app/old/pin.json": pin({ size: ref }),
    "my app/old/gone.json": { properties: { a: string } },
    "common/größe 1.json": { title: "size", properties: { w: string, h: string } },
    "schemas/other.json": pin(),
  });
  remove("my app/old");
  write({
    "my app/modelwright.config.json": { schemas: "new", targets: { objc: { classPrefix: "PIN" } } },
    "my app/new/pin.json": pin({ size: ref }),
    "common/größe 1.json": { title: "size", properties: { w: string } },
  });
  expect(
    diff("my app/new")
      .value.map(({ message, breaks }) => `${message}: ${breaks}`)
      .sort(),
  ).toEqual([
    expect.stringMatching(/^"classPrefix" of Objective-C .* to PIN, so \w+ becomes PIN\w+: callers,stored archives$/),
    "Java is no longer generated: callers",
    "gone is deleted: callers,stored archives",
    "pin moves here from old/pin.json: ",
    "size.h is removed: callers,stored archives",
  ]);
});

test("schemas behind a link, and in a submodule, are compared too", () => {
  const api = committed({ "v1/pin.json": pin({ note: string }) });
  const app = committed({}, ({ git, at }) => {
    git("submodule", "add", api.root, "api");
    fs.symlinkSync("api/v1", at("schemas"));
  });
  expect(app.messages()).toEqual([]);
  app.write({ "api/v1/pin.json": pin() });
  expect(app.messages()).toEqual(["pin.note is removed"]);
});

test("what cannot be compared is said, and never passes in silence", () => {
  const { diff, write, remove } = committed({ "schemas/pin.json": '{ "type": ', "app/modelwright.config.json": {} });
  const said = (...args) => {
    const { ok, diagnostics } = diff(...args);
    return [ok, ...diagnostics.map(({ severity, path, message }) => `${severity} ${path ?? message}`)];
  };
  expect(said()).toEqual([false, "warning <HEAD>/schemas/pin.json", "error schemas/pin.json"]);
  write({ "schemas/pin.json": pin() });
  expect(said()).toEqual([true, "warning <HEAD>/schemas/pin.json"]);
  expect(said("app")).toEqual([true, "warning HEAD has no schemas in schemas, so every model is new"]);
  expect(said(".", "--all")).toEqual([false, 'error git knows no revision "--all"']);
  remove(".git");
  expect(said()).toEqual([false, expect.stringContaining('error cannot read the revision "HEAD"')]);
});
