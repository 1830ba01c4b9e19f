import type { Model, Union } from "../../model/graph.ts";
import type { Settings } from "../../model/settings.ts";
import type { Folder } from "./folder.ts";
import type { TypeNames } from "./type-names.ts";

/** What every view needs beside its own declaration. */
export interface Context {
  readonly names: TypeNames;
  readonly settings: Settings;
  readonly folder: Folder;
  /** The views feed the first release's runtime, so they name nothing that it lacks. */
  readonly isFirstEdition: boolean;
  readonly notifications: boolean;
  readonly safeNullability: boolean;
  /** Those that hold something that may change, and so are not Sendable. */
  readonly changeable: ReadonlySet<Model | Union>;
  /** The name for a method that a model hands down, unless a field of it or of a descendant has that name. */
  methodName(root: Model, wanted: string): string;
}
