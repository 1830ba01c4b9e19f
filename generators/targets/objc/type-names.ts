import { type Diagnostic, error, warning } from "../../model/diagnostics.ts";
import type { Declaration, Enum, Graph, Model, Union } from "../../model/graph.ts";
import { withLeftOut } from "../../model/order.ts";
import { innermost, isCollection, ownerOf } from "../../model/queries.ts";
import { fitName, LONGEST_FILE_NAME } from "../common/file-names.ts";
import { firstFree, pascalPart } from "../common/identifiers.ts";
import { NamePool } from "../common/name-pool.ts";
import type { Namespace } from "../target.ts";
import { nameInside } from "./property-names.ts";
import { hasSystemPrefix, isSystemName, riskOf } from "./system-names.ts";

export type Named = Model | Enum | Union;

export interface TypeName {
  readonly name: string;
  /** Without the class prefix, for selectors. */
  readonly bare: string;
  /** A model's builder, or a mutable model's generated base class. */
  companion: string;
  /** An enum's cases, or the cases of an ADT's InternalType. */
  cases: readonly string[];
}

const SUFFIXES = { model: "Model", enum: "Enum", union: "Value" } as const;
const PREFIX_HINT = "Give the classes a prefix: targets.objc.classPrefix in the config.";
const RENAME_HINT = `${PREFIX_HINT} Or give this one another name under objc.`;
const CLASH_HINT = 'Give one of the two another name, with "rename" in the config.';

/** Classes, enums and their cases share C's one namespace. Types with files of their own choose first. */
export class TypeNames {
  readonly diagnostics: Diagnostic[] = [];
  private readonly byType = new Map<Named, TypeName>();
  private readonly symbols = new Set<string>();
  private readonly contested = new Set<string>();
  /** In lower case, as most disks that hold Xcode projects ignore case. */
  private readonly files = new Set<string>();
  private readonly prefix: string;
  /** These take their names too, so that no name depends on which models are picked. */
  private readonly leftOut: ReadonlySet<Declaration>;

  constructor(graph: Graph, prefix: string) {
    this.prefix = prefix;
    this.leftOut = new Set(graph.leftOut);
    const types = withLeftOut(graph).filter((declaration) => declaration.kind !== "alias");
    const hosts = types.filter((type) => !ownerOf(type));
    for (const host of hosts) if (host.kind === "model" && host.objc.name) this.nameExactly(host, host.objc.name);
    for (const host of hosts) if (!this.byType.has(host)) this.nameHost(host);
    for (const host of hosts) if (host.kind === "model") this.nameCompanion(host);
    for (const host of hosts) this.nameCases(host);
    for (const type of types) {
      const owner = ownerOf(type);
      if (!owner) continue;
      const [{ name, bare }, part] = [this.of(owner), partFor(type, owner)];
      this.nameType(type, name + part, bare + part);
      this.nameCases(type);
    }
  }

  get namespace(): Namespace {
    return { taken: [...this.symbols], contested: [...this.contested] };
  }

  of(type: Named): TypeName {
    const named = this.byType.get(type);
    if (!named) throw new Error(`${type.name} is not in the graph`);
    return named;
  }

  private nameExactly(model: Model, name: string): void {
    if (this.isTaken(name, true) && !this.leftOut.has(model)) {
      this.diagnostics.push(error(model.place, `the class name ${name} is taken`, "Choose another objc name."));
    }
    this.claim(name, true);
    this.byType.set(model, { name, bare: name, companion: "", cases: [] });
  }

  private nameHost(host: Named): void {
    const title = pascalPart(host.name);
    const bare = /^\p{L}/u.test(title) ? title : SUFFIXES[host.kind] + title;
    const ending = host.kind === "model" && host.objc.mutable ? "Base.h" : ".h";
    const fitted = fitName(bare, LONGEST_FILE_NAME - this.prefix.length - ending.length);
    this.nameType(host, this.prefix + fitted, fitted);
  }

  private nameType(type: Named, wanted: string, bare: string): void {
    const hasFile = !ownerOf(type);
    const isTaken = (name: string): boolean =>
      this.isTaken(name, hasFile) || derivedNames(type, name).some((derived) => this.isDeclared(derived));
    const isReserved = isSystemName(wanted) || (hasFile && hasSystemPrefix(wanted));
    const name = isReserved || isTaken(wanted) ? firstFree(wanted + SUFFIXES[type.kind], isTaken) : wanted;
    if (isReserved) this.warn(type, `the system reserves ${wanted} in Objective-C, so this is ${name}`, PREFIX_HINT);
    else if (name !== wanted) this.warn(type, `${wanted} is taken in Objective-C, so this is ${name}`, CLASH_HINT);
    this.claim(name, hasFile);
    for (const derived of derivedNames(type, name)) this.symbols.add(derived);
    this.byType.set(type, { name, bare: bare + name.slice(wanted.length), companion: "", cases: [] });
    const risk = riskOf(name, hasFile);
    if (risk) this.warn(type, `${name} ${risk}`, type.kind === "model" ? RENAME_HINT : PREFIX_HINT);
  }

  private nameCompanion(model: Model): void {
    const named = this.of(model);
    const hasFile = model.objc.mutable === true;
    const role = hasFile ? "Base" : "Builder";
    const isTaken = (name: string): boolean => this.isTaken(name, hasFile);
    const wanted = named.name + role;
    named.companion = isTaken(wanted) ? firstFree(`${named.name}Model${role}`, isTaken) : wanted;
    this.claim(named.companion, hasFile);
    if (named.companion !== wanted)
      this.warn(model, `${wanted} is taken, so ${named.name} has ${named.companion}`, CLASH_HINT);
  }

  private nameCases(type: Named): void {
    if (type.kind === "model") return;
    const named = this.of(type);
    const parts =
      type.kind === "enum"
        ? type.cases.map(({ name }) => nameInside(name) || (name === "" ? "Empty" : "Value"))
        : variantLabels(type).map((label) => `InternalType${label}`);
    named.cases = parts.map((part) => {
      const name = firstFree(named.name + part, (candidate) => this.isTaken(candidate, false));
      this.symbols.add(name);
      return name;
    });
  }

  private isTaken(name: string, hasFile: boolean): boolean {
    return this.isDeclared(name) || isSystemName(name) || (hasFile && this.files.has(name.toLowerCase()));
  }

  private isDeclared(name: string): boolean {
    if (!this.symbols.has(name)) return false;
    this.contested.add(name);
    return true;
  }

  private claim(name: string, hasFile: boolean): void {
    this.symbols.add(name);
    if (hasFile) this.files.add(name.toLowerCase());
  }

  private warn(type: Named, message: string, hint: string): void {
    if (!this.leftOut.has(type)) this.diagnostics.push(warning(type.place, message, hint));
  }
}

/** The variants as selectors name them. */
export function variantLabels(union: Union): string[] {
  const pool = new NamePool();
  return union.variants.map(({ label }) => pool.claim(pascalPart(label) || "Value"));
}

function partFor(type: Named, owner: Model | Union): string {
  const variant = owner.kind === "union" && owner.variants.find((each) => innermost(each.type) === type);
  if (!variant) return nameInside(type.name) || "Field";
  return pascalPart(variant.label) + (isCollection(variant.type) ? "Item" : "");
}

function derivedNames(type: Named, name: string): string[] {
  if (type.kind === "union") return [`${name}InternalType`];
  return type.kind === "enum" && type.base === "string" ? [`${name}ToString`, `${name}FromString`] : [];
}
