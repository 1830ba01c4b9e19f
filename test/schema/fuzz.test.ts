import fc from "fast-check";
import { expect, test } from "vitest";
import { hasErrors } from "../../generators/model/diagnostics.ts";
import { TARGETS } from "../../generators/targets/registry.ts";
import { read } from "./api.ts";
import { apiFile, schemaFile } from "./random-schemas.ts";

/** FUZZ_RUNS and FUZZ_SEED make a longer search. */
const SEARCH = { numRuns: Number(process.env.FUZZ_RUNS ?? 600), seed: Number(process.env.FUZZ_SEED ?? 1) };
const NO_FILES = { readFile: () => undefined, installedVersion: () => undefined };

const settings = fc.record({
  include: fc.constantFrom(undefined, undefined, ["*"], ["a"]),
  names: fc.constantFrom("titles", "keys"),
  rules: fc.boolean(),
  unknownKeys: fc.constantFrom("drop", "keep"),
});

test("no schema makes the reader or a target throw, and every error names its file", () => {
  const check = (a, b, settings) => {
    const { graph, diagnostics } = read({ "a.json": a, "b.json": b }, settings);
    const all = [...diagnostics];
    for (const { prepare, options } of hasErrors(diagnostics) ? [] : TARGETS) {
      const defaults = Object.fromEntries(Object.entries(options).map(([key, spec]) => [key, spec.default]));
      const prepared = prepare(graph, defaults, NO_FILES);
      all.push(...prepared.diagnostics);
      if (!hasErrors(prepared.diagnostics)) for (const file of prepared.files) file.view();
    }
    expect(all.filter(({ path, message }) => !path || message.includes("too deeply to be read"))).toEqual([]);
  };
  fc.assert(fc.property(fc.oneof(schemaFile, schemaFile, apiFile), schemaFile, settings, check), SEARCH);
});

const to = ($ref) => ({ $ref });
const when = { type: "object", properties: { day: { type: "string" } }, allOf: [{ required: ["day"] }] };

test.each([
  [
    "a branch that refers to the model's own property",
    {
      properties: { when },
      allOf: [JSON.parse('{ "then": { "properties": { "when": { "$ref": "#/properties/when" } } } }')],
    },
    ["A", "AWhen"],
  ],
  ["a tuple that holds itself", { $defs: { a: { prefixItems: [to("#/$defs/a")] } } }, []],
  [
    "a model that its own member extends",
    {
      ...to("#/$defs/b"),
      properties: {},
      $defs: { b: { properties: { c: {} }, anyOf: [{ ...to("#"), properties: {} }] } },
    },
    expect.arrayContaining(["A"]),
  ],
])("reads %s", (_, schema, names) => {
  for (const include of [undefined, ["*"]]) {
    const result = read({ "a.json": schema }, { include });
    expect([result.names, hasErrors(result.diagnostics)]).toEqual([names, false]);
  }
});
