import type { Place } from "./diagnostics.ts";

/** The part of the config that says how schemas are read. The graph carries it, so every target sees the same. */
export interface Settings {
  /** Whether a model keeps the keys that its schema does not declare, and writes them back. */
  readonly unknownKeys: "drop" | "keep";
  /** Whether lenient parsing takes a number for a string, and a string that spells a number for that number. */
  readonly coerce: boolean;
  /** The formats that get a native type. */
  readonly formats: readonly NativeFormat[];
  /** Whether strict parsing enforces `Rules`, and a model can list its violations. */
  readonly rules: boolean;
  /** The models and operations to generate, with `*` patterns. Without it, every named schema is. */
  readonly include?: readonly string[] | undefined;
  /** What a definition is named after. */
  readonly names: "titles" | "keys";
  /** The user's names for types, by the names that they would have had. */
  readonly rename: Readonly<Record<string, string>>;
  /** Where the config has an entry. */
  readonly placeOf?: ((entry: ConfigEntry) => Place | undefined) | undefined;
}

/** An item of `include`, or a key of `rename`. */
export interface ConfigEntry {
  readonly list: "include" | "rename";
  readonly text: string;
}

export const NATIVE_FORMATS = ["decimal", "byte"] as const;
export type NativeFormat = (typeof NATIVE_FORMATS)[number];

export const DEFAULT_SETTINGS: Settings = {
  unknownKeys: "drop",
  coerce: false,
  formats: [],
  rules: false,
  names: "titles",
  rename: {},
};
