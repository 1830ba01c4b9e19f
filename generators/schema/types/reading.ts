import { type Diagnostic, warning } from "../../model/diagnostics.ts";
import type { Declaration, Model, Slot, Type, Union } from "../../model/graph.ts";
import type { Rules } from "../../model/rules.ts";
import type { Settings } from "../../model/settings.ts";
import type { JsonNode } from "../text/json-node.ts";
import type { Conjunction, Conjunctions } from "./conjunction.ts";
import type { LikeFields } from "./like-fields.ts";

/** A declaration while the reader is still filling it in. */
export type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

/** What some schemas allow. With no type, that is only null, or nothing at all. */
export interface Reading {
  readonly type: Type | undefined;
  readonly nullable: boolean;
  /** Those that come from the members of a choice, which the schema's own keywords do not show. */
  readonly rules?: Rules;
}

/** What a union lists, before inner unions are flattened into it, and the keyword of a discriminator of its own. */
export interface Listing {
  readonly members: readonly Type[];
  readonly keyword: JsonNode | undefined;
}

export const ANY: Slot = { type: { kind: "any" }, nullable: true };
export const NOTHING: Reading = { type: undefined, nullable: false };

/** The field that a type was derived for. It names types that combine several schemas, and so stand nowhere. */
export interface Holder {
  readonly model: Model;
  readonly key: string;
}

export interface Origin {
  readonly node: JsonNode;
  readonly holder: Holder | undefined;
}

/** A conjunction being read, and where a type made from it counts as declared. */
export interface Subject extends Conjunction {
  readonly origin: Origin;
}

/** What the functions that read each kind of type share. */
export interface Reader {
  readonly conjunctions: Conjunctions;
  readonly likeFields: LikeFields;
  readonly settings: Settings;
  /** The keywords that name a discriminator. They are applied once all models are known. */
  readonly discriminators: Map<Model | Union, JsonNode>;
  readonly listings: Map<Union, Listing>;
  /** The model that each one builds on, whether or not it can be a subclass of it. */
  readonly statedParents: Map<Model, Model>;
  readonly origins: ReadonlyMap<Declaration, Origin>;
  /** The keywords that generated code does not enforce. */
  readonly unenforced: Set<JsonNode>;
  /** Work that needs every type to be complete. */
  readonly atEnd: (() => void)[];
  readonly report: (diagnostic: Diagnostic) => void;
  /** The type of the values that fit all of `parts`. Models and collections in it may be empty until `defer`red work runs. */
  read(parts: readonly JsonNode[], holder?: Holder): Reading;
  /** As `read`, with its collections complete, and "any JSON value" where nothing fits. */
  readSlot(parts: readonly JsonNode[], holder?: Holder): Slot;
  declare<T extends Declaration>(declaration: T, origin: Origin): T;
  /** Queues work that could lead back to the type being read. */
  defer(work: () => void): void;
  /** Queues the filling of a model; `complete` runs it early. */
  deferModel(model: Model, fill: () => void): void;
  complete(model: Model): void;
}

export function fallBack(reader: Reader, node: JsonNode, reason: string, hint?: string): Slot {
  reader.report(warning(node, `${reason}, so this holds any JSON value`, hint));
  return ANY;
}
