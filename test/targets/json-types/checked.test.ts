import fs from "node:fs";
import { parse as parseWithBabel } from "@babel/parser";
import { parse as parseWithHermes } from "hermes-parser";
import { beforeAll, describe, expect, test } from "vitest";
import { render } from "../../support/render.ts";
import { flowProblems, type TypeProblem, typeScriptProblems } from "../../support/type-checkers.ts";
import { PAYLOAD_SCENARIOS } from "./payload-scenarios.ts";
import { RUNTIME_SCENARIOS } from "./runtime-scenarios.ts";
import { SCENARIOS } from "./scenarios.ts";
import { FAILS, flowImports, typeScriptImports, usesOf } from "./uses.ts";

const babel = (plugin) => (text) => parseWithBabel(text, { sourceType: "module", plugins: [plugin] });
const hermes = (text) => parseWithHermes(text, { flow: "all", sourceType: "module" });

/** Holds our validators to the published interface. */
const STANDARD_SCHEMA = Object.entries({
  "spec.d.ts": fs.readFileSync(new URL(import.meta.resolve("@standard-schema/spec").replace(/js$/, "d.ts")), "utf8"),
  "standard.ts": `import type { StandardSchemaV1 } from "./spec.js";
    import { type Pin, pinSchema } from "./s0/index.js";
    export const schema: StandardSchemaV1<Pin, Pin> = pinSchema;
    export const idOf = (pin: StandardSchemaV1.InferOutput<typeof pinSchema>): string => pin.id;`,
});

const flow = (syntax, parsers) => ({
  title: `Flow in ${syntax} syntax`,
  target: "flow",
  options: { syntax },
  usesFile: "uses.js",
  imports: flowImports,
  check: (files) => flowProblems(files, syntax),
  parsers,
});

const typeScript = (resolution, importExtension) => ({
  title: `TypeScript under ${resolution} resolution`,
  target: "typescript",
  options: { importExtension },
  usesFile: "uses.ts",
  imports: typeScriptImports,
  check: (files) => typeScriptProblems(new Map([...files, ...STANDARD_SCHEMA]), resolution),
  parsers: { "Babel 7": babel("typescript") },
});

// One run checks every scenario: the marked lines must have errors, and nothing else may.
describe.each([
  flow("modern", { "hermes-parser": hermes }),
  flow("legacy", { "hermes-parser": hermes, "Babel 7": babel("flow") }),
  typeScript("nodenext", "js"),
  typeScript("bundler", "none"),
])("$title", ({ target, options, usesFile, imports, check, parsers }) => {
  const scenarios = Object.entries({ ...SCENARIOS, ...PAYLOAD_SCENARIOS, ...RUNTIME_SCENARIOS }).map(
    ([title, scenario], index) => ({ title, scenario, folder: `s${index}/`, uses: usesOf(scenario, target) }),
  );
  const generated = new Map<string, string>();
  let problems: TypeProblem[];

  beforeAll(async () => {
    const usesFiles = scenarios.map(({ scenario, folder, uses }): [string, string] => {
      const { files } = render(target, scenario.schemas, { runtime: true, ...scenario.options, ...options });
      // The shared part differs only in three constants, so all the scenarios use one copy.
      for (const [path, text] of files) {
        if (path.startsWith("runtime.core")) generated.set(path, text);
        else generated.set(folder + path, text.replaceAll('"./runtime.core', '"../runtime.core'));
      }
      return [folder + usesFile, [...imports(uses.join("\n"), files), ...uses].join("\n")];
    });
    problems = await check(new Map([...generated, ...usesFiles]));
  });

  test("the shared part checks, and nothing is suppressed", () => {
    expect(problems.filter(({ path }) => !/^s\d+\//.test(path))).toEqual([]);
    expect([...generated].filter(([, text]) => /\$Flow|flowlint|@ts-|\bas any\b|: any\b/.test(text))).toEqual([]);
  });

  test.each(scenarios)("$title", ({ folder, uses }) => {
    const found = problems.filter(({ path }) => path.startsWith(folder));
    expect(found.filter(({ line }) => !line.endsWith(FAILS))).toEqual([]);
    expect(new Set(found.map(({ line }) => line))).toEqual(new Set(uses.filter((line) => line.endsWith(FAILS))));
  });

  test.each(Object.entries(parsers))("%s parses every file", (_, parse) => {
    for (const [path, text] of generated) expect(() => parse(text), path).not.toThrow();
  });
});
