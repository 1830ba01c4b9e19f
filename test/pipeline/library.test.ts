import { expect, test } from "vitest";
import { applyAnswers, generate } from "../../generators/index.ts";
import { projectWith } from "../support/project.ts";

test("applies answers, and plans without writing in a dry run", async () => {
  const { root: cwd, list } = projectWith({});
  const planned = await applyAnswers({ name: "pin" }, { cwd, lang: ["flow"], dryRun: true });
  expect([planned.ok, planned.written, list()]).toEqual([true, false, []]);
  expect(await applyAnswers({ name: "pin" }, { cwd, lang: ["flow"] })).toEqual({ ...planned, written: true });
  expect(planned.changes.map(({ path }) => path).sort()).toEqual(list());
});

test.each([
  [() => generate({ lang: ["jav"] }), 'unknown target "jav"'],
  [(cwd) => applyAnswers(undefined, { cwd }), "null"],
  [(cwd) => applyAnswers({ name: "a", fields: [{ name: "b", type: "strng" }] }, { cwd }), "strng"],
])("bad input comes back as a diagnostic %#", async (call, message) => {
  expect(await call(projectWith({}).root)).toMatchObject({
    ok: false,
    diagnostics: [{ message: expect.stringContaining(message) }],
  });
});

test.each([
  [
    "name: cell\nobjc: { mutable: true }\nfields:\n  - { name: a, type: string }\n  - { name: b, type: string, objc: { atomic: true, didSet: true } }",
    5,
  ],
  ["model: pin\nedits:\n  - remove: by\n  - change: { name: note, objc: { didSet: true } }", 4],
  ["- name: a\n- name: b\n  fields: [{ name: c, type: string }]\n  objc: { superclass: no such }", 2],
])("a fault that only a target finds is reported in the answers, not in unwritten text %#", (answers, line) => {
  const { stderr } = projectWith({ ...projectWith().tree(), "a.yaml": answers }).run(
    "new-model",
    "--answers",
    "a.yaml",
  );
  expect(stderr).toMatch(new RegExp(`^a.yaml:${line}:\\d+: error`));
});

test("a model named like a Windows device gets one warning", async () => {
  const { root } = projectWith({ "schemas/api.json": { $defs: { aux: { properties: { a: {} } } } } });
  const { ok, diagnostics } = await generate({ cwd: root, lang: ["objc", "java"] });
  expect([ok, diagnostics.map(({ message }) => message)]).toEqual([
    true,
    ["Windows cannot have a file called Aux, whatever its extension"],
  ]);
});
