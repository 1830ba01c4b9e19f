import { type Outcome, outcome, type SourceText } from "../../model/diagnostics.ts";
import type { JsonNode } from "./json-node.ts";
import { parseJson } from "./parse-json.ts";
import { parseYaml } from "./parse-yaml.ts";
import { parsePlainJson } from "./plain-json.ts";
import { parsePlainYaml } from "./plain-yaml.ts";

/** By its extension; where that does not tell, JSON is what starts with a bracket or a `//` or `/*` comment. */
export function isYaml({ path, text }: SourceText): boolean {
  if (/\.ya?ml$/i.test(path)) return true;
  return !/\.jsonc?$/i.test(path) && !/^\s*(?:[[{]|\/[/*]|$)/.test(text);
}

const parsed = new WeakMap<SourceText, Outcome<JsonNode>>();

/** Remembers its result, so that after an edit only the changed files are parsed again. */
export function parseSource(source: SourceText): Outcome<JsonNode> {
  let result = parsed.get(source);
  if (!result) {
    result = parse(source);
    parsed.set(source, result);
  }
  return result;
}

/** A quick parser takes what is usual, and a full one the rest. */
function parse(source: SourceText): Outcome<JsonNode> {
  if (isYaml(source)) return parsePlainYaml(source) ?? parseYaml(source);
  const root = parsePlainJson(source);
  return root ? outcome(root) : parseJson(source);
}
