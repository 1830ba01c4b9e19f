import { type Diagnostic, error } from "../../model/diagnostics.ts";
import { didYouMean } from "../../model/suggest.ts";
import { TYPE_WORDS } from "../../model/type-expression.ts";
import { nameKey } from "../../model/words.ts";
import { Refusal } from "../../schema/text/tree-builder.ts";
import type { Locate } from "../entry.ts";
import { type Dialect, dialectOf } from "../schema/file-index.ts";
import { pathKey, type SchemaSet } from "../schema/schema-set.ts";
import type { Spot } from "../text/spot.ts";

/** A model or a field that now has another name. */
export interface Move {
  readonly from: Spot;
  readonly to: Spot;
}

/** A part of an entry: an object or a list, and perhaps one of its members. */
export type Blame = readonly [owner: object, key?: string | number];

/** A new model that the run has an entry for. */
export interface Promised {
  readonly name: string;
  readonly path: string;
  /** As opposed to a shared enum, ADT or other type. */
  readonly isModel: boolean;
}

/** What the edits of one run share. */
export class Context {
  readonly diagnostics: Diagnostic[] = [];
  readonly moves: Move[] = [];
  /** By `pathKey`, so that entries can refer to them before they are written. */
  readonly promised = new Map<string, Promised>();
  /** The files that the run deletes. */
  readonly doomed = new Set<string>();
  /** The present entry has failed in a way that a later entry could fix. */
  isWaiting = false;

  constructor(
    readonly set: SchemaSet,
    readonly locate: Locate,
  ) {}

  refuse(blame: Blame, message: string, hint?: string): never {
    throw new Refusal(error(this.locate(...blame), message, hint));
  }

  report(make: typeof error, blame: Blame, message: string, hint?: string): void {
    this.diagnostics.push(make(this.locate(...blame), message, hint));
  }

  /** Records a refusal and carries on, so that one run finds every mistake. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      this.diagnostics.push(thrown.diagnostic);
      return undefined;
    }
  }

  dialectAt({ path }: Spot): Dialect {
    return dialectOf(this.set.get(path));
  }

  /** A model in a subfolder also answers to its bare name, if no other does. */
  promiseOf(name: string): Promised | undefined {
    if (/[\\#]/.test(name)) return undefined;
    const exact = this.promised.get(pathKey(name));
    if (exact || name.includes("/")) return exact;
    const [only, rival] = [...this.promised.keys()].filter((key) => key.endsWith(`/${nameKey(name)}`));
    return only === undefined || rival ? undefined : this.promised.get(only);
  }

  /** The schema that a name means, which may be one that the run has yet to write. */
  resolve(name: string, blame: Blame, what: "model" | "type" = "model"): Spot {
    const found = this.set.find(name);
    // Of two new models with one name, the bare name is the one that has no folder, whichever is written first.
    const own = this.promised.get(pathKey(name));
    const isRival = ({ path }: Spot): boolean =>
      [...this.promised.values()].some((each) => each !== own && each.path === path);
    if (own && found.some(isRival)) return this.set.root(own.path);
    const [only, rival] = found;
    if (rival) {
      const choices = found.map((spot) => `"${this.set.nameOf(spot)}"`).join(" or ");
      this.refuse(blame, `"${name}" is the name of ${found.length} models`, `Write ${choices}.`);
    }
    if (only) return only;
    const promised = this.promiseOf(name);
    if (promised) return this.set.root(promised.path);
    this.isWaiting = true;
    const names = [...this.set.names(), ...Array.from(this.promised.values(), (each) => each.name)];
    const hint = what === "type" ? hintForType(name, names) : didYouMean(name, names);
    return this.refuse(blame, `unknown ${what} "${name}"`, hint);
  }
}

/** What other languages call our types. */
const SYNONYMS = new Map(
  Object.entries({
    integer: "int long nsinteger",
    boolean: "bool",
    string: "str text nsstring",
    uri: "url nsurl",
    "date-time": "datetime timestamp nsdate",
    array: "list nsarray",
    map: "dict dictionary nsdictionary",
  }).flatMap(([type, words]) => words.split(" ").map((word) => [word, type] as const)),
);

export function synonymOf(word: string): string | undefined {
  return SYNONYMS.get(word.toLowerCase());
}

function hintForType(word: string, models: readonly string[]): string {
  return (
    didYouMean(synonymOf(word) ?? word, [...TYPE_WORDS, ...models]) ??
    "Use string, integer, number, boolean, date-time, uri, any, enum, object, array<T>, set<T>, map<T> or the name of a model."
  );
}
