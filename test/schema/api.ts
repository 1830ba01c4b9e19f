import { ownerOf } from "../../generators/model/queries.ts";
import { DEFAULT_SETTINGS } from "../../generators/model/settings.ts";
import { pascalCase } from "../../generators/model/words.ts";
import { readSchemas } from "../../generators/schema/build-graph.ts";

/** Short ways to write API documents, and to read them under some settings. */

export const to = (name) => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema, type = "application/json") => ({ content: { [type]: { schema } } });
export const get = (operationId, schema) => ({ get: { operationId, responses: { 200: json(schema) } } });

export function api(schemas, paths = {}, components = {}) {
  return { openapi: "3.0.3", info: { title: "Songs", version: "1" }, paths, components: { schemas, ...components } };
}

export const fullName = (each) => (ownerOf(each) ? `${fullName(ownerOf(each))}.` : "") + pascalCase(each.name);

export function read(files, settings = {}, pick = undefined) {
  const sources = Object.entries(files).map(([name, content]) => ({
    path: `schemas/${name}`,
    text: typeof content === "string" ? content : JSON.stringify(content, null, 1),
  }));
  const lookup = { schemasFolder: "schemas", settings: { ...DEFAULT_SETTINGS, ...settings }, pick };
  const { graph, diagnostics } = readSchemas(sources, lookup);
  const problems = diagnostics.map(
    ({ severity, message, hint }) => `${severity}: ${message}${hint ? ` [${hint}]` : ""}`,
  );
  return { graph, diagnostics, names: graph.declarations.map(fullName).sort(), problems };
}
