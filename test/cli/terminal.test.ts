import fs from "fs-extra";
import { expect, test, vi } from "vitest";
import { createProgress } from "../../generators/cli/progress.ts";
import { object, ref, string } from "../support/outline.ts";
import { generatedProject, projectWith } from "../support/project.ts";
import { KEY, openTerminal } from "../support/terminal.ts";

function twoConflicts() {
  const project = generatedProject();
  project.write({
    "generated/objc/User.h": `${project.read("generated/objc/User.h")}// my line\n`,
    "generated/flow/UserType.js": "// my file\n",
    "schemas/user.json": object({ email: string }, { title: "user" }),
  });
  return { project, terminal: openTerminal(["generate"], { cwd: project.root }) };
}

test("each conflict shows its diff, and can be kept or overwritten", async () => {
  const { project, terminal } = twoConflicts();
  await terminal.answer("User.h", KEY.down);
  await terminal.answer("UserType.js");
  expect(await terminal.exit()).toBe(0);
  expect(terminal.text()).toMatch(/^-\/\/ my line.*^-\/\/ my file/ms);
  expect(project.read("generated/objc/User.h")).not.toContain("my line");
  expect(project.read("generated/flow/UserType.js")).toBe("// my file\n");
});

test.each([
  ["Stop", KEY.up + KEY.enter, 1],
  ["Escape", KEY.escape, 1],
  ["Ctrl-C", KEY.ctrlC, 130],
])("%s at a conflict writes nothing", async (_, keys, status) => {
  const { project, terminal } = twoConflicts();
  const before = project.tree();
  await terminal.question("User.h");
  terminal.press(keys);
  expect(await terminal.exit()).toBe(status);
  expect(project.tree()).toEqual(before);
});

test("progress shows on a terminal only after a second, and clears its line", () => {
  const written = [];
  const now = vi.spyOn(performance, "now").mockReturnValue(0);
  const stderr = vi
    .spyOn(process, "stderr", "get")
    .mockReturnValue({ isTTY: true, write: (text) => written.push(text) });
  const device = vi.spyOn(fs, "fstatSync").mockReturnValue({ isCharacterDevice: () => true });
  const progress = createProgress({});
  progress("Rendering", 1, 3);
  now.mockReturnValue(1001);
  progress("Rendering", 2, 3);
  progress("Rendering", 3, 3);
  const quiet = createProgress({ quiet: true });
  for (const spy of [now, stderr, device]) spy.mockRestore();
  expect([quiet, ...written]).toEqual([undefined, "\r\x1b[2KRendering 2 of 3 files", "\r\x1b[2K"]);
});

test("a schema that does not parse stops the prompts before their first question", async () => {
  const terminal = openTerminal(["new-model"], { cwd: projectWith({ "schemas/bad.json": "{" }).root });
  expect(await terminal.exit()).toBe(1);
  expect(terminal.text()).toMatch(/^schemas\/bad.json:1:2: error/);
});

test("a fault that answers can fix is told first, and then fixed", async () => {
  const project = projectWith({ "schemas/pin.json": object({ by: ref("user.json") }) });
  const terminal = openTerminal(["new-model", "user"], { cwd: project.root });
  await terminal.waitFor("Nothing can be saved unless");
  await terminal.answers(["Description"], ["Parent"], ["New field"], ["Save?"]);
  expect(await terminal.exit()).toBe(0);
});
