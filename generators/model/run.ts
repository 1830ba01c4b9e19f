import type { Diagnostic } from "./diagnostics.ts";

/** What a run takes and gives. These are the library's public types, so they use none of Node's. */

export interface ProjectOptions {
  /** Where to look for the project; by default, the working folder. */
  readonly cwd?: string | undefined;
  /** The targets to render, in place of those in the config. */
  readonly lang?: readonly string[] | undefined;
  /** Sends each target to `<out>/<target>`. */
  readonly out?: string | undefined;
}

export interface WriteOptions {
  /** Plans the run and writes nothing. */
  readonly dryRun?: boolean | undefined;
  /** As `dryRun`, and fails if any file would change. */
  readonly check?: boolean | undefined;
  /** Replaces files that were edited, or that Modelwright did not generate. */
  readonly force?: boolean | undefined;
}

export type Action = "create" | "update" | "delete";

/** Why a file may not be replaced or removed unasked. */
export type Conflict = "not-generated" | "edited" | "other-project" | "differs";

/** What a run did or would do. The library returns it, and `--json` prints it. */
export interface RunResult {
  readonly ok: boolean;
  /** Whether the changes were made: false after an error, and in a dry run or a check. */
  readonly written: boolean;
  readonly changes: readonly { readonly action: Action; readonly path: string; readonly conflict?: Conflict }[];
  readonly unchanged: number;
  readonly diagnostics: readonly Diagnostic[];
}
