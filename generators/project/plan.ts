import type { Action, Conflict } from "../model/run.ts";

export interface FileChange {
  /** A project path. */
  readonly path: string;
  readonly role: "schema" | "generated" | "other";
  /** What the file held when the plan was made; nothing for a file to create. */
  readonly before: Buffer | undefined;
  /** Nothing for a file to delete. */
  readonly after: Buffer | undefined;
  readonly conflict?: Conflict | undefined;
}

/** Everything that a run would do to the disk. */
export interface FilePlan {
  readonly root: string;
  readonly changes: readonly FileChange[];
  /** Generated files that are already as they should be. */
  readonly unchanged: number;
  /** Told of a write that succeeded: the changes that it made, and when it began to put them in place. */
  readonly onWritten?: ((made: readonly FileChange[], startedAt: number) => void) | undefined;
}

export function actionOf({ before, after }: FileChange): Action {
  if (!after) return "delete";
  return before ? "update" : "create";
}

export const CONFLICT_REASONS: Readonly<Record<Conflict, string>> = {
  "not-generated": "Modelwright did not generate this file",
  edited: "this generated file has been edited",
  "other-project": "another project that shares this folder generated this file",
  differs: "this file is already there with other content",
};
