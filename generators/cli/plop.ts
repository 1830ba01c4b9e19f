import type { CustomActionFunction } from "node-plop";
import picocolors from "picocolors";
import { andThen, type Diagnostic, type Outcome } from "../model/diagnostics.ts";
import { carryOut } from "../pipeline/plan-to-disk.ts";
import { openWorkspace } from "../pipeline/workspace.ts";
import type { FilePlan } from "../project/plan.ts";
import type { Decision } from "../prompts/review.ts";
import { EXIT } from "./exit-codes.ts";
import type { ModelFlags } from "./flags.ts";
import { formatChanges, formatSummary } from "./format-plan.ts";
import type { Generator } from "./generators.ts";
import { formatDiagnostic, printDiagnostics } from "./print-diagnostics.ts";
import { askQuestions, keepAnswers, noTerminal } from "./run-prompts.ts";
import { canAsk } from "./terminal.ts";

/** What a generator's prompts hand to its action. */
type Asked = { readonly generator: Generator; readonly decision: Decision | undefined };

const PLAIN = picocolors.createColors(false);

/** Plop exits 1 on any rejection, so the other exit codes are given here. */
export async function askForPlop(generator: Generator, flags: ModelFlags): Promise<Asked> {
  if (!canAsk()) {
    printDiagnostics([noTerminal(generator)]);
    process.exit(EXIT.usage);
  }
  try {
    const asked = await askQuestions(generator, flags, {});
    if (!asked.ok) throw new Error(textOf(asked.diagnostics));
    return { generator, decision: asked.value && (await settleConflicts(asked.value, flags)) };
  } catch (thrown) {
    if (thrown instanceof Error && thrown.name === "ExitPromptError") process.exit(EXIT.interrupted);
    throw thrown;
  }
}

/** Plop's spinner runs during actions, so conflicts are asked about with the prompts. */
async function settleConflicts({ entries, plan }: Decision, { force }: ModelFlags): Promise<Decision> {
  if (!plan.ok) return { entries, plan };
  const hasConflicts = !force && plan.value.changes.some(({ conflict }) => conflict);
  const settled = hasConflicts ? await (await import("./ask-conflicts.ts")).askAboutConflicts(plan.value) : undefined;
  return { entries, plan: { ok: true, value: settled ?? plan.value, diagnostics: plan.diagnostics } };
}

/**
 * Writes the schemas and the code that the EJS templates render from them. Its data comes from our prompts, or is an
 * entry of an answers file, or is `{ entries }`.
 */
export const writeModels: CustomActionFunction = async (data, config, plop) => {
  const flags = { cwd: plop.getDestBasePath(), force: config.force };
  const asked = "decision" in data ? (data as Asked) : undefined;
  if (asked && !asked.decision) return "Nothing was written.";
  const planned = asked?.decision?.plan ?? (await planData(data.entries ?? data, flags));
  const result = carryOut(planned, flags);
  if (planned.ok && result.ok) {
    const changes = formatChanges(planned.value, PLAIN);
    return `${formatSummary(planned.value, "written")}${changes}${textOf(result.diagnostics)}`.trimEnd();
  }
  const kept = asked?.decision ? [keepAnswers(asked.generator, asked.decision.entries, { force: flags.force })] : [];
  throw new Error(textOf([...result.diagnostics, ...kept]));
};

async function planData(answers: unknown, flags: ModelFlags): Promise<Outcome<FilePlan>> {
  const { answersSource, planAnswers } = await import("../pipeline/answers-to-entries.ts");
  return andThen(openWorkspace(flags), (workspace) => planAnswers(workspace, answersSource(answers), flags));
}

function textOf(diagnostics: readonly Diagnostic[]): string {
  return diagnostics
    .map((each) => formatDiagnostic(each, PLAIN))
    .join("")
    .trimEnd();
}
