import { NamePool } from "../common/name-pool.ts";
import type { TypeLanguage } from "./language.ts";
import { type Exported, reservedNames } from "./names.ts";

export interface ImportView {
  /** `BoardType`, or `BoardType as BoardType2`. */
  readonly names: readonly string[];
  readonly from: string;
}

type Kind = "type" | "value";

export function renamed(name: string, as: string): string {
  return name === as ? name : `${name} as ${as}`;
}

/** Collects what a file imports while it is written, and renames an import that meets a local name. */
export class Imports {
  readonly #stem: string;
  readonly #extension: string;
  readonly #runtimeModule: string;
  readonly #scope: NamePool;
  readonly #localNames = new Map<Exported, string>();
  readonly #byModule = { type: new Map<string, Set<string>>(), value: new Map<string, Set<string>>() };

  constructor(stem: string, localNames: readonly string[], language: TypeLanguage, extension = ".js") {
    this.#stem = stem;
    this.#extension = extension;
    this.#runtimeModule = language.runtimeModule.replace(/\.js$/, extension);
    this.#scope = new NamePool([...reservedNames(language), ...language.usedGlobals, ...localNames]);
  }

  /** Its name in this file. */
  use(exported: Exported, kind: Kind = "type"): string {
    if (exported.stem === this.#stem) return exported.name;
    let local = this.#localNames.get(exported);
    if (local === undefined) {
      local = this.#scope.claim(exported.name);
      this.#localNames.set(exported, local);
      this.#add(kind, exported.stem + this.#extension, renamed(exported.name, local));
    }
    return local;
  }

  useRuntime(name: string): string {
    this.#add("type", this.#runtimeModule, name);
    return name;
  }

  list(kind: Kind = "type"): ImportView[] {
    return Array.from(this.#byModule[kind], ([file, names]) => ({ names: [...names].sort(), from: `./${file}` })).sort(
      (a, b) => (a.from < b.from ? -1 : 1),
    );
  }

  #add(kind: Kind, file: string, specifier: string): void {
    const byModule = this.#byModule[kind];
    byModule.set(file, (byModule.get(file) ?? new Set<string>()).add(specifier));
  }
}
