import fs from "fs-extra";
import { afterEach, expect, test, vi } from "vitest";
import { TARGETS } from "../../../generators/targets/registry.ts";
import { enumOf, oneOf, ref, string } from "../../support/schemas.ts";
import { generateAndCompare, LENGTH, picker } from "./compare-runs.ts";
import { randomProject } from "./random-project.ts";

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
    ["loner6", "user", string, true],
    // The index of TypeScript's types gains a name.
    ["loner7", "size", enumOf("s", "m"), false],
    ["loner7", "size", enumOf("s", "m", "l"), true],
    ["loner7", "friend", ref("loner8"), true],
    ["loner7", "friend", undefined, true],
    ["loner8", "paid", oneOf(ref("loner9"), string), false],
    ["loner8", "paid", oneOf(ref("loner9"), string, { type: "boolean" }), true],
  ]) {
    project.update(`schemas/${name}.json`, ({ properties }) => Object.assign(properties, { [key]: schema }));
    expect(await generateAndCompare(project, name), `${name}.${key}`).toEqual({ ok: true, isShortCut });
  }
});

test.each([
  ["a model stops being Sendable, for a reason three files away", "objc", "loner7", "next", ref("farthest")],
  ["a variant is now held only by an ADT, so its type narrows", "typescript", "slot", "coin", undefined],
  ["a case would have the name of another model", "objc", "loner7", "size", enumOf("small", "large")],
  ["a model three references away combines its fields with another's", "objc", "inner_right", "extra", string],
])("there is no short cut where %s", async (_, target, name, key, schema) => {
  const project = randomProject([target]);
  await generateAndCompare(project);
  project.update(`schemas/${name}.json`, ({ properties }) => Object.assign(properties, { [key]: schema }));
  expect(await generateAndCompare(project)).toEqual({ ok: true, isShortCut: false });
});

test("a shared enum takes the short cut, unless its values choose a variant somewhere", async () => {
  const project = randomProject(["objc", "typescript"]);
  await generateAndCompare(project);
  for (const [name, isShortCut] of [
    ["shade", true],
    ["tone", false],
  ]) {
    project.update(`schemas/${name}.json`, (schema) => schema.enum.push("new"));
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
  const pick = picker(title.length, steps * 20);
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
