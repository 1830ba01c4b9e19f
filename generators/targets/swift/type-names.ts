import { type Diagnostic, note } from "../../model/diagnostics.ts";
import type { Declaration, Enum, Union } from "../../model/graph.ts";
import { dependenciesOf, hostOf, lineage, ownerOf } from "../../model/queries.ts";
import { upperFirst } from "../../model/words.ts";
import { fitName, LONGEST_FILE_NAME } from "../common/file-names.ts";
import type { Hosts } from "../common/hosts.ts";
import { NamePool } from "../common/name-pool.ts";
import { hostName, ownedSuffix } from "../common/type-names.ts";
import { withSwiftLetters } from "./member-names.ts";
import { moduleOf, TAKEN_AT_TOP, TAKEN_WHEN_NESTED } from "./system-names.ts";

/** Compilers name their own files after a source, with endings such as `~partial.swiftsourceinfo`. */
const NAME_ROOM = LONGEST_FILE_NAME - 55;

/** Members never start with a capital, so a type that does cannot be hidden by one. */
function capitalised(name: string, noun: string): string {
  const wanted = upperFirst(withSwiftLetters(name));
  return /^[\p{Lu}_]/u.test(wanted) ? wanted : noun + wanted;
}

export class TypeNames {
  readonly #hosts: Hosts;
  /** What apps write, and the name of the file. */
  readonly #simple = new Map<Declaration, string>();
  /** Swift cannot silence a warning, so a deprecated name is an alias of one that generated code may use. */
  readonly #undeprecated = new Map<Declaration, string>();
  readonly #notes = new Map<Declaration, Diagnostic>();

  /** `rivals` are all the declarations with a file whose names matter, rendered or not. */
  constructor(hosts: Hosts, rivals: readonly Declaration[], prefix: string) {
    this.#hosts = hosts;
    const pool = new NamePool(["ModelwrightRuntime"], { ignoreCase: true });
    const wishes = rivals.map((host) => ({
      host,
      wish: fitName(capitalised(hostName(host, prefix), "Model"), NAME_ROOM),
    }));
    const isTaken = (name: string): boolean => TAKEN_AT_TOP.has(name);
    for (const { host, wish } of wishes.toSorted((a, b) => Number(isTaken(a.wish)) - Number(isTaken(b.wish)))) {
      const name = pool.claim(isTaken(wish) ? `${wish}Model` : wish);
      this.#simple.set(host, name);
      const module = moduleOf(name);
      const problem =
        name === wish
          ? module && `in Swift "${host.name}" hides ${module}.${name}, which the app must then write in full`
          : `in Swift "${host.name}" is ${name}, as ${wish} is taken`;
      if (problem) this.#notes.set(host, note(host.place, problem, "A classPrefix under targets.swift avoids this."));
    }
    for (const host of rivals.filter(({ deprecated, kind }) => deprecated && kind !== "alias")) {
      this.#undeprecated.set(host, pool.claim(`Deprecated${this.#simple.get(host)}`));
    }
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#hosts.owned.keys()].flatMap((host) => this.#notes.get(host) ?? []);
  }

  /** As apps write it inside its own scope: `Pin`, `Status`. */
  simple(declaration: Declaration): string {
    if (!this.#simple.has(declaration)) this.#nameOwned(hostOf(declaration));
    return this.#simple.get(declaration) ?? "";
  }

  /** As it is declared. */
  declared(declaration: Declaration): string {
    return this.#undeprecated.get(declaration) ?? this.simple(declaration);
  }

  /** As generated code writes it anywhere: `Pin.Status`. */
  qualified(declaration: Declaration): string {
    const host = hostOf(declaration);
    return host === declaration ? this.declared(host) : `${this.declared(host)}.${this.simple(declaration)}`;
  }

  /** As apps write it anywhere. */
  forApps(declaration: Declaration): string {
    const host = hostOf(declaration);
    return host === declaration ? this.simple(host) : `${this.simple(host)}.${this.simple(declaration)}`;
  }

  /** Nothing can name a top-level type that a nested one hides, so the nested one yields to those that its file uses. */
  #nameOwned(host: Declaration): void {
    const owned = this.#hosts.owned.get(host) ?? [];
    const relatives = host.kind === "model" ? [...lineage(host), ...(host.family?.models ?? [])] : [host];
    const users = [...(host.kind === "model" ? lineage(host) : [host]), ...owned];
    const used = [...relatives, ...users.flatMap(dependenciesOf).map(hostOf)];
    const pool = new NamePool(used.flatMap((each) => this.#undeprecated.get(each) ?? this.#simple.get(each) ?? []));
    for (const type of owned) {
      const wish = capitalised(this.#stem(type) + ownedSuffix(type), "Value");
      this.#simple.set(type, pool.claim(TAKEN_WHEN_NESTED.has(wish) || pool.has(wish) ? `${wish}Value` : wish));
    }
  }

  /** What an ADT inside a model owns stands beside it, and starts with its name. */
  #stem(type: Enum | Union): string {
    return (type.owner && ownerOf(type.owner) && this.#simple.get(type.owner)) || "";
  }
}
