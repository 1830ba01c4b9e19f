import { nodeAt } from "../edits/compare/places.ts";
import type { ListedName } from "../edits/schema/schema-set.ts";
import type { Graph } from "../model/graph.ts";
import { ownerOf } from "../model/queries.ts";
import { isBody } from "../schema/api/payloads.ts";
import { isNamed } from "../schema/files/recognise.ts";
import { pathOf } from "../schema/text/json-node.ts";

/** What `list` calls each schema that an edit can take as a model. */
export function listedNamesIn({ declarations }: Graph): ListedName[] {
  return declarations.flatMap((declaration) => {
    const node = ownerOf(declaration) ? undefined : nodeAt(declaration.place);
    if (!node || !(isNamed(node) || isBody(node))) return [];
    return { name: declaration.name, path: node.source.path, pointer: pathOf(node) };
  });
}
