import type { Declaration } from "../../model/graph.ts";

/**
 * Where Flow and TypeScript differ in describing JSON. Arguments and results are type expressions, and a list of them
 * is the members of a union.
 */
export interface TypeLanguage {
  /** The type of any value. */
  readonly unknown: string;
  /** Goes before a property or an indexer. */
  readonly readonly: string;
  readonly extension: string;
  /** The file name of the runtime's types, as imports spell it. */
  readonly runtimeModule: string;
  /** What no generated type may be called. */
  readonly reservedNames: readonly string[];
  /** What no import may be called, beside those. */
  readonly usedGlobals: readonly string[];
  /** A file's name without its extension. */
  fileStem(name: string): string;
  /** The names that a declaration takes if they are free, best first. */
  typeNames(name: string, kind: Declaration["kind"]): readonly [string, ...string[]];
  /** A second name for an enum, exported if it is free. */
  enumAlias?(name: string): string;
  array(item: readonly string[]): string;
  tuple(tuple: Tuple): string;
  object(members: readonly string[]): string;
  /** A model's type with more or narrower members. `optionalOverrides` names the optional ones that it has already. */
  extended(model: string, members: readonly string[], optionalOverrides: readonly string[]): string;
  /** An object's type, such that code may read a property that it lacks. */
  lacking(type: string, name: string): string;
  /** What an optional property may also hold because every object inherits it. */
  inheritedMember?(key: string): string | undefined;
  indexers(extras: Extras, properties: readonly PropertyType[]): readonly Indexer[];
}

export interface PropertyType {
  readonly name: string;
  readonly isOptional: boolean;
  readonly alternatives: readonly string[];
}

/** What the undeclared keys of an object hold: nothing, if it has none. */
export interface Extras {
  readonly alternatives: readonly string[];
  /** More is known of the keys that start with each of these. */
  readonly prefixes: readonly { readonly prefix: string; readonly alternatives: readonly string[] }[];
}

export interface Indexer {
  readonly key: string;
  readonly alternatives: readonly string[];
}

export interface Tuple {
  readonly positions: readonly string[];
  readonly least: number;
  /** What it holds past its positions: nothing, if it ends there. */
  readonly rest: readonly string[];
  /** What any member may be. */
  readonly members: readonly string[];
}

/**
 * A tuple that may be shorter is written as a tuple for each length, since an optional element would add `undefined` to
 * the members. Unless it has just one length it is an array too, which lets code read any index.
 */
export function shorterTuples({ positions, least }: Tuple): string[][] {
  return positions.slice(least).map((_, extra) => positions.slice(0, least + extra));
}
