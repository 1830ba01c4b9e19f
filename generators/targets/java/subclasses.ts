import { type Diagnostic, warning } from "../../model/diagnostics.ts";
import type { Model } from "../../model/graph.ts";
import { innermost, lineage } from "../../model/queries.ts";
import { hostsUsedIn, namesNestedIn } from "./class-names.ts";
import type { JavaContext } from "./file-scope.ts";
import { javaFieldNames } from "./member-names.ts";
import { needsLong } from "./types.ts";

type Context = Omit<JavaContext, "subclasses">;

/** A model extends its parent only where a discriminator lets it stand in a field of the parent's type. */
export class Subclasses {
  readonly diagnostics: Diagnostic[] = [];
  readonly #parents = new Map<Model, Model>();
  readonly #extended = new Set<Model>();

  constructor(context: Context) {
    if (context.isFirstEdition) return;
    const children = new Set<Model>();
    for (const host of context.hosts.owned.keys()) {
      if (host.kind !== "model" || !host.family) continue;
      for (const line of host.family.models.map(lineage)) {
        for (const child of line.slice(line.indexOf(host) + 1)) children.add(child);
      }
    }
    // Eldest first, so that a model's line is known before its children are looked at.
    for (const child of [...children].sort((a, b) => lineage(a).length - lineage(b).length)) this.#link(child, context);
  }

  parentOf(model: Model): Model | undefined {
    return this.#parents.get(model);
  }

  isExtended(model: Model): boolean {
    return this.#extended.has(model);
  }

  /** The model and its Java superclasses, nearest first. */
  lineOf(model: Model): Model[] {
    const parent = this.#parents.get(model);
    return parent ? [model, ...this.lineOf(parent)] : [model];
  }

  #link(child: Model, context: Context): void {
    const { parent } = child;
    if (!parent || !context.hosts.owned.has(child)) return;
    const obstacle = clashOfFields(child, parent, context) ?? clashOfNames(child, this.lineOf(parent), context);
    if (obstacle === undefined) {
      this.#parents.set(child, parent);
      this.#extended.add(parent);
      return;
    }
    const message = `in Java "${child.name}" cannot extend "${parent.name}", because ${obstacle}`;
    const hint = "Where the parent is expected it is read as the parent, which keeps its other keys.";
    this.diagnostics.push(warning(child.place, message, hint));
  }
}

function clashOfFields(child: Model, parent: Model, { hosts, integerType }: Context): string | undefined {
  const [names, inheritedNames] = [javaFieldNames(child), javaFieldNames(parent)];
  const fields = hosts.fieldsOf(child);
  for (const [index, inherited] of hosts.fieldsOf(parent).entries()) {
    const { key, type } = inherited;
    const field = fields[index];
    if (field?.key !== key || names.get(key) !== inheritedNames.get(key)) return `their getters for "${key}" differ`;
    const core = innermost(type);
    const mayWiden = core.kind === "integer" && !core.width && integerType !== "Long";
    if (mayWiden && needsLong(field) !== needsLong(inherited)) return `"${key}" is a Long in only one of them`;
  }
  return undefined;
}

/** A class inherits its parent's nested classes, and they hide others. Only a package can bring those back into view. */
function clashOfNames(
  child: Model,
  line: readonly Model[],
  { hosts, names, packageName }: Context,
): string | undefined {
  const inherited = new Set(line.flatMap((each) => namesNestedIn(each, hosts, names)));
  const needed = packageName ? [child] : [child, ...line, ...hostsUsedIn(child, hosts)];
  const own = packageName ? [] : namesNestedIn(child, hosts, names);
  const hidden = needed
    .map((each) => names.simple.get(each) ?? "")
    .find((name) => inherited.has(name) || own.includes(name));
  return hidden && `a nested class would hide ${hidden}`;
}
