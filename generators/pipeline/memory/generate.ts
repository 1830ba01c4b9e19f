import path from "node:path";
import { type Outcome, outcome } from "../../model/diagnostics.ts";
import type { ProjectOptions, WriteOptions } from "../../model/run.ts";
import { withForwardSlashes } from "../../project/paths.ts";
import type { FilePlan } from "../../project/plan.ts";
import type { Progress } from "../../project/write-plan.ts";
import { Memory } from "./last-run.ts";

export interface Listeners {
  readonly progress?: Progress | undefined;
  /** Told the absolute path of each input outside the schemas folder, even by a run that fails. */
  readonly onOtherInput?: (file: string) => void;
}

/**
 * The plan of `generate`, by the least work that gives what a run from nothing would: none if the disk is as the last
 * run left it, a few schemas' worth after a small edit, and else all of it.
 */
export async function planGenerateCommand(
  options: ProjectOptions & WriteOptions,
  named: readonly string[],
  listeners: Listeners = {},
): Promise<Outcome<FilePlan>> {
  const cwd = path.resolve(withForwardSlashes(options.cwd ?? "."));
  const memory = options.check ? undefined : new Memory(cwd, options, named);
  const last = memory?.recall();
  for (const file of last?.report.otherInputs ?? []) listeners.onOtherInput?.(file);
  if (last?.changed.length !== 0) {
    return (await import("./plan-and-remember.ts")).planAndRemember(options, named, { memory, last, ...listeners });
  }
  const { report, observations, schemas } = last;
  const onWritten = observations.isWorthSaving ? () => memory?.save(report, observations, schemas) : undefined;
  return outcome({ root: report.root, changes: [], unchanged: report.files, onWritten }, report.diagnostics);
}
