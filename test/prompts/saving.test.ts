import { expect, test } from "vitest";
import { runCli } from "../support/cli.ts";
import { readTree, writeFiles } from "../support/folders.ts";
import { object, string } from "../support/outline.ts";
import { generatedProject, PIN_AND_USER } from "../support/project.ts";
import { startRun, TYPESCRIPT } from "./support.ts";

const FILES = generatedProject({ ...TYPESCRIPT, ...PIN_AND_USER }).tree();

async function atReview(meanwhile = (_cwd: string) => {}) {
  const run = startRun(["edit-model", "pin"], FILES);
  await run.terminal.answers(["Edit pin", "Add"], ["New field", "mine?: string"], ["New field"]);
  meanwhile(run.cwd);
  await run.terminal.answer("Edit pin", "Review");
  await run.terminal.question("Save?");
  return run;
}

test("the answers are applied to the schemas as they are on disk at the save", async () => {
  const { cwd, terminal } = await atReview((cwd) => runCli(["new-model", "board", "name:string", "--yes"], { cwd }));
  expect(terminal.text()).not.toContain("Board");
  const edits = ["pin", "user"].map((model) => ({ model, edits: [{ add: { name: "theirs", type: "string" } }] }));
  runCli(["edit-model", "--answers", "-"], { cwd, input: JSON.stringify(edits) });
  await terminal.answer("Save?");
  expect(await terminal.exit()).toBe(0);
  expect(readTree(`${cwd}/generated/typescript`)).toMatchObject({
    "Pin.ts": expect.stringMatching(/theirs.*mine/s),
    "User.ts": expect.stringContaining("theirs"),
    "Board.ts": expect.stringContaining("name"),
  });
  expect(runCli(["generate", "--check"], { cwd }).status).toBe(0);
});

test("answers that no longer apply write nothing, and are kept", async () => {
  const { cwd, terminal, kept } = await atReview();
  writeFiles(cwd, { "schemas/pin.json": object({ mine: { type: "integer" }, note: string }, { title: "pin" }) });
  const before = readTree(cwd);
  await terminal.answer("Save?");
  expect(await terminal.exit()).toBe(1);
  expect(terminal.text()).toContain('pin already has a field "mine"');
  expect(readTree(cwd)).toEqual(before);
  expect(kept()).toEqual([{ model: "pin", edits: [{ add: { name: "mine", type: "string" } }] }]);
});
