import type { Choice, Mark } from "./choice.ts";
import type { Place } from "./diagnostics.ts";
import type { ObjcFieldOptions, ObjcModelOptions } from "./objc-options.ts";
import type { Rules } from "./rules.ts";
import type { NativeFormat, Settings } from "./settings.ts";

export type JsonScalar = string | number | boolean | null;
export type Json = JsonScalar | readonly Json[] | { readonly [key: string]: Json };

/** Everything that a set of schemas declares, with references resolved. It may have cycles. */
export interface Graph {
  /** By file, in path order; an owner comes before what it owns. */
  readonly declarations: readonly Declaration[];
  /**
   * Some that `include` leaves out, which get no code and may lack their fields. Their names stay taken, so that no
   * name depends on what is picked.
   */
  readonly leftOut?: readonly Declaration[];
  readonly settings: Settings;
}

export type Declaration = Model | Enum | Union | Alias;

/** Models, enums and unions stand for themselves; references to an alias are replaced by its type. */
export type Type = Scalar | Collection | Model | Enum | Union;

export interface Scalar {
  readonly kind: "string" | "integer" | "number" | "boolean" | "date-time" | "uri" | "any";
  /** Any other `format` as written: `email`, `uuid`, `int64`. */
  readonly format?: string;
  /** Set where the config gives the format a native type. A decimal is a `number` or a `string`; bytes are Base64. */
  readonly native?: NativeFormat;
  /** Set where an integer's format or bounds take it past 32 bits; `uint64` where they take it past a signed 64. */
  readonly width?: "int64" | "uint64";
}

export interface Collection {
  readonly kind: "array" | "set" | "map";
  readonly item: Slot;
  readonly layout?: Layout;
}

/**
 * What each member of a tuple, or of an object with `patternProperties`, must be. It decides what is valid.
 * The collection's `item` is still the type that code sees, and a valid member that it cannot hold is kept unread.
 */
export interface Layout {
  /** A tuple's first members. Empty for an object. */
  readonly positions: readonly Slot[];
  /** How many of them a valid tuple has at least. */
  readonly least: number;
  /** For an object: a member must fit each of these whose pattern (as in `Rules`) matches its key. */
  readonly patterns: readonly { readonly pattern: string; readonly slot: Slot }[];
  /** For every other member. Absent where there may be none. */
  readonly rest?: Slot;
}

/** A place for a value: its type, and whether JSON null is allowed there (always, for `any`). */
export interface Slot {
  readonly type: Type;
  readonly nullable: boolean;
  /** Beyond those of the model or union that it holds. */
  readonly rules?: Rules;
}

interface Declared {
  /**
   * Words as the schema spells them (`pin_board`, `Order`). Without an owner, its PascalCase form is unique in the
   * graph, ignoring case. With one, it is the key of the field that holds the type, and may repeat.
   */
  readonly name: string;
  readonly description?: string;
  readonly deprecated: boolean;
  /** The schema object that declares it; `place.source.path` is the file. */
  readonly place: Place;
  /** Whether it is the root of its file. */
  readonly isRoot: boolean;
}

export interface Model extends Declared {
  readonly kind: "model";
  readonly parent?: Model;
  /** Its own fields and those mixed in, in schema order. No key repeats an inherited one. */
  readonly fields: readonly Field[];
  /** Inherited fields that it narrows: same key and type; other `required`, `nullable`, `default` or values. */
  readonly refinements: readonly Field[];
  /** The value of the discriminator key by which unions know it. */
  readonly typeIdentifier: string;
  /** Holds the keys that no field declares. Absent when they are dropped, or when an ancestor holds them. */
  readonly extras?: Slot & { readonly layout?: Layout };
  /** Undeclared keys that it keeps whatever the config says, inherited ones included. */
  readonly keptKeys: readonly KeptKey[];
  /** What an instance built in code writes under each of these keys that it has no value for. Not inherited. */
  readonly marks: readonly Mark[];
  /** Set where a discriminator says which of its descendants an object is. Not inherited. */
  readonly family?: Family;
  /** Inherited ones included. */
  readonly rules?: Rules;
  /** The schema forbids keys that it does not declare. */
  readonly closed: boolean;
  readonly objc: ObjcModelOptions;
}

/** A key that `required` lists and no property declares, or else an undeclared discriminator. */
export interface KeptKey {
  readonly key: string;
  /** Strict parsing demands it, and it counts for equality. A mere discriminator does neither. */
  readonly required: boolean;
}

export interface Family {
  /** The model itself, and then its descendants. */
  readonly models: readonly Model[];
  /** Ends in `take` or in the unknown variant, never in a ranking. */
  readonly choice: Choice;
}

export interface Field extends Slot {
  /** The JSON key, exactly. */
  readonly key: string;
  readonly required: boolean;
  /** Only responses have a `readOnly` field, and only requests a `writeOnly` one. See `isDemanded`. */
  readonly access?: "readOnly" | "writeOnly";
  readonly description?: string;
  readonly deprecated: boolean;
  /** In wire form, and known to fit the type. Never null. */
  readonly default?: Json;
  /** The only value that the schema allows. */
  readonly constant?: JsonScalar;
  /** The several values to which a child narrows an inherited field, whose type holds more. */
  readonly cases?: readonly JsonScalar[];
  readonly merge?: "combine" | "replace";
  readonly objc: ObjcFieldOptions;
  /** It has no JSON form: it has only an `objc.type` (`type` is then `any`), or it holds a mutable class. */
  readonly objcOnly: boolean;
  /** The key in `properties`. */
  readonly place: Place;
}

export interface Enum extends Declared {
  readonly kind: "enum";
  /** Set when it is written inside a field or a variant. It is then named after the owner, and lives in its file. */
  readonly owner?: Model | Union;
  readonly base: "string" | "integer";
  /** At least one, with distinct values. */
  readonly cases: readonly EnumCase[];
  /** What an unknown value reads as. */
  readonly fallback?: EnumCase;
}

export interface EnumCase {
  readonly value: string | number;
  /** The name that the schema gives, else the value as text. May be any text, and may repeat. */
  readonly name: string;
  readonly description?: string;
}

/** An ADT. It has two or more variants, none of them a union, `any` or null. */
export interface Union extends Declared {
  readonly kind: "union";
  /** As for an enum. */
  readonly owner?: Model | Union;
  readonly variants: readonly Variant[];
  readonly discriminator: string;
  /** How an object finds its model or map variant. */
  readonly choice: Choice;
  /** Those of its variants, each for the JSON type of that variant. */
  readonly rules?: Rules;
}

export interface Variant {
  readonly type: Scalar | Collection | Model | Enum;
  /** Unique in the union, and unchanged when variants are added, removed or reordered. For archives. */
  readonly id: string;
  /** Unique in the union, in PascalCase: `User`, `String`, `Float`, `URL`, `Dictionary`, `StringEnum`. */
  readonly label: string;
  /** The values of the discriminator that choose it: a model's type identifier, unless the union maps others to it. */
  readonly tags: readonly string[];
  /** The keys and values that lead `Union.choice` to it. */
  readonly marks: readonly Mark[];
  /**
   * Whether a value built in code writes its `marks`, under the keys that the model has not written itself.
   * `when-needed` means only if the JSON would otherwise not choose this variant first. Non-models have `never`.
   */
  readonly tagging: "always" | "when-needed" | "never";
}

/** A file whose root is a collection or a scalar, or a body that is a collection. Only targets with type aliases render it. */
export interface Alias extends Declared, Slot {
  readonly kind: "alias";
}
