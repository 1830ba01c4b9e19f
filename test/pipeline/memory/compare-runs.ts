import fc from "fast-check";
import { expect, vi } from "vitest";
import { planGeneration } from "../../../generators/pipeline/generate-command.ts";
import { planGenerateCommand } from "../../../generators/pipeline/memory/generate.ts";
import { carryOut } from "../../../generators/pipeline/plan-to-disk.ts";
import { openRecoveredProject } from "../../../generators/pipeline/workspace.ts";
import { valueOrThrow } from "../../support/render.ts";

/** Set these to search further. */
export const LENGTH = Number(process.env.MODELWRIGHT_LENGTH ?? 1);
const SEED = Number(process.env.MODELWRIGHT_SEED ?? 1);

/** Gives a function that picks one of some choices, `count` times. */
export function picker(offset: number, count: number) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed: SEED + offset, numRuns: count });
  return (choices) => choices[numbers.pop() % choices.length];
}

function shown({ ok, value, diagnostics }) {
  const changes = value?.changes.map(({ path, after, conflict }) => [path, after?.toString(), conflict]);
  return { ok, changes, unchanged: value?.unchanged, diagnostics };
}

/** Checks the plan against that of a run from nothing, and writes it. */
export async function generateAndCompare({ root }, label = "") {
  const options = { cwd: root, force: true };
  const expected = planGeneration(valueOrThrow(openRecoveredProject(options)), []);
  const renderAll = vi.fn();
  const planned = await planGenerateCommand(options, [], { progress: renderAll });
  expect(shown(planned), label).toEqual(shown(expected));
  const { ok, changes } = carryOut(planned, options);
  return { ok, isShortCut: changes.length > 0 && renderAll.mock.calls.length === 0 };
}
