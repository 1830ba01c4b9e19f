import type { Entry } from "./edits/entry.ts";
import { andThen } from "./model/diagnostics.ts";
import type { ProjectOptions, RunResult, WriteOptions } from "./model/run.ts";
import { planGenerateCommand } from "./pipeline/memory/generate.ts";
import { carryOut } from "./pipeline/plan-to-disk.ts";
import { openWorkspace } from "./pipeline/workspace.ts";

export type { DeleteModel, Edit, EditModel, Entry, FieldSpec, NewModel } from "./edits/entry.ts";
export type { Diagnostic, Severity } from "./model/diagnostics.ts";
export type { RunResult };

export interface GenerateOptions extends ProjectOptions, WriteOptions {
  /** Schema files, folders or model names; by default, all the project's schemas. */
  readonly schemas?: readonly string[] | undefined;
}

export type AnswersOptions = ProjectOptions & Omit<WriteOptions, "check">;

/** As `modelwright generate`. Bad input is reported in the result: nothing is printed or thrown. */
export async function generate(options: GenerateOptions = {}): Promise<RunResult> {
  return carryOut(await planGenerateCommand(options, options.schemas ?? []), options);
}

/** As `new-model --answers` and `edit-model --answers`, for what such a file would hold. */
export async function applyAnswers(
  entries: Entry | readonly Entry[],
  options: AnswersOptions = {},
): Promise<RunResult> {
  const { answersSource, planAnswers } = await import("./pipeline/answers-to-entries.ts");
  const { force } = options;
  return carryOut(
    andThen(openWorkspace(options), (workspace) => planAnswers(workspace, answersSource(entries), { force })),
    options,
  );
}
