import { draftModels } from "../from-sample/draft-models.ts";
import { readSamples } from "../from-sample/read-samples.ts";
import { andThen, error, outcome } from "../model/diagnostics.ts";
import { planEntries } from "../pipeline/entries-to-schemas.ts";
import { openWorkspace } from "../pipeline/workspace.ts";
import { withForwardSlashes } from "../project/paths.ts";
import { stemOf } from "../schema/files/documents.ts";
import { EXIT, type ExitCode } from "./exit-codes.ts";
import { finishPlan, report } from "./finish-plan.ts";
import type { ModelFlags } from "./flags.ts";
import { NEW_MODEL } from "./generators.ts";
import { canAsk } from "./terminal.ts";

/** `new-model --from`. With no name given, the model is named after the first file, less any number at its end. */
export async function runSamples(
  given: string | undefined,
  files: readonly string[],
  flags: ModelFlags,
): Promise<ExitCode> {
  if (!flags.yes && !canAsk()) {
    const hint = "Add --yes to accept the inferred fields, and --save-answers FILE to correct them for --answers.";
    report([error(undefined, "there is no terminal to review the model on", hint)], flags);
    return EXIT.usage;
  }
  const name = given ?? stemOf(withForwardSlashes(files[0] ?? "")).replace(/(?<=.)[ ._-]\d+$/, "");
  const drafted = andThen(openWorkspace(flags), (workspace) =>
    andThen(readSamples(workspace.project, files), (samples) =>
      outcome({ workspace, drafts: draftModels(workspace, name, samples) }),
    ),
  );
  if (flags.yes || !drafted.ok) {
    return finishPlan(
      andThen(drafted, ({ workspace, drafts }) => planEntries(workspace, drafts, flags)),
      flags,
    );
  }
  report(drafted.diagnostics, flags);
  return (await import("./run-prompts.ts")).runPrompts(NEW_MODEL, flags, { drafts: drafted.value.drafts });
}
