import type { Declaration, Enum, Field, Graph, Model, Type, Union } from "../../model/graph.ts";
import {
  dependenciesOf,
  extrasOf,
  hostOf,
  innermost,
  isDeclared,
  isObjcOnly,
  jsonFields,
  ownerOf,
} from "../../model/queries.ts";

/** The part of a graph that has a JSON form, arranged by generated file. */
export interface Hosts {
  /** Each declaration that gets a file, with the enums and unions that live in it, owners first. */
  readonly owned: ReadonlyMap<Declaration, readonly (Enum | Union)[]>;
  fieldsOf(model: Model): Field[];
  extrasOf(model: Model): Model["extras"];
}

export function hostsOf(graph: Graph): Hosts {
  const leftOut = withoutJsonForm(graph);
  const owned = new Map<Declaration, (Enum | Union)[]>();
  for (const declaration of graph.declarations) {
    const host = hostOf(declaration);
    if (leftOut.has(declaration)) continue;
    if (host === declaration) owned.set(host, []);
    else if (declaration.kind === "enum" || declaration.kind === "union") owned.get(host)?.push(declaration);
  }

  function hasJsonForm(type: Type): boolean {
    const core = innermost(type);
    return !isDeclared(core) || !leftOut.has(core);
  }

  return {
    owned,
    fieldsOf: (model) =>
      leftOut.size === 0 ? jsonFields(model) : jsonFields(model).filter(({ type }) => hasJsonForm(type)),
    extrasOf(model) {
      const extras = extrasOf(model);
      return extras && hasJsonForm(extras.type) ? extras : undefined;
    },
  };
}

/** Mutable classes, the unions and aliases that can hold one, and whatever those own. */
function withoutJsonForm({ declarations }: Graph): ReadonlySet<Declaration> {
  const leftOut = new Set(declarations.filter(isObjcOnly));
  if (leftOut.size === 0) return leftOut;
  const dependents = new Map<Declaration, Declaration[]>(declarations.map((declaration) => [declaration, []]));
  for (const holder of declarations.filter(({ kind }) => kind === "union" || kind === "alias")) {
    for (const held of dependenciesOf(holder)) dependents.get(held)?.push(holder);
  }
  for (const declaration of declarations) dependents.get(ownerOf(declaration) ?? declaration)?.push(declaration);
  // A set's iterator also visits what is added meanwhile.
  for (const held of leftOut) for (const dependent of dependents.get(held) ?? []) leftOut.add(dependent);
  return leftOut;
}
