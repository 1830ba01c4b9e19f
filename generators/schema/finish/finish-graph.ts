import type { Declaration, Field } from "../../model/graph.ts";
import { dependenciesOf, hostOf, innermost, ownerOf } from "../../model/queries.ts";
import { comparePaths } from "../files/documents.ts";
import type { JsonNode } from "../text/json-node.ts";
import type { Draft, Origin } from "../types/reading.ts";
import type { TypeReader } from "../types/type-reader.ts";
import { Claims } from "./choices/claims.ts";
import { Hierarchy } from "./choices/hierarchy.ts";
import { settleChoices } from "./choices/settle-choices.ts";
import { settleNames } from "./settle-names.ts";
import { applyDiscriminators } from "./subtypes.ts";
import { unenforcedNotes } from "./unenforced.ts";

/** Keeps the named declarations and what they use, and settles all that depends on the whole graph. */
export function finishGraph(
  reader: TypeReader,
  named: readonly Declaration[],
  follow: (reference: string, at: JsonNode) => JsonNode | undefined,
): Declaration[] {
  for (const work of reader.atEnd) work();
  const known = { reader, claims: new Claims(reader, follow), hierarchy: new Hierarchy(reader) };
  const families = applyDiscriminators(reader, known.claims);
  const reachable = new Set(named);
  for (const declaration of reachable) {
    for (const used of dependenciesOf(declaration)) reachable.add(used);
    if (!known.hierarchy.isDiscriminated(declaration)) continue;
    // An object that is read as this model may turn out to be any of these.
    for (const child of known.hierarchy.descendantsOf(declaration))
      if (known.claims.namedSchema(child)) reachable.add(child);
  }
  const origins = new Map<Declaration, Origin>();
  for (const declaration of reachable) {
    const origin = reader.origins.get(declaration);
    if (origin) origins.set(declaration, origin);
  }
  for (const [parent, family] of families) {
    const node = reader.origins.get(parent)?.node;
    if (node && reachable.has(family)) origins.set(family, { node, holder: { model: parent, key: "variant" } });
  }
  settleNames(origins, reader.report);
  for (const declaration of reachable) {
    if (declaration.kind === "model") declaration.fields.forEach(markMutableHolder);
  }
  settleChoices([...reachable], known);
  if (reader.settings.rules) unenforcedNotes(reader.unenforced).forEach(reader.report);
  return [...reachable].sort(compareDeclarations);
}

function markMutableHolder(field: Draft<Field>): void {
  const held = innermost(field.type);
  if (held.kind === "model" && held.objc.mutable) field.objcOnly = true;
}

/** By file and position, with what a declaration owns right after it. */
function compareDeclarations(a: Declaration, b: Declaration): number {
  const [first, second] = [hostOf(a), hostOf(b)];
  if (first === second) return depthOf(a) - depthOf(b) || a.place.offset - b.place.offset;
  return (
    comparePaths(first.place.source.path, second.place.source.path) ||
    first.place.offset - second.place.offset ||
    comparePaths(first.name, second.name)
  );
}

function depthOf(declaration: Declaration): number {
  const owner = ownerOf(declaration);
  return owner ? depthOf(owner) + 1 : 0;
}
