import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { generate } from "../../generators/index.ts";
import { object, string } from "../support/outline.ts";
import { projectWith } from "../support/project.ts";

const model = (title, fields = {}) => object(fields, { title });
const configFor = (out, target = "flow") => ({ targets: { [target]: { out } } });

/** Two projects in one repository, whose configs name the folder `models`. */
function twoProjects({ a = "apps/a", b = "apps/b", shared = "models", target = "flow" } = {}) {
  const repository = projectWith({ ".git/HEAD": "" });
  const out = (from) => path.relative(from, shared);
  repository.write({
    [`${a}/modelwright.config.json`]: configFor(out(a), target),
    [`${a}/schemas/pin.json`]: model("pin"),
    [`${b}/modelwright.config.json`]: configFor(out(b), target),
    [`${b}/schemas/tag.json`]: model("tag"),
  });
  const run = (project, options = {}) => generate({ cwd: repository.at(project), ...options });
  const types = () => repository.list(shared).filter((name) => name.endsWith("Type.js"));
  /** Leaves the headers as the first release wrote them. */
  const unmark = () => {
    for (const [name, text] of Object.entries(repository.tree(shared)))
      repository.write({ [`${shared}/${name}`]: text.replace(/, project: .*/, "") });
  };
  return { ...repository, a, b, run, types, unmark };
}

const LAYOUTS = [
  ["beside both", {}],
  ["inside one", { shared: "apps/a/generated" }],
  ["of a project that holds the other", { a: "." }],
  ["of a project that the other holds", { a: ".", shared: "apps/b/generated" }],
] as const;

test.each(LAYOUTS)("in a folder %s, each project removes only its own files", async (_, layout) => {
  const { a, b, run, types, remove, write } = twoProjects(layout);
  for (const project of [a, b]) await run(project);
  for (const project of [a, b])
    expect(await run(project, { check: true })).toMatchObject({ ok: true, diagnostics: [] });
  remove(`${b}/schemas/tag.json`);
  write({ [`${b}/schemas/label.json`]: model("label") });
  await run(b);
  await run(a);
  expect(types()).toEqual(["LabelType.js", "PinType.js"]);
});

test.each(LAYOUTS)("in a folder %s, files of the first release go by whose schema they name", async (_, layout) => {
  const { a, b, run, types, remove, write, unmark } = twoProjects(layout);
  write({ [`${a}/schemas/old.json`]: model("old") });
  for (const project of [a, b]) await run(project);
  unmark();
  remove(`${a}/schemas/old.json`);
  expect(await run(a)).toMatchObject({ ok: true, diagnostics: [] });
  expect(types()).toEqual(["PinType.js", "TagType.js"]);
});

test("a file of the first release that a project with no config may have written is kept, with a warning", async () => {
  const { a, b, run, types, remove, unmark, at } = twoProjects({ shared: "models/flow" });
  remove(`${b}/modelwright.config.json`);
  await run(b, { lang: ["flow"], out: at("models") });
  unmark();
  expect((await run(a)).diagnostics).toMatchObject([
    { severity: "warning", message: expect.stringContaining("../b may") },
  ]);
  expect(types()).toEqual(["PinType.js", "TagType.js"]);
});

test("a folder that is shared through links is told apart too", async () => {
  const { a, b, run, types, write, at } = twoProjects();
  fs.mkdirSync(at("models"));
  for (const project of [a, b]) {
    write({ [`${project}/modelwright.config.json`]: configFor("generated") });
    fs.symlinkSync("../../models", at(`${project}/generated`));
    await run(project);
  }
  expect(types()).toEqual(["PinType.js", "TagType.js"]);
});

test("a file that both would write is a conflict, unless they agree on it or the other project is gone", async () => {
  const { a, b, run, write, remove } = twoProjects();
  write({ [`${b}/schemas/pin.json`]: model("pin") });
  for (const project of [a, b, a]) expect((await run(project)).ok).toBe(true);
  write({ [`${b}/schemas/pin.json`]: model("pin", { note: string }) });
  expect(await run(b)).toMatchObject({ ok: false, changes: [{ conflict: "other-project" }] });
  remove(a);
  expect(await run(b)).toMatchObject({ ok: true, changes: [{ action: "update" }] });
});

test("another project's index is kept, with a warning", async () => {
  const { a, b, run, read } = twoProjects({ target: "typescript" });
  await run(a);
  expect(await run(b)).toMatchObject({
    ok: true,
    diagnostics: [{ path: "../../models/index.ts", severity: "warning" }],
  });
  expect(read("models/index.ts")).toContain("Pin");
});

test("a runtime that an option has left behind gets a warning, unless another project shares the folder", async () => {
  const { a, b, at, run, write } = twoProjects({ target: "objc" });
  const warned = async () => (await run(a)).diagnostics.map((each) => path.basename(each.path));
  await run(a);
  write({ [`${a}/modelwright.config.json`]: { targets: { objc: { out: "../../models", package: "Shop" } } } });
  expect(await warned()).toEqual(["PlankModelRuntime.h", "PlankModelRuntime.m"]);
  expect(fs.existsSync(at("models/PlankModelRuntime.m"))).toBe(true);
  await run(b);
  expect(await warned()).toEqual([]);
});
