import { type Diagnostic, note } from "../../model/diagnostics.ts";
import { type JsonNode, keyPlace } from "../text/json-node.ts";

/** One note for each file whose schemas ask more than generated code checks. */
export function unenforcedNotes(keywords: Iterable<JsonNode>): Diagnostic[] {
  const byFile = new Map<string, { first: JsonNode; names: Set<string> }>();
  for (const keyword of [...keywords].sort((a, b) => a.offset - b.offset)) {
    const found = byFile.get(keyword.source.path) ?? { first: keyword, names: new Set<string>() };
    const isChoice = keyword.key === "oneOf" || keyword.key === "anyOf";
    found.names.add(isChoice ? `some rules inside "${keyword.key}"` : `"${keyword.key}"`);
    byFile.set(keyword.source.path, found);
  }
  return Array.from(byFile.values(), ({ first, names }) =>
    note(
      keyPlace(first),
      `generated code does not enforce ${[...names].join(", ")}`,
      "It accepts values that break them.",
    ),
  );
}
