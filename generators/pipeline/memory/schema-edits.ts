import { posix } from "node:path";
import type { SourceText } from "../../model/diagnostics.ts";
import { projectPath } from "../../project/paths.ts";
import { readSource } from "../../project/read-source.ts";
import { childrenOf, type JsonNode } from "../../schema/text/json-node.ts";
import { parseSource } from "../../schema/text/parse.ts";
import type { KnownSchemas } from "./known-schemas.ts";

/** What the text of some edited schemas tells, before any is read as a schema. */
export interface SchemaEdits {
  readonly sources: ReadonlyMap<string, SourceText>;
  /** An enum, an ADT or a reference may have changed. */
  readonly changesTypes: boolean;
  /** The files that a new or removed reference leads to. */
  readonly referred: readonly string[];
}

const TYPE_KEYWORDS = /\/(?:\$ref|enum|const|oneOf|anyOf|type\/\d+)[/=]/;
const IDENTIFIER = /\/(?:id|\$(?!ref=)[^/=]*)=/;
const INNER_IDENTIFIER = /^\/.*\/\$?id=/s;
const REFERENCE = /\/\$ref=([^#]*)/;

/** Nothing unless all are schemas that others still find as before, and whose changed references are plain paths. */
export function readEdits(root: string, changed: readonly string[], known: KnownSchemas): SchemaEdits | undefined {
  const sources = new Map<string, SourceText>();
  const referred: string[] = [];
  let changesTypes = false;
  for (const file of changed) {
    const path = projectPath(root, file);
    const old = known.sourceOf(path);
    const read = old && known.records[path]?.declares ? readSource(file, path) : undefined;
    if (!old || !read?.ok || read.diagnostics.length > 0) return undefined;
    const [before, after] = [valuesIn(old), valuesIn(read.value)];
    if (!before || !after) return undefined;
    const moved = [...before, ...after].filter((value) => before.has(value) !== after.has(value));
    if (moved.some((value) => IDENTIFIER.test(value))) return undefined;
    const addresses = moved.flatMap((value) => REFERENCE.exec(value)?.[1] ?? []);
    if (addresses.length > 0 && [...after].some((value) => INNER_IDENTIFIER.test(value))) return undefined;
    for (const address of addresses.filter(Boolean)) {
      const target = posix.join(posix.dirname(path), address);
      if (!/^[\w./-]+$/.test(address) || address.startsWith("/") || !known.sourceOf(target)) return undefined;
      referred.push(target);
    }
    changesTypes ||= moved.some((value) => TYPE_KEYWORDS.test(value));
    sources.set(path, read.value);
  }
  return { sources, changesTypes, referred };
}

/** Each scalar in the file, with the keys that lead to it: `/properties/by/$ref=user.json`. */
function valuesIn(source: SourceText): Set<string> | undefined {
  const values = new Set<string>();
  const visit = (node: JsonNode, trail: string): void => {
    if (typeof node.value !== "object" || node.value === null) values.add(`${trail}=${node.value}`);
    for (const child of childrenOf(node))
      visit(child, `${trail}/${String(child.key).replace(/[/=]/g, encodeURIComponent)}`);
  };
  const parsed = parseSource(source);
  if (!parsed.ok) return undefined;
  visit(parsed.value, "");
  return values;
}
