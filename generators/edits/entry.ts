import type { Where } from "../model/diagnostics.ts";
import type { Json } from "../model/graph.ts";
import type { ObjcFieldOptions, ObjcModelOptions } from "../model/objc-options.ts";

/** What prompts, answers files and importers all produce. It is plain data, in the form that an answers file has. */
export type Entry = NewModel | EditModel | DeleteModel;

/** What a value must be beyond its type, under JSON Schema's names. Each goes to the part of the type that it fits. */
export interface RuleSpec {
  readonly minimum?: number;
  readonly exclusiveMinimum?: number;
  readonly maximum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly format?: string;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly additionalProperties?: boolean;
  readonly const?: Json;
}

export interface ModelOptions extends RuleSpec {
  readonly description?: string;
  readonly extends?: string;
  readonly typeIdentifier?: string;
  readonly deprecated?: boolean;
  readonly objc?: ObjcModelOptions;
}

/** With a `type` it is a shared enum, ADT or other type, and no class with fields. */
export interface NewModel extends ModelOptions, Omit<TypeSpec, "title">, Pick<FieldOptions, "discriminator"> {
  /** It may start with folders: `shop/cart`. */
  readonly name: string;
}

export interface EditModel {
  readonly model: string;
  readonly edits: readonly Edit[];
}

export interface DeleteModel {
  readonly model: string;
  readonly delete: true;
}

export type CaseValue = string | number;

export interface CaseSpec {
  readonly value: CaseValue;
  /** Its name in code, where that is not the value. */
  readonly name?: string;
  readonly description?: string;
}

/** A list of cases, or each case's name and value. */
export type Values = readonly (CaseValue | CaseSpec)[] | Readonly<Record<string, CaseValue>>;

/** A type expression, and what the `enum` and the `object` in it hold. */
export interface TypeSpec {
  readonly type?: string;
  readonly values?: Values;
  readonly fields?: readonly FieldSpec[];
  /** The name of the inline object's class. */
  readonly title?: string;
}

export interface FieldOptions extends RuleSpec {
  readonly required?: boolean;
  readonly nullable?: boolean;
  readonly description?: string;
  readonly default?: Json;
  readonly deprecated?: boolean;
  readonly discriminator?: string;
  readonly merge?: "combine" | "replace";
  readonly objc?: ObjcFieldOptions;
}

export interface FieldSpec extends TypeSpec, FieldOptions {
  /** The JSON key, exactly. */
  readonly name: string;
}

/** Only what is named changes, and null clears it. */
export type Patch<T> = {
  readonly [Key in keyof T]?: (Key extends "objc" ? Patch<NonNullable<T[Key]>> : T[Key]) | null;
};

export type FieldChange = { readonly name: string } & TypeSpec & Patch<FieldOptions>;

export interface Position<Neighbour = string> {
  readonly before?: Neighbour;
  readonly after?: Neighbour;
}

/** The field that holds an enum or an ADT. Left out when the edited schema is itself one. */
export interface InField {
  readonly field?: string;
}

/** Each kind of edit, and what it takes. */
export interface EditKinds {
  readonly add: FieldSpec & Position;
  readonly change: FieldChange;
  readonly rename: { readonly from: string; readonly to: string };
  readonly move: { readonly name: string } & Position;
  /** Moves a field to the parent. */
  readonly moveUp: string;
  readonly remove: string;
  /** Moves a field's inline enum, ADT or object to a schema of its own. */
  readonly extract: { readonly field: string; readonly name: string };
  readonly addCase: InField & CaseSpec & Position<CaseValue>;
  readonly renameCase: InField & { readonly from: CaseValue; readonly to: string };
  readonly changeCase: InField & { readonly case: CaseValue; readonly value?: CaseValue } & Patch<
      Omit<CaseSpec, "value">
    >;
  readonly removeCase: InField & { readonly case: CaseValue };
  readonly addVariant: InField & TypeSpec & { readonly type: string };
  readonly replaceVariant: InField & Omit<TypeSpec, "type"> & { readonly from: string; readonly to: string };
  readonly removeVariant: InField & { readonly type: string };
  /** Edits the inline object that a field holds. `object` counts from 1, where it holds several. */
  readonly within: { readonly field: string; readonly object?: number; readonly edits: readonly Edit[] };
  readonly set: Patch<ModelOptions>;
  readonly renameModel: string;
}

export type Edit = { [Kind in keyof EditKinds]: Pick<EditKinds, Kind> }[keyof EditKinds];

/** Where an object or list among the entries was written, or its member `key`. */
export type Locate = (owner: object, key?: string | number) => Where;

export function isNewModel(entry: Entry): entry is NewModel {
  return !("model" in entry);
}

export function casesOf(values: Values): CaseSpec[] {
  const items: [string | undefined, CaseValue | CaseSpec][] = Array.isArray(values)
    ? values.map((item) => [undefined, item])
    : Object.entries(values);
  return items.map(([name, value]) => (typeof value === "object" ? value : { value, ...(name && { name }) }));
}

/** An entry has no undefined members, just as one that was read from a file has none. */
export function withoutGaps<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, member]) => member !== undefined)) as T;
}
