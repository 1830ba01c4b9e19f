import { expect } from "vitest";
import { parse } from "yaml";
import { runCli } from "../support/cli.ts";
import { readTree, tempFolder, writeFiles } from "../support/folders.ts";
import { openTerminal } from "../support/terminal.ts";

/** The quickest target to render, for tests that are not about Objective-C. */
export const TYPESCRIPT = { "modelwright.config.json": { targets: { typescript: {} } } };

/** Runs a command in a terminal, in a new project with these files. */
export function startRun(args: string[], files = {}, options = {}) {
  const cwd = writeFiles(tempFolder(), files);
  const temporary = tempFolder();
  const terminal = openTerminal([...args, "--save-answers", "saved.yaml"], {
    cwd,
    env: { TMPDIR: temporary },
    ...options,
  });
  return {
    cwd,
    terminal,
    /** The answers that were kept because they could not be saved. */
    kept: () => Object.values(readTree(temporary)).map((text) => parse(text)),
    /** Saves, checks that the saved answers replay to the same bytes, and gives them. */
    async save() {
      await terminal.answer("Save?");
      expect(await terminal.exit()).toBe(0);
      const { "saved.yaml": answers, ...written } = readTree(cwd);
      const replay = writeFiles(tempFolder(), files);
      expect(runCli([args[0], "--answers", "-"], { cwd: replay, input: answers }).status).toBe(0);
      expect(readTree(replay)).toEqual(written);
      return parse(answers);
    },
  };
}
