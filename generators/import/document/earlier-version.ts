import type { Schemas } from "../../edits/schema/schema-set.ts";
import { definitionsOf } from "../../schema/files/recognise.ts";
import { type JsonNode, member, membersOf, stringOf } from "../../schema/text/json-node.ts";
import { parseSource } from "../../schema/text/parse.ts";

/**
 * The file in the project that is another version of this document. At the document's own path, its title or half of
 * its names must be the same. Elsewhere both must be, since a vendor may put the version in the file's name.
 */
export function earlierVersionOf(
  root: JsonNode,
  schemas: Schemas,
  path: string,
  onlyThere: boolean,
): string | undefined {
  const [title, names] = [titleOf(root), new Set(namesIn(root))];
  const likeness = (file: string): number => {
    const source = schemas.get(file);
    const parsed = source && parseSource(source);
    if (!parsed?.ok) return 0;
    const old = namesIn(parsed.value);
    const sharesNames = old.length > 0 && old.filter((name) => names.has(name)).length * 2 >= old.length;
    return Number(title !== undefined && titleOf(parsed.value) === title) + Number(sharesNames);
  };
  if (likeness(path) > 0) return path;
  const others = onlyThere ? [] : [...schemas.keys()].filter((file) => likeness(file) === 2);
  return others.length === 1 ? others[0] : undefined;
}

function titleOf(root: JsonNode): string | undefined {
  return stringOf(member(member(root, "info") ?? root, "title"));
}

function namesIn(root: JsonNode): string[] {
  const keys = ["paths", "properties"].flatMap((key) => [...(membersOf(member(root, key))?.keys() ?? [])]);
  return [...keys, ...definitionsOf(root).map(({ key }) => String(key))];
}
