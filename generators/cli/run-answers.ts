import { andThen } from "../model/diagnostics.ts";
import { planAnswers } from "../pipeline/answers-to-entries.ts";
import { openWorkspace } from "../pipeline/workspace.ts";
import { readTypedFile } from "../project/project.ts";
import type { ExitCode } from "./exit-codes.ts";
import { finishPlan } from "./finish-plan.ts";
import type { ModelFlags } from "./flags.ts";
import { createProgress } from "./progress.ts";

/** `file` is a path as typed, or `-`. */
export function runAnswers(file: string, flags: ModelFlags): Promise<ExitCode> {
  const options = { ...flags, progress: createProgress(flags, 0) };
  const planned = andThen(openWorkspace(flags), (workspace) =>
    andThen(readTypedFile(workspace.project, file), (source) => planAnswers(workspace, source, options)),
  );
  return finishPlan(planned, flags);
}
