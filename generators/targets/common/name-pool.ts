import { firstFree } from "./identifiers.ts";

/** Hands out names that are unique in one scope. The first to ask keeps the plain name. */
export class NamePool {
  readonly #taken: Set<string>;
  readonly #ignoresCase: boolean;

  /** Names that become file names must differ in more than case. */
  constructor(reserved: Iterable<string> = [], { ignoreCase = false } = {}) {
    this.#ignoresCase = ignoreCase;
    this.#taken = new Set(ignoreCase ? Array.from(reserved, (name) => this.#fold(name)) : reserved);
  }

  has(name: string): boolean {
    return this.#taken.has(this.#fold(name));
  }

  /** Takes `name`, numbered if need be. `family` lists all the names that a candidate would occupy. */
  claim(name: string, family?: (candidate: string) => readonly string[]): string {
    if (!family) {
      const free = this.has(name) ? firstFree(name, (candidate) => this.has(candidate)) : name;
      this.#taken.add(this.#fold(free));
      return free;
    }
    const free = firstFree(name, (candidate) => family(candidate).some((member) => this.has(member)));
    for (const member of family(free)) this.#taken.add(this.#fold(member));
    return free;
  }

  #fold(name: string): string {
    return this.#ignoresCase ? name.toLowerCase() : name;
  }
}
