import fc from "fast-check";
import fs from "fs-extra";
import { afterEach, expect, test, vi } from "vitest";
import { planGeneration } from "../../../generators/pipeline/generate-command.ts";
import { planGenerateCommand } from "../../../generators/pipeline/memory/generate.ts";
import { carryOut } from "../../../generators/pipeline/plan-to-disk.ts";
import { openRecoveredProject } from "../../../generators/pipeline/workspace.ts";
import { TARGETS } from "../../../generators/targets/registry.ts";
import { valueOrThrow } from "../../support/render.ts";
import { randomProject } from "./random-project.ts";

/** Set MODELWRIGHT_SEED to try others. */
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

test.each([
  ["every target", TARGETS.map(({ name }) => name), 20, () => {}],
  ["a coarse clock", ["flow"], 50, coarsenClock],
  ["a fine clock", ["flow"], 50, () => {}],
])("after any changes, a run plans what a run from nothing would: %s", async (title, targets, steps, setUp) => {
  setUp();
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed: SEED + title.length, numRuns: steps * 20 });
  const pick = (choices) => choices[numbers.pop() % choices.length];
  const project = randomProject(targets, pick);
  const options = { cwd: project.root, force: true };
  let shortCuts = 0;
  let sound: object;
  for (let step = 0; step < steps; step++) {
    if (step > 0) pick(pick([project.smallEdits, project.smallEdits, project.otherChanges]))();
    const expected = planGeneration(valueOrThrow(openRecoveredProject(options)), []);
    const renderAll = vi.fn();
    const planned = await planGenerateCommand(options, [], renderAll);
    expect(shown(planned), `step ${step}`).toEqual(shown(expected));
    if (planned.ok && planned.value.changes.length > 0 && renderAll.mock.calls.length === 0) shortCuts++;
    if (carryOut(planned, options).ok) {
      sound = Object.fromEntries(
        Object.entries(project.tree("schemas")).map(([name, text]) => [`schemas/${name}`, text]),
      );
    } else {
      // An error would hide every later change.
      project.remove("schemas");
      project.write(sound);
    }
  }
  expect(shortCuts).toBeGreaterThan(steps / 10);
});
