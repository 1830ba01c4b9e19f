import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { type BuildOptions, buildObjc, runProgram } from "../../support/objc.ts";
import { runTool } from "../../support/run-tool.ts";

export function programText(name: string) {
  return fs.readFileSync(path.join(import.meta.dirname, "programs", `${name}.m`), "utf8");
}

/** The named files of programs/ as one program, with each file's own line numbers. */
export function clientOf(programs: string[]) {
  return `${programs.map((name) => `#line 1 "${name}.m"\n${programText(name)}`).join("\n")}\nRUN_TESTS\n`;
}

/** Builds the programs together, and reports each of their TESTs as a test. */
export function objcSuite(files: () => Map<string, string>, programs: string[], options?: BuildOptions) {
  let lines: string[];
  beforeAll(async () => {
    const { stdout, stderr } = await runTool(buildObjc(files(), clientOf(programs), options), []);
    lines = `${stdout}${stderr}`.split("\n");
  });
  for (const program of programs) {
    for (const [, name] of programText(program).matchAll(/^TEST\((\w+)\)/gm)) {
      test(`${program}: ${name.replaceAll("_", " ")}`, () => {
        const own = lines.filter((line) => line.split(/[ :]/)[1] === name);
        const report = (own.length > 0 ? own : lines.slice(-5)).join("\n");
        expect(report, report).toBe(`passed ${name}`);
      });
    }
  }
}

export function sanitizedRun(files: Map<string, string>, programs: string[], options?: BuildOptions) {
  return runProgram(buildObjc(files, clientOf(programs), { ...options, sanitize: true }));
}
