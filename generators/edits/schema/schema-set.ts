import { posix } from "node:path";
import { failure, type Outcome, outcome } from "../../model/diagnostics.ts";
import { TYPE_WORDS } from "../../model/type-expression.ts";
import { nameKey, pascalCase, snakeCase } from "../../model/words.ts";
import { isBody } from "../../schema/api/payloads.ts";
import { Documents, stemOf } from "../../schema/files/documents.ts";
import { isNamed } from "../../schema/files/recognise.ts";
import { Resolver } from "../../schema/files/resolver.ts";
import type { SourceFile } from "../../schema/text/encoding.ts";
import { type JsonNode, pathOf } from "../../schema/text/json-node.ts";
import { type Files, type Key, Spot } from "../text/spot.ts";
import { type Named, namedIn } from "./file-index.ts";
import { formatFragment, parseFragment } from "./fragments.ts";

/** The files of the schemas folder, by project path. */
export type Schemas = ReadonlyMap<string, SourceFile>;

/** A schema's name in the generated code, which may not be written in it: an operation's body, or one from `rename`. */
export interface ListedName {
  readonly name: string;
  readonly path: string;
  readonly pointer: readonly Key[];
}

/** As `nameKey`, for a name that may start with folders. */
export function pathKey(name: string): string {
  return name.split("/").map(nameKey).join("/");
}

/** A working copy of the project's schemas, which finds what they declare by name. */
export class SchemaSet implements Files {
  readonly files = new Map<string, SourceFile>();
  private readonly pathsByName = new Map<string, Set<string>>();
  /** Files that are yet to be written. A reference to one is not looked for elsewhere. */
  readonly expected = new Set<string>();
  private readonly pathsByLowerCase = new Map<string, string>();
  private currentResolver: Resolver | undefined;
  private journal: [path: string, earlier: SourceFile | undefined][] = [];

  constructor(
    schemas: Schemas,
    readonly folder: string,
    /** Asked for only when the names in the schemas do not do. */
    private readonly listedNames: () => readonly ListedName[] = () => [],
  ) {
    for (const file of schemas.values()) this.store(file.path, file);
  }

  get(path: string): SourceFile | undefined {
    return this.files.get(path);
  }

  put(file: SourceFile): void {
    this.journal.push([file.path, this.get(file.path)]);
    this.store(file.path, file);
  }

  delete(path: string): void {
    this.journal.push([path, this.get(path)]);
    this.store(path, undefined);
  }

  /** Gives a function that undoes all that is done from now until the next checkpoint. */
  checkpoint(): () => void {
    this.journal = [];
    return () => {
      for (const [path, earlier] of this.journal.splice(0).reverse()) this.store(path, earlier);
    };
  }

  /** Follows references as the reader of schemas does. It lasts until the next change. */
  get resolver(): Resolver {
    const load = (path: string): Outcome<SourceFile> | undefined => {
      const file = this.get(path) ?? this.get(this.pathsByLowerCase.get(path.normalize().toLowerCase()) ?? "");
      if (file) return outcome(file);
      return this.expected.has(path) ? failure() : undefined;
    };
    const neighbours = (): string[] => [...this.files.keys()];
    this.currentResolver ??= new Resolver(new Documents([], { schemasFolder: this.folder, load, neighbours }));
    return this.currentResolver;
  }

  root(path: string): Spot {
    return new Spot(this, path);
  }

  spotOf(node: JsonNode): Spot {
    return new Spot(this, node.source.path, pathOf(node));
  }

  /** Every schema that has a name. */
  named(): Spot[] {
    return [...this.files.values()].flatMap((file) =>
      [...new Set(namedIn(file).map(({ node }) => node))].map((node) => this.spotOf(node)),
    );
  }

  /** The requests and responses that have a model. */
  bodies(): Spot[] {
    return this.listedNames()
      .map(({ path, pointer }) => this.root(path).at(...pointer))
      .filter(({ node }) => node && isBody(node) && !isNamed(node));
  }

  names(): string[] {
    return [...this.files.values()].flatMap(namedIn).map(({ name }) => name);
  }

  /** What a name means: one schema, none, or several that have an equal claim. It may be a path: `shop/cart#/$defs/Line`. */
  find(name: string): Spot[] {
    const byPath = this.findByPath(name);
    if (byPath) return [byPath];
    const key = nameKey(name);
    const matches = [...(this.pathsByName.get(key) ?? [])].flatMap((path) =>
      this.namedAt(path).filter((named) => nameKey(named.name) === key),
    );
    if (/[/\\#]/.test(name)) return [];
    if (matches.length === 0) return this.findListed(name);
    const best = Math.min(...matches.map(({ rank }) => rank));
    return matches.filter(({ rank }) => rank === best).map(({ node }) => this.spotOf(node));
  }

  /** The shortest text by which `find` gives this schema alone, fit to stand in a type expression. */
  nameOf(spot: Spot): string {
    const { node } = spot;
    for (const named of this.namedAt(spot.path)) {
      if (named.node !== node) continue;
      const plain = /^[\p{L}\p{N}_ .-]+$/u.test(named.name) ? named.name.trim() : snakeCase(named.name);
      const name = TYPE_WORDS.includes(plain) ? pascalCase(plain) : plain;
      const [found, rival] = this.find(name);
      if (found?.is(spot) && !rival) return name;
    }
    const listed = this.listedNames().find(({ path, pointer }) =>
      this.root(path)
        .at(...pointer)
        .is(spot),
    );
    const [found, rival] = listed ? this.find(listed.name) : [];
    if (listed && found?.is(spot) && !rival) return listed.name;
    const file = posix.relative(this.folder, spot.path);
    return spot.pointer.length > 0 ? file + formatFragment(spot.pointer) : file;
  }

  private findListed(name: string): Spot[] {
    const key = nameKey(name);
    return this.listedNames()
      .filter((each) => nameKey(each.name) === key)
      .map(({ path, pointer }) => this.root(path).at(...pointer))
      .filter(({ exists }) => exists);
  }

  private findByPath(name: string): Spot | undefined {
    if (!/[/#.]/.test(name)) return undefined;
    const [file = "", fragment = ""] = name.split("#");
    const path = posix.join(this.folder, file);
    const paths = [...this.files.keys()];
    const stemPath = (other: string): string => posix.join(posix.dirname(other), stemOf(other));
    const found = this.files.has(path)
      ? path
      : (paths.find((other) => stemPath(other) === path) ??
        paths.find((other) => file.includes("/") && pathKey(stemPath(other)) === pathKey(path)));
    const spot = found === undefined ? undefined : this.root(found).at(...parseFragment(fragment));
    return spot?.node && this.spotOf(spot.node);
  }

  private namedAt(path: string): readonly Named[] {
    const file = this.get(path);
    return file ? namedIn(file) : [];
  }

  private store(path: string, file: SourceFile | undefined): void {
    if (file) this.files.set(path, file);
    else this.files.delete(path);
    this.currentResolver = undefined;
    this.pathsByLowerCase.set(path.normalize().toLowerCase(), path);
    // Stale paths may stay: `find` looks at the file itself.
    for (const { name } of this.namedAt(path)) {
      const key = nameKey(name);
      this.pathsByName.set(key, (this.pathsByName.get(key) ?? new Set<string>()).add(path));
    }
  }
}
