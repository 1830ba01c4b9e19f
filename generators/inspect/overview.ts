import { nodeAt } from "../edits/compare/places.ts";
import { type Users, usersIn } from "../edits/compare/users.ts";
import { ancestorsOf, ownFields } from "../edits/schema/layout.ts";
import { SchemaSet } from "../edits/schema/schema-set.ts";
import type { Spot } from "../edits/text/spot.ts";
import { error, failure, type Outcome, outcome } from "../model/diagnostics.ts";
import type { Declaration, Field, Graph } from "../model/graph.ts";
import { allFields, ownerOf } from "../model/queries.ts";
import { didYouMean } from "../model/suggest.ts";
import { nameKey } from "../model/words.ts";
import { schemaSetOf } from "../pipeline/revise.ts";
import type { Workspace } from "../pipeline/workspace.ts";
import { UTF_8 } from "../schema/text/encoding.ts";
import { namesIn } from "./target-names.ts";

export interface NamesInTarget {
  readonly target: string;
  readonly title: string;
  readonly type: string;
  readonly fields: ReadonlyMap<string, string>;
}

/** A project's models, enums and ADTs, for the commands that only look. */
export class Overview {
  /** Those that have a name of their own, by name. */
  readonly declarations: readonly Declaration[];
  private readonly users: Users;

  constructor(
    private readonly workspace: Workspace,
    private readonly graph: Graph,
  ) {
    const { compare } = new Intl.Collator("en", { numeric: true });
    this.declarations = graph.declarations.filter((each) => !ownerOf(each)).sort((a, b) => compare(a.name, b.name));
    this.users = usersIn(graph);
  }

  /** By its name in `list`, or by any name or path that an answers file could give. */
  find(name: string): Outcome<Declaration> {
    const named = /[/#]/.test(name)
      ? undefined
      : this.declarations.find((each) => nameKey(each.name) === nameKey(name));
    if (named) return outcome(named);
    const { schemas: folder, settings } = this.workspace.project.config;
    const set = new SchemaSet(this.workspace.schemas, folder);
    const nodes = set
      .find(name.startsWith(`${folder}/`) ? name.slice(folder.length + 1) : name)
      .map(({ node }) => node);
    const found = this.declarations.filter(({ place }) =>
      nodes.some((node) => node?.source === place.source && node.offset === place.offset),
    );
    const [only, rival] = found;
    if (only && !rival) return outcome(only);
    if (only)
      return failure(
        error(
          undefined,
          `"${name}" is the name of ${found.length} models`,
          `Write ${found.map((each) => each.name).join(" or ")}.`,
        ),
      );
    if (nodes.length > 0)
      return failure(
        error(
          undefined,
          `no type is generated for "${name}"`,
          `"modelwright list" shows those that are.${settings.include ? ' To add it, name it in the config\'s "include".' : ""}`,
        ),
      );
    const hint =
      didYouMean(
        name,
        this.declarations.map((each) => each.name),
      ) ?? '"modelwright list" shows them all.';
    return failure(error(undefined, `unknown model "${name}"`, hint));
  }

  usersOf(declaration: Declaration): Declaration[] {
    return [...(this.users.get(declaration) ?? [])];
  }

  /** Where a declaration is written. Its file may lie outside the schemas folder. */
  locate({ place }: Declaration): { set: SchemaSet; spot: Spot } {
    const set = schemaSetOf(this.workspace);
    for (const { source } of this.graph.declarations.map((each) => each.place)) {
      if (!set.get(source.path)) set.put({ ...source, encoding: UTF_8 });
    }
    const node = nodeAt(place);
    return { set, spot: node ? set.spotOf(node) : set.root(place.source.path) };
  }

  /** The fields that a model gets from its conditions and choices, which its table lacks. */
  conditionalFields(declaration: Declaration, set: SchemaSet, spot: Spot): Field[] {
    const plain = new Set([spot, ...ancestorsOf(set, spot)].flatMap(ownFields).map(({ key }) => key));
    return declaration.kind === "model" ? allFields(declaration).filter(({ key }) => !plain.has(key)) : [];
  }

  namesOf(declaration: Declaration): NamesInTarget[] {
    const { project } = this.workspace;
    return project.config.targets.flatMap((config) => {
      const names = config.enabled && namesIn(project, config, this.graph)(declaration);
      const { name: target, title } = config.target;
      return names ? { target, title, type: names.type, fields: names.fields ?? new Map() } : [];
    });
  }
}
