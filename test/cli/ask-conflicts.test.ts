import { expect, test } from "vitest";
import { object, string } from "../support/outline.ts";
import { generatedProject } from "../support/project.ts";
import { openTerminal } from "../support/terminal.ts";

test.each(["User.h", "User.m"])("keeping an edited %s keeps its other half too, and warns", async (name) => {
  const project = generatedProject();
  const file = `generated/objc/${name}`;
  project.write({
    [file]: `${project.read(file)}// mine\n`,
    "schemas/user.json": object({ email: string }, { title: "user" }),
  });
  const before = project.tree("generated/objc");
  const terminal = openTerminal(["generate"], { cwd: project.root });
  await terminal.waitFor("Keep User.h and User.m as they are");
  await terminal.answers([name]);
  expect(await terminal.exit()).toBe(0);
  expect(terminal.text()).toMatch(/User.h: warning: .*out of date.*User.m: warning/s);
  expect(project.tree("generated/objc")).toEqual(before);
  expect(project.read("generated/flow/UserType.js")).toContain("email");
  expect(project.run("generate").status).toBe(1);
});
