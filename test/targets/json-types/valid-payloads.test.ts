import { expect, test } from "vitest";
import { judgedPayloads, NOISY_SCHEMAS } from "../../conformance/noisy.ts";
import { render } from "../../support/render.ts";
import { flowProblems, typeScriptProblems } from "../../support/type-checkers.ts";

// A literal may not have keys that its type lacks, although a payload may.
const VALID = (await judgedPayloads(1, { hasOtherKeys: false })).filter(({ isRefused }) => !isRefused);

test.each([
  ["flow", "modern"],
  ["flow", "legacy"],
  ["typescript", "nodenext"],
] as const)("%s (%s) accepts as literals the payloads that strict parsing accepts", async (target, mode) => {
  const [suffix, extension] = target === "flow" ? ["Type", "js"] : ["", "ts"];
  const nameOf = ({ type }) => `XY${type}${suffix}`;
  const uses = [
    "// @flow strict",
    ...Array.from(new Set(VALID.map(nameOf)), (name) => `import type { ${name} } from "./${name}.js";`),
    ...VALID.map((each, index) => `export const value${index}: ${nameOf(each)} = ${each.json};`),
  ];
  const { files } = render(target, NOISY_SCHEMAS, { classPrefix: "XY", ...(target === "flow" && { syntax: mode }) });
  files.set(`uses.${extension}`, uses.join("\n"));
  expect(await (mode === "nodenext" ? typeScriptProblems(files, mode) : flowProblems(files, mode))).toEqual([]);
});
