import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { REPOSITORY } from "../support/cli.ts";
import { readTree } from "../support/folders.ts";
import { compileJava } from "../support/java.ts";
import { runObjc } from "../support/objc.ts";
import { projectWith } from "../support/project.ts";
import { buildSwift } from "../support/swift.ts";
import { typeScriptProblems } from "../support/type-checkers.ts";

const EXAMPLES = `${REPOSITORY}/examples`;
const FILES = readTree(EXAMPLES);
const generated = (target) => Object.entries(readTree(`${EXAMPLES}/generated/${target}`));

test("examples/ holds what its answers give; to refresh it, run them there with --force", () => {
  const project = projectWith(Object.fromEntries(Object.entries(FILES).filter(([name]) => !name.includes("/"))));
  expect(project.run("new-model", "--answers", "answers.yaml")).toMatchObject({ status: 0, stderr: "" });
  expect(project.tree()).toEqual(FILES);
});

const PROGRAMS = {
  "main.m": (text) => runObjc(new Map(generated("objc")), text),
  "main.swift": async (text) => (await buildSwift([...generated("swift"), ["main.swift", text]]))(),
  "Main.java": async (text) => (await compileJava([...generated("java"), ["Main.java", text]])).print("Main"),
  async "main.ts"() {
    const sources = new Map(Object.entries(FILES).filter(([name]) => name.endsWith(".ts")));
    sources.set("console.d.ts", "declare const console: { log(text: string): void };");
    expect(await typeScriptProblems(sources, "bundler")).toEqual([]);
    const [{ text }] = buildSync({ entryPoints: [`${EXAMPLES}/main.ts`], bundle: true, write: false }).outputFiles;
    return execFileSync(process.execPath, { input: text, encoding: "utf8" });
  },
};

test.each(Object.keys(PROGRAMS))("%s keeps the status that its schema does not have", async (name) => {
  expect(await PROGRAMS[name](FILES[name])).toBe("oak from kiosk is still banned\n");
});
