import { expect, test } from "vitest";
import { generate } from "../../generators/index.ts";
import { TARGETS } from "../../generators/targets/registry.ts";
import { generatedProject, PIN_AND_USER, projectWith } from "../support/project.ts";
import { SHOP } from "../targets/shop.ts";

const OVERRIDDEN = { ...PIN_AND_USER, "modelwright.config.json": { templates: "mine", targets: { flow: {} } } };
const TEMPLATE = "mine/flow/types.ejs";

test("ejected templates give the same output, and override file by file once changed", () => {
  const project = generatedProject();
  expect(project.run("eject", "flow").status).toBe(0);
  expect(project.run("generate", "--check").status).toBe(0);
  const kept = project.list("templates").find((file) => file === "flow/runtime.ejs");
  expect(project.list("templates")).toContain("javascript/core.ejs");
  for (const file of project.list("templates")) if (file !== kept) project.remove(`templates/${file}`);
  project.write({ [`templates/${kept}`]: '// <%= "<ours> & more" %>\r\n' });
  expect(JSON.parse(project.run("generate", "--json").stdout).changes).toEqual([
    { action: "update", path: "generated/flow/runtime.flow.js" },
  ]);
  expect(project.read("generated/flow/runtime.flow.js")).toMatch(/^\/\/ @generated.*\n.*\n\/\/ <ours> & more\n$/);
  expect(project.run("eject", "flow")).toMatchObject({ status: 1, stderr: expect.stringContaining("--force") });
});

test("the command's precompiled templates give what EJS gives", async () => {
  const targets = Object.fromEntries(
    TARGETS.map(({ name, options }) => [name, "runtime" in options ? { runtime: true } : {}]),
  );
  const schemas = Object.entries(SHOP).map(([name, schema]) => [`schemas/${name}`, schema]);
  const project = generatedProject({
    ...Object.fromEntries(schemas),
    "modelwright.config.json": { rules: true, targets },
  });
  expect(await generate({ cwd: project.root, check: true })).toMatchObject({ ok: true, changes: [] });
});

test.each([
  ["an unknown variable", "a\n\n<%= nothing %>\n", TEMPLATE, 3, "nothing is not defined"],
  ["bad JavaScript", "a\n<% let b = 1 %>\nc\n<%= b +* 2 %>\nd\n", TEMPLATE, 4, "Unexpected token"],
  ["an open tag", "a\n<%= 1\nb <%= 2 %>\n", TEMPLATE, 2, "never closed"],
  ["a missing partial", 'a\n<%- include("absent") %>\n', TEMPLATE, 2, 'no template "absent"'],
  [
    "a fault in a partial",
    '<%- include("part", { a: null }) %>',
    "mine/flow/part.ejs",
    2,
    "Cannot read properties of null",
  ],
])("%s names its template and line, and nothing is written", async (_, text, path, line, message) => {
  const project = projectWith({ ...OVERRIDDEN, [TEMPLATE]: text, "mine/flow/part.ejs": "x\n<%= a.b %>\n" });
  const before = project.list();
  const { diagnostics } = await generate({ cwd: project.root });
  expect(diagnostics).toMatchObject([{ severity: "error", path, line, message: expect.stringContaining(message) }]);
  expect(project.list()).toEqual(before);
});

test("a templates folder that is missing is an error, not a silent return to the built-in ones", async () => {
  const { diagnostics } = await generate({ cwd: projectWith(OVERRIDDEN).root });
  expect(diagnostics).toMatchObject([{ severity: "error", path: "mine" }]);
});
