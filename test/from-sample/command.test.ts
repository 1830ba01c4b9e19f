import { expect, test } from "vitest";
import { runCli } from "../support/cli.ts";
import { roundTripObjc } from "../support/objc.ts";
import { generatedProject, PIN_AND_USER, projectWith } from "../support/project.ts";
import { openTerminal } from "../support/terminal.ts";

const FIRST = { id: 1, at: "2024-02-29T12:30:00Z", user: { home: "https://example.com/", bio: null }, tags: ["a"] };
const SECOND = { id: 2, at: "2024-03-01T00:00:00Z", user: { home: "https://example.com/b", bio: "Hi" }, score: 0.5 };
const SAMPLES = { "post.1.json": FIRST, "post.2.json": Buffer.from(`\ufeff${JSON.stringify([SECOND])}`, "utf16le") };
const FROM = ["new-model", "--from", "post.1.json", "post.2.json"];

test("--yes gives classes that read the samples back, beside a model whose name it would have taken", () => {
  const project = generatedProject({ ...PIN_AND_USER, ...SAMPLES });
  const user = project.read("schemas/user.json");
  expect(project.run(...FROM, "--yes", "--force")).toMatchObject({ status: 0, stderr: "" });
  expect(project.list("schemas")).toEqual(["pin.json", "post.json", "post_user.json", "user.json"]);
  expect(project.read("schemas/user.json")).toBe(user);
  const trips = [FIRST, SECOND].map((payload) => ({ className: "Post", payload }));
  expect(roundTripObjc(project.tree("generated/objc"), trips)).toEqual([{ json: FIRST }, { json: SECOND }]);
  expect(project.run(...FROM, "--yes").stdout).toContain("Up to date");
});

test("on a terminal it opens the review", async () => {
  const project = projectWith(SAMPLES);
  const terminal = openTerminal(FROM, { cwd: project.root });
  await terminal.question("Save?");
  expect(terminal.text()).toMatch(/at +date-time +required/);
  expect(project.list()).toEqual(Object.keys(SAMPLES));
  await terminal.answer("Save?");
  expect(await terminal.exit()).toBe(0);
  expect(project.list("schemas")).toEqual(["post.json", "user.json"]);
});

test("a sample can come from standard input, and its answers can be saved", () => {
  const project = projectWith({});
  const args = ["new-model", "post", "--from", "-", "--yes", "--save-answers", "post.yaml"];
  expect(runCli(args, { cwd: project.root, input: JSON.stringify(FIRST) }).status).toBe(0);
  expect(project.run("new-model", "--answers", "post.yaml").stdout).toContain("Up to date");
});

test.each([
  [FROM, 2, "--yes"],
  [["new-model", "--from", "list.json", "--yes"], 1, "list.json:3:3: error: a sample must be an object, not a number"],
  [["new-model", "--from", "absent.json", "--yes"], 1, "absent.json: error: cannot read it"],
  [["new-model", "../post", "--from", "post.1.json", "--yes"], 1, "must stay in the schemas folder"],
])("%j exits %i", (args, status, message) => {
  const project = projectWith({ ...SAMPLES, "list.json": [{}, 1] });
  expect(project.run(...args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(project.list()).toHaveLength(3);
});
