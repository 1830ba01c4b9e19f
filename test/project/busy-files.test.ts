import fs from "fs-extra";
import { afterEach, expect, test, vi } from "vitest";
import { generate } from "../../generators/index.ts";
import { object, string } from "../support/outline.ts";
import { PIN_AND_USER, projectWith } from "../support/project.ts";

afterEach(() => vi.restoreAllMocks());

/** Its next run updates, creates and deletes. */
async function staleProject() {
  const project = projectWith({ ...PIN_AND_USER, "modelwright.config.json": { targets: { flow: {} } } });
  await generate({ cwd: project.root });
  project.remove("schemas/user.json");
  project.write({ "schemas/pin.json": object({ text: string }), "schemas/tag.json": object({}) });
  return project;
}

/** Fails as Windows does while another program has the file open. Nobody waits in earnest. */
function makeBusy(name, isBusy, code = "EBUSY") {
  vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  const real = fs[name];
  vi.spyOn(fs, name).mockImplementation((...args) => {
    if (isBusy(...args)) throw Object.assign(new Error("busy"), { code });
    return real(...args);
  });
}

const hiddenFiles = (project) => project.list().filter((file) => /(^|\/)\./.test(file));

test.each(["EBUSY", "EPERM", "EACCES"])(
  "renames and removals that first fail with %s are tried again",
  async (code) => {
    const project = await staleProject();
    let calls = 0;
    for (const name of ["renameSync", "unlinkSync"]) makeBusy(name, () => calls++ % 3 < 2, code);
    expect(await generate({ cwd: project.root })).toMatchObject({ ok: true, written: true, diagnostics: [] });
    expect(calls).toBeGreaterThan(12);
    expect(hiddenFiles(project)).toEqual([]);
  },
);

test.each([".mw-old", ".modelwright-journal"])("a %s file that stays busy is only a warning", async (ending) => {
  const project = await staleProject();
  makeBusy("unlinkSync", (file) => file.endsWith(ending));
  const result = await generate({ cwd: project.root });
  vi.restoreAllMocks();
  expect(result).toMatchObject({ ok: true, written: true });
  expect(result.diagnostics[0]).toMatchObject({ severity: "warning", message: expect.stringContaining("is using it") });
  expect(await generate({ cwd: project.root })).toMatchObject({ ok: true, changes: [] });
});

test("a file that stays too busy to replace leaves everything as it was", async () => {
  const project = await staleProject();
  const before = project.tree();
  makeBusy("renameSync", (_, to) => to.endsWith("/PinType.js"));
  expect((await generate({ cwd: project.root })).diagnostics).toMatchObject([
    { path: "generated/flow/PinType.js", hint: "Nothing was changed." },
  ]);
  expect(project.tree()).toEqual(before);
});
