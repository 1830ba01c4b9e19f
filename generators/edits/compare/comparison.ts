import type { Declaration, Model } from "../../model/graph.ts";
import type { Effect } from "./change.ts";
import type { Counterparts } from "./counterparts.ts";

/** Each JSON key's property in one language. */
export type PropertyNames = (model: Model) => ReadonlyMap<string, string>;

/** One part of a declaration, as it is being compared with what it has become. */
export interface Comparison {
  /** What messages call it: `pin.place.lat`. */
  readonly subject: string;
  readonly counterparts: Counterparts;
  /** By language. */
  readonly namings: ReadonlyMap<string, PropertyNames>;
  /** The earlier declarations that have been compared, since a type may hold itself. */
  readonly visited: Set<Declaration>;
  report(message: string, ...effects: readonly Effect[]): void;
}
