import type { Settings } from "../../model/settings.ts";
import { type Body, isApi, type Operation, operationsOf } from "../api/operations.ts";
import type { Documents } from "../files/documents.ts";
import { isSchemaFile, namedSchemasIn } from "../files/recognise.ts";
import { Resolver } from "../files/resolver.ts";
import { groupBy } from "../group.ts";
import type { JsonNode } from "../text/json-node.ts";
import { type Link, type Outline, outlineOf } from "./outline.ts";

/** A schema that can be picked: a file's root, a definition or an operation's body. */
export interface Unit {
  readonly node: JsonNode;
  readonly body: Body | undefined;
  /** A rough one. */
  readonly outline: Outline;
}

/** All that a project offers to pick from, found without reading any type. */
export class Catalog {
  readonly documents: Documents;
  readonly settings: Settings;
  readonly resolver: Resolver;
  /** In the order in which a whole run reads them, and then the bodies. */
  readonly units = new Map<JsonNode, Unit>();
  readonly operations: readonly Operation[];
  private likelyUsers: ReadonlyMap<Unit | undefined, readonly Unit[]> | undefined;
  private readonly exactLinks = new Map<Unit, ReadonlyMap<Unit | undefined, readonly Link[]>>();

  constructor(documents: Documents, settings: Settings, resolver = new Resolver(documents)) {
    this.documents = documents;
    this.settings = settings;
    this.resolver = resolver;
    const roots = documents.given.flatMap(({ root }) => root ?? []);
    // A set's iterator also visits the files that references lead to meanwhile.
    const files = new Set(roots.filter(isSchemaFile));
    const add = (node: JsonNode, body: Body | undefined): void => {
      if (this.units.has(node)) return;
      const outline = outlineOf(node, this.resolver, "rough");
      for (const file of outline.files) files.add(file);
      this.units.set(node, { node, body, outline });
    };
    this.operations = roots.filter(isApi).flatMap((root) => operationsOf(root, this.resolver));
    for (const { bodies } of this.operations) for (const body of bodies) add(body.node, body);
    const bodies = [...this.units.values()];
    this.units.clear();
    for (const root of files) for (const node of namedSchemasIn(root)) add(node, undefined);
    for (const unit of bodies) if (!this.units.has(unit.node)) this.units.set(unit.node, unit);
  }

  /** The links to a unit or to a schema inside it; with no unit, those to schemas that are in none. */
  linksInto(used: Unit | undefined): { user: Unit; link: Link }[] {
    this.likelyUsers ??= groupBy(this.units.values(), ({ outline }) =>
      outline.links.map(({ target }) => this.unitAround(target)),
    );
    return [...new Set(this.likelyUsers.get(used))].flatMap((user) => {
      const links =
        this.exactLinks.get(user) ??
        groupBy(outlineOf(user.node, this.resolver, "exact").links, ({ target }) => [this.unitAround(target)]);
      this.exactLinks.set(user, links);
      return (links.get(used) ?? []).map((link) => ({ user, link }));
    });
  }

  unitAround(start: JsonNode | undefined): Unit | undefined {
    for (let node = start; node; node = node.parent) {
      const unit = this.units.get(node);
      if (unit) return unit;
    }
    return undefined;
  }
}
