import type { Diagnostic } from "../model/diagnostics.ts";
import type { Declaration, Graph, Model } from "../model/graph.ts";

/** A language that Modelwright renders. Its templates are in `templates/<name>/`. */
export interface Target {
  readonly name: string;
  /** Other names that `--lang` and `eject` take for it. */
  readonly aliases?: readonly string[];
  /** As people write it: `Objective-C`. */
  readonly title: string;
  /** Whether a project with no `targets` in its config renders it. */
  readonly isDefault: boolean;
  /** Spaces per level in its templates. */
  readonly indent: number;
  /** What `targets.<name>` in the config may hold beside `out`. */
  readonly options: Readonly<Record<string, OptionSpec>>;
  /** Settles names across the graph and lists the files. It reads and writes nothing itself. */
  prepare(graph: Graph, options: TargetOptions, context: TargetContext): PreparedTarget;
  /** Each JSON key's name in this language, inherited fields included, for prompts and warnings. */
  fieldNames?(model: Model): ReadonlyMap<string, string>;
  /** What `init` proposes for a project that holds these files. */
  suggest?(project: ProjectSurvey): Suggestion;
}

export interface ProjectSurvey extends Pick<TargetContext, "readFile"> {
  /** The project's own files, hidden ones too, shallowest first. */
  readonly files: readonly string[];
}

export interface Suggestion {
  /** The file that shows that the project wants this target, if one does. */
  readonly evidence?: string | undefined;
  /** Values for `out` and for the target's own options. `answers` are those that the user has given so far. */
  options(answers: TargetOptions): TargetOptions;
  /** The options that `init` asks about, each with its question. */
  readonly questions?: Readonly<Record<string, string>>;
}

export function findTarget(targets: readonly Target[], typed: string): Target | undefined {
  return targets.find(({ name, aliases }) => name === typed || aliases?.includes(typed));
}

export interface OptionSpec {
  readonly description: string;
  /** A list means one of those strings. A `path` is relative to the project's root. */
  readonly type: "string" | "path" | "boolean" | readonly string[];
  readonly default?: string | boolean;
  /** What `init` writes for a new project, where the default stays as it is for the sake of existing ones. */
  readonly recommended?: string | boolean;
  /** For strings: what they must match, and those words for the error (`a Java package name`). */
  readonly pattern?: { readonly regExp: RegExp; readonly means: string };
  /** The flag of `modelwright plank` that sets it, without dashes. */
  readonly plankFlag?: string;
}

/** Checked against the target's specs, with defaults filled in. */
export type TargetOptions = Readonly<Record<string, string | boolean | undefined>>;

export interface TargetContext {
  /** The project ejected templates from the first release, so the views feed that release's templates and runtime. */
  readonly isFirstEdition: boolean;
  /** The decoded text of a file, by its path from the project's root; nothing if it cannot be read. */
  readFile(path: string): string | undefined;
  /** The version of an npm package that the project has installed. */
  installedVersion(packageName: string): string | undefined;
}

export interface PreparedTarget {
  readonly files: readonly TargetFile[];
  readonly diagnostics: readonly Diagnostic[];
  /** For a language in which the names that one file declares can clash with another's. */
  readonly namespace?: Namespace;
  /** What code in this language calls a declaration and its members. Nothing if it is not rendered. */
  namesOf?(declaration: Declaration): DeclaredNames | undefined;
}

export interface Namespace {
  readonly taken: readonly string[];
  /** Those that something else wanted too. */
  readonly contested: readonly string[];
}

export interface DeclaredNames {
  readonly type: string;
  /** A model's properties by JSON key, inherited ones included. */
  readonly fields?: ReadonlyMap<string, string>;
}

export interface TargetFile {
  /** From the target's output folder, with forward slashes. */
  readonly path: string;
  /** From the target's templates folder, without `.ejs`. */
  readonly template: string;
  /** The template's variables. Called only when the file is rendered, so put per-file work here. */
  view(): object;
  /** The schema that it comes from. Runtime and index files have none. */
  readonly schemaPath?: string;
  /**
   * A `runtime` file does not depend on the schemas. An `index` lists all of them, so it is left alone when only some
   * are generated. A `scaffold` is the user's once written: it gets no header, and is never replaced or removed.
   */
  readonly role?: "runtime" | "index" | "scaffold";
  /** For a file that is not in the target's language: how its comments begin, and a line that must precede the header. */
  readonly comment?: "#";
  readonly firstLine?: string;
  /** Its compiler may read it in any encoding, so its header is in ASCII. */
  readonly isAscii?: true;
}
