import type { Diagnostic } from "../../model/diagnostics.ts";
import type { Declaration, Field } from "../../model/graph.ts";
import { compareDeclarations } from "../../model/order.ts";
import { dependenciesOf, innermost, ownerOf } from "../../model/queries.ts";
import type { ConfigEntry } from "../../model/settings.ts";
import type { Body } from "../api/operations.ts";
import type { Pass } from "../pass.ts";
import type { JsonNode } from "../text/json-node.ts";
import type { Draft, Origin } from "../types/reading.ts";
import { Claims } from "./choices/claims.ts";
import { Hierarchy } from "./choices/hierarchy.ts";
import { settleChoices } from "./choices/settle-choices.ts";
import type { Knowledge } from "./choices/union-choice.ts";
import { bodyAround } from "./position.ts";
import type { Unread } from "./renames.ts";
import { settleNames } from "./settle-names.ts";
import { applyDiscriminators } from "./subtypes.ts";
import { unenforcedNotes } from "./unenforced.ts";

export interface Roots {
  /** These get names, and so does all that they use. */
  readonly named: readonly Declaration[];
  /** Those of them that get code, if not all do. */
  readonly picked?: readonly Declaration[];
  readonly bodies?: ReadonlyMap<JsonNode, Body>;
  readonly unread: Unread;
}

export interface Finished {
  readonly declarations: readonly Declaration[];
  readonly leftOut: readonly Declaration[];
  /** What is wrong with the names. Other faults go to the pass. */
  readonly naming: readonly Diagnostic[];
  /** The keys of `rename` that no type has. */
  readonly unmatched: readonly ConfigEntry[];
}

/** Keeps the named declarations and what they use, and settles all that depends on the whole graph. */
export function finishGraph({ reader, follow }: Pass, { named, picked, bodies = new Map(), unread }: Roots): Finished {
  const known = { reader, claims: new Claims(reader, follow), hierarchy: new Hierarchy(reader) };
  // A parent's ADT must not change with the operations that are picked.
  const isInBody = (each: Declaration): boolean => bodyAround(reader.origins.get(each)?.node, bodies) !== undefined;
  const families = applyDiscriminators(reader, known.claims, isInBody);
  const reachable = reachableFrom(named, known);
  const origins = new Map<Declaration, Origin>();
  for (const declaration of reachable) {
    const origin = reader.origins.get(declaration);
    if (origin) origins.set(declaration, origin);
  }
  for (const [parent, family] of families) {
    const node = reader.origins.get(parent)?.node;
    if (node && reachable.has(family)) origins.set(family, { node, holder: { model: parent, key: "variant" } });
  }
  const { faults, unmatched } = settleNames(origins, { settings: reader.settings, bodies, unread });
  for (const declaration of reachable) {
    if (declaration.kind === "model") declaration.fields.forEach(markMutableHolder);
  }
  settleChoices([...reachable], known);
  if (reader.settings.rules) unenforcedNotes(reader.unenforced).forEach(reader.report);
  const kept = picked ? reachableFrom(picked, known) : reachable;
  return {
    declarations: [...kept].sort(compareDeclarations),
    leftOut: [...reachable].filter((each) => !kept.has(each)),
    naming: faults.filter(({ about }) => !about || kept.has(about)).map(({ diagnostic }) => diagnostic),
    unmatched: unmatched.map((text) => ({ list: "rename", text })),
  };
}

function reachableFrom(roots: readonly Declaration[], { hierarchy, claims }: Knowledge): Set<Declaration> {
  const reachable = new Set(roots);
  for (const declaration of reachable) {
    for (const used of dependenciesOf(declaration)) reachable.add(used);
    reachable.add(ownerOf(declaration) ?? declaration);
    if (!hierarchy.isDiscriminated(declaration)) continue;
    // An object that is read as this model may turn out to be any of these.
    for (const child of hierarchy.descendantsOf(declaration)) if (claims.isNamedChild(child)) reachable.add(child);
  }
  return reachable;
}

function markMutableHolder(field: Draft<Field>): void {
  const held = innermost(field.type);
  if (held.kind === "model" && held.objc.mutable) field.objcOnly = true;
}
