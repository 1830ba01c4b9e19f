import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { runCli } from "../support/cli.ts";
import { readTree, tempFolder, writeFiles } from "../support/folders.ts";

const fixture = (name) => path.join(import.meta.dirname, "../fixtures/answers", name);
const fromInput = (command, input, cwd, ...more) => runCli([command, "--answers", "-", ...more], { cwd, input });

test("the first release's answers files still apply", () => {
  const cwd = tempFolder();
  expect(runCli(["new-model", "--answers", fixture("new-models.yaml")], { cwd })).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect(runCli(["new-model", "--answers", fixture("new-models.yaml")], { cwd }).stdout).toContain("Up to date");
  const { status, stderr } = runCli(["edit-model", "--answers", fixture("edits.yaml")], { cwd });
  expect([status, stderr]).toEqual([0, expect.stringContaining("warning: post.pinned is removed")]);
  expect(fs.readdirSync(path.join(cwd, "schemas"))).toEqual(["board.json", "entity.json", "post.json", "user.json"]);
  const { properties, required } = JSON.parse(readTree(cwd)["schemas/post.json"]);
  expect(Object.keys(properties).join(" ")).toBe(
    "img_url caption note attribution tags status stock sizes views labels place tint",
  );
  expect(required).toEqual(["note"]);
  expect(properties).toMatchObject({
    note: { type: "array" },
    attribution: { anyOf: [{ $ref: "user.json" }, { format: "uri" }], "x-discriminator": "kind" },
    status: { enum: ["other", "new", "archived", "accepted"], default: "other" },
    stock: { enum: [1, 3], "x-enum-descriptions": ["", "None left"] },
    sizes: { items: { enum: ["s"], "x-enum-varnames": ["small"] } },
    place: { properties: { lng: { type: "number" } } },
  });
});

test("every mistake is reported in one run, in order, and nothing is written", () => {
  const answers =
    "- name: ok\n- name: pin\n  extends: okk\n  fields:\n    - { name: a, type: strng, requird: true }\n    - { name: b, type: 5 }\n";
  const cwd = writeFiles(tempFolder(), { "a.yaml": answers });
  const { status, stderr } = runCli(["new-model", "--answers", "a.yaml"], { cwd });
  expect(status).toBe(1);
  expect(stderr.match(/^a\.yaml:\d+:\d+(?=: error)/gm)).toEqual([
    "a.yaml:3:12",
    "a.yaml:5:24",
    "a.yaml:5:31",
    "a.yaml:6:24",
  ]);
  expect(readTree(cwd)).toEqual({ "a.yaml": answers });
});

test.each([
  ["UTF-16 with a mark", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
])("%s is read in answers, and kept in a schema", (_, encode) => {
  const schema = '{\r\n  "description": "Größe",\r\n  "properties": { "a": {} }\r\n}';
  const answers = '{"model": "pin", "edits": [{"rename": {"from": "a", "to": "é"}},], /* mine */}';
  const cwd = writeFiles(tempFolder(), { "schemas/pin.json": encode(schema), "my édits.json": encode(answers) });
  expect(runCli(["edit-model", "--answers", "my édits.json"], { cwd }).status).toBe(0);
  expect(fs.readFileSync(path.join(cwd, "schemas/pin.json"))).toEqual(encode(schema.replace('"a"', '"é"')));
});

test("a dry run writes nothing", () => {
  const cwd = tempFolder();
  expect(fromInput("new-model", "{ name: pin }", cwd, "--dry-run").stdout).toContain("create  schemas/pin.json");
  expect(readTree(cwd)).toEqual({});
});

test("a slow pipe is waited for, though it does not block", () => {
  // Node makes a pipe non-blocking once it opens it as a stream.
  const cwd = writeFiles(tempFolder(), { "open.cjs": "process.stdin;" });
  const through = ["sh", "-c", '(printf "name: "; sleep 1; echo pin) | "$@"', "sh"];
  const env = { NODE_OPTIONS: "--require ./open.cjs" };
  expect(runCli(["new-model", "--answers", "-"], { cwd, env, through }).stdout).toContain("schemas/pin.json");
});

test("old warnings about other files are left to generate", () => {
  const cwd = writeFiles(tempFolder(), { "schemas/payload.json": { id: 1 } });
  expect(fromInput("new-model", "name: pin", cwd)).toMatchObject({ status: 0, stderr: "" });
  expect(runCli(["generate"], { cwd }).stderr).toContain("skipped");
});

test.each(["new-model", "edit-model"])("%s with no terminal and no answers exits 2", (command) => {
  expect(runCli([command], { cwd: tempFolder() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--answers"),
  });
});
