import type { Field, Graph, Model } from "../../model/graph.ts";
import { isDemanded, lineage } from "../../model/queries.ts";
import type { Settings } from "../../model/settings.ts";
import type { Hosts } from "../common/hosts.ts";
import type { TypeNames } from "./type-names.ts";

/** What the views of one run share. */
export interface SwiftContext {
  readonly hosts: Hosts;
  readonly names: TypeNames;
  readonly settings: Settings;
  /** Whether the field's property is not optional. */
  alwaysHasValue(model: Model, field: Field): boolean;
}

export function swiftContext(graph: Graph, hosts: Hosts, names: TypeNames): SwiftContext {
  const needsValue = (field: Field): boolean => isDemanded(field) && (!field.nullable || field.type.kind === "any");

  // A model may really be one of its descendants, so it can promise no more than they do.
  const loosened = new Map<Model, Set<string>>();
  for (const model of graph.declarations.filter((declaration) => declaration.kind === "model")) {
    for (const { key } of model.refinements.filter((field) => !needsValue(field))) {
      for (const ancestor of lineage(model)) loosened.set(ancestor, (loosened.get(ancestor) ?? new Set()).add(key));
    }
  }

  return {
    hosts,
    names,
    settings: graph.settings,
    alwaysHasValue: (model, field) => needsValue(field) && !loosened.get(model)?.has(field.key),
  };
}
