import type { JsonScalar } from "./graph.ts";

/**
 * How a JSON object finds its type among several. The generator works it out, and each runtime only walks it.
 * Numbers are indexes into `Union.variants` or `Family.models`.
 */
export type Choice = ByKey | Take | Rank;

/** Goes on by the value under a key. Values compare as JSON, so `1`, `"1"` and `true` all differ. */
export interface ByKey {
  readonly kind: "key";
  readonly key: string;
  /** No value is in two branches, and none is null. */
  readonly branches: readonly Branch[];
  /** For a value that no branch has. */
  readonly other: Choice;
  /** For an object that lacks the key, or has null there. */
  readonly absent: Choice;
}

export interface Branch {
  readonly values: readonly JsonScalar[];
  readonly choice: Choice;
}

export interface Take {
  readonly kind: "take";
  readonly index: number;
  /** The choice is a guess, so the value keeps its undeclared keys at every depth, whatever the config says. */
  readonly keepsKeys: boolean;
}

/**
 * Takes the one that the object's keys suit best, and keeps undeclared keys as a guess does.
 * With none to take, the object is of an unknown variant.
 */
export interface Rank {
  readonly kind: "rank";
  readonly indexes: readonly number[];
}

export const UNKNOWN_VARIANT: Rank = { kind: "rank", indexes: [] };

/** A discriminator's key and value. */
export interface Mark {
  readonly key: string;
  readonly value: JsonScalar;
}
