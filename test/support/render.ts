import fs from "node:fs";
import path from "node:path";
import { hasErrors } from "../../generators/model/diagnostics.ts";
import { DEFAULT_SETTINGS } from "../../generators/model/settings.ts";
import { prepareOutputs } from "../../generators/pipeline/graph-to-outputs.ts";
import { readConfig } from "../../generators/project/config.ts";
import { buildGraph } from "../../generators/schema/build-graph.ts";
import { parseSource } from "../../generators/schema/text/parse.ts";
import { TARGETS } from "../../generators/targets/registry.ts";
import { jsonText, tempFolder } from "./folders.ts";

const CASES = path.resolve(import.meta.dirname, "../fixtures/cases");

export function caseSchema(name) {
  return fs.readFileSync(path.join(CASES, `${name}.json`), "utf8");
}

export function casePayload(name) {
  return JSON.parse(caseSchema(`${name}.payload`));
}

/** `schemas` is `{ "pin.json": objectOrText }`. */
export function tryGraphOf(schemas, settings = {}) {
  const sources = Object.entries(schemas).map(([name, schema]) => ({
    path: `schemas/${name}`,
    text: typeof schema === "string" ? schema : jsonText(schema),
  }));
  return buildGraph(sources, { schemasFolder: "schemas", settings: { ...DEFAULT_SETTINGS, ...settings } });
}

export function graphOf(schemas, settings = {}) {
  return valueOrThrow(tryGraphOf(schemas, settings));
}

/**
 * The target's files by their paths in its output folder. `options` are the target's, and under `settings` those of the
 * whole config. `root` is the project whose other files it may read.
 */
export function tryRender(targetName, schemas, { settings = {}, ...options } = {}, root = tempFolder()) {
  const files = new Map<string, string>();
  const graph = tryGraphOf(schemas, settings);
  if (!graph.ok) return { files, diagnostics: graph.diagnostics };
  const text = jsonText({ ...settings, targets: { [targetName]: { ...options, out: "." } } });
  const config = readConfig(valueOrThrow(parseSource({ path: "config.json", text })), TARGETS);
  if (!config.ok) return { files, diagnostics: config.diagnostics };
  const { outputs, diagnostics } = prepareOutputs({ root, cwd: root, config: config.value }, graph.value);
  if (!hasErrors(diagnostics)) for (const output of outputs) files.set(output.path, renderOrExplain(output));
  return { files, diagnostics: [...graph.diagnostics, ...diagnostics] };
}

export function render(...args: Parameters<typeof tryRender>) {
  const value = tryRender(...args);
  return valueOrThrow({ ok: !hasErrors(value.diagnostics), value, diagnostics: value.diagnostics });
}

function renderOrExplain(output) {
  try {
    return output.render().toString();
  } catch (failure) {
    throw new Error(summarise(failure.diagnostic));
  }
}

export function summarise({ path, line, severity, message }) {
  return `${path}:${line}: ${severity}: ${message}`;
}

export function valueOrThrow(outcome) {
  if (!outcome.ok) throw new Error(outcome.diagnostics.map(summarise).join("\n"));
  return outcome.value;
}
