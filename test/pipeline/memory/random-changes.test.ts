import fc from "fast-check";
import fs from "fs-extra";
import { afterEach, expect, test, vi } from "vitest";
import { planGeneration } from "../../../generators/pipeline/generate-command.ts";
import { planGenerateCommand } from "../../../generators/pipeline/memory/generate.ts";
import { carryOut } from "../../../generators/pipeline/plan-to-disk.ts";
import { openRecoveredProject } from "../../../generators/pipeline/workspace.ts";
import { TARGETS } from "../../../generators/targets/registry.ts";
import { valueOrThrow } from "../../support/render.ts";
import { string } from "../../support/schemas.ts";
import { randomProject } from "./random-project.ts";

/** Set these to search further. */
const LENGTH = Number(process.env.MODELWRIGHT_LENGTH ?? 1);
const SEED = Number(process.env.MODELWRIGHT_SEED ?? 1);

afterEach(() => vi.restoreAllMocks());

/** As on a disk that keeps whole seconds, where many changes fall within one tick. */
function coarsenClock() {
  const { statSync } = fs;
  vi.spyOn(fs, "statSync").mockImplementation((...args) => {
    const stat = statSync(...args);
    for (const time of stat ? ["mtimeMs", "ctimeMs"] : []) stat[time] = Math.floor(stat[time] / 2000) * 2000;
    return stat;
  });
}

function shown({ ok, value, diagnostics }) {
  const changes = value?.changes.map(({ path, after, conflict }) => [path, after?.toString(), conflict]);
  return { ok, changes, unchanged: value?.unchanged, diagnostics };
}

/** Checks the plan against that of a run from nothing, and writes it. */
async function generateAndCompare({ root }, label = "") {
  const options = { cwd: root, force: true };
  const expected = planGeneration(valueOrThrow(openRecoveredProject(options)), []);
  const renderAll = vi.fn();
  const planned = await planGenerateCommand(options, [], renderAll);
  expect(shown(planned), label).toEqual(shown(expected));
  const { ok, changes } = carryOut(planned, options);
  return { ok, isShortCut: changes.length > 0 && renderAll.mock.calls.length === 0 };
}

test("only an edit whose effects stay in its own files takes the short cut", async () => {
  const project = randomProject(["objc", "typescript"]);
  await generateAndCompare(project);
  for (const [name, key, schema, isShortCut] of [
    ["loner5", "extra", string, true],
    // Its warning moves down.
    ["odd", "name", { type: "string", description: "One more line" }, true],
    ["base", "count", { type: "integer" }, false],
    ["cash", "kind", { const: "cash" }, false],
    ["loner1", "name", { type: "integer" }, false],
    ["card", "token", { type: "string", writeOnly: true }, false],
    ["card", "view", { "x-objc": { type: "NSMutableString *" } }, false],
    // It is still not Sendable, for a reason that lies outside its surroundings.
    ["near", "view", undefined, false],
    ["loner6", "user", string, false],
  ]) {
    project.update(`schemas/${name}.json`, ({ properties }) => Object.assign(properties, { [key]: schema }));
    expect(await generateAndCompare(project, name), name).toEqual({ ok: true, isShortCut });
  }
});

test.each([
  ["every target", TARGETS.map(({ name }) => name), 12, () => {}],
  ["a coarse clock", ["flow"], 40, coarsenClock],
  ["a fine clock", ["flow"], 40, () => {}],
])("after any changes, a run plans what a run from nothing would: %s", async (title, targets, length, setUp) => {
  const steps = length * LENGTH;
  setUp();
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed: SEED + title.length, numRuns: steps * 20 });
  const pick = (choices) => choices[numbers.pop() % choices.length];
  const project = randomProject(targets, pick);
  let shortCuts = 0;
  let sound: object;
  for (let step = 0; step < steps; step++) {
    if (step > 0) pick(pick([project.smallEdits, project.smallEdits, project.otherChanges]))();
    const { ok, isShortCut } = await generateAndCompare(project, `step ${step}`);
    if (isShortCut) shortCuts++;
    if (ok) {
      sound = Object.fromEntries(
        Object.entries(project.tree("schemas")).map(([name, text]) => [`schemas/${name}`, text]),
      );
    } else {
      // An error would hide every later change.
      project.remove("schemas");
      project.write(sound);
    }
  }
  expect(shortCuts).toBeGreaterThan(steps / 20);
});
