import path from "node:path";
import { type Diagnostic, type Outcome, outcome } from "../../model/diagnostics.ts";
import { percentDecode } from "../../model/words.ts";
import { SCHEMA_FILE } from "../../pipeline/workspace.ts";
import { statOf } from "../../project/list-files.ts";
import { projectPath } from "../../project/paths.ts";
import type { Project } from "../../project/project.ts";
import { readSource } from "../../project/read-source.ts";
import type { SourceFile } from "../../schema/text/encoding.ts";
import { childrenOf, type JsonNode, stringOf } from "../../schema/text/json-node.ts";
import { parseSource } from "../../schema/text/parse.ts";

/** A document, and the JSON and YAML files that it refers to by relative paths, directly or not. */
export function withParts({ root }: Project, document: SourceFile): Outcome<SourceFile[]> {
  const files = new Map([[document.path, document]]);
  const diagnostics: Diagnostic[] = [];
  for (const file of files.values()) {
    const parsed = parseSource(file);
    for (const address of parsed.ok ? addressesIn(parsed.value, new Set()) : []) {
      // Someone else's document must not have a hidden file, which may hold secrets, copied into the project.
      if (/(?:^|[/\\])\.[^./\\]/.test(percentDecode(address))) continue;
      const part = path.posix.join(path.posix.dirname(file.path), percentDecode(address));
      if (files.has(part) || !SCHEMA_FILE.test(part) || !statOf(path.resolve(root, part))?.isFile()) continue;
      const read = readSource(path.resolve(root, part), part);
      diagnostics.push(...read.diagnostics);
      if (read.ok) files.set(part, read.value);
    }
  }
  return outcome([...files.values()], diagnostics);
}

/** The way from the document's folder to one of its parts. */
export function stepFrom({ root }: Project, document: SourceFile, part: SourceFile): string {
  return projectPath(path.resolve(root, document.path, ".."), path.resolve(root, part.path));
}

/** The document's name, with as many of its folders as the steps to its parts climb out of. */
export function pathAmong({ root }: Project, document: SourceFile, steps: readonly string[]): string {
  const climb = steps.reduce((most, step) => Math.max(most, step.split("../").length - 1), 0);
  return path
    .resolve(root, document.path)
    .split(path.sep)
    .slice(-climb - 1)
    .join("/");
}

function addressesIn(node: JsonNode, found: Set<string>): Set<string> {
  const isReference =
    node.key === "$ref" || (node.parent?.key === "mapping" && node.parent.parent?.key === "discriminator");
  const [address] = (isReference && stringOf(node)?.match(/^(?![a-z][a-z\d+.-]*:|\/)[^#]+/i)) || [];
  if (address !== undefined) found.add(address);
  if (typeof node.value === "object") for (const child of childrenOf(node)) addressesIn(child, found);
  return found;
}
