import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { writeAnswers } from "../edits/answers/write-answers.ts";
import type { Entry } from "../edits/entry.ts";
import { collect, type Diagnostic, error, note, type Outcome } from "../model/diagnostics.ts";
import { planWithAnswers } from "../pipeline/entries-to-schemas.ts";
import { answersPath } from "../pipeline/saved-answers.ts";
import { openWorkspace } from "../pipeline/workspace.ts";
import type { Start } from "../prompts/generator.ts";
import type { Decision } from "../prompts/review.ts";
import { parseSource } from "../schema/text/parse.ts";
import { EXIT, type ExitCode } from "./exit-codes.ts";
import { finishPlan, report } from "./finish-plan.ts";
import type { ModelFlags } from "./flags.ts";
import type { Generator } from "./generators.ts";
import { createProgress } from "./progress.ts";
import { createScreen } from "./screen.ts";
import { canAsk } from "./terminal.ts";

export function noTerminal({ name }: Generator): Diagnostic {
  const hint = `Run "modelwright ${name} --answers FILE", or "--answers -" to read standard input.`;
  return error(undefined, `${name} asks questions, and there is no terminal to ask them on`, hint);
}

/** Asks a generator's questions and writes what the user saves. With `start.drafts`, new-model opens on its review. */
export async function runPrompts(generator: Generator, flags: ModelFlags, start: Start = {}): Promise<ExitCode> {
  if (!canAsk()) {
    report([noTerminal(generator)], flags);
    return EXIT.usage;
  }
  const asked = await askQuestions(generator, flags, start);
  if (!asked.ok) return finishPlan(asked, flags);
  if (!asked.value) {
    process.stdout.write("Nothing was written.\n");
    return EXIT.done;
  }
  const { plan, entries } = asked.value;
  // The review has shown the diagnostics.
  const code = await finishPlan({ ...plan, diagnostics: flags.json || !plan.ok ? plan.diagnostics : [] }, flags);
  if (code !== EXIT.done) report([keepAnswers(generator, entries, flags)], flags);
  return code;
}

export async function askQuestions(
  generator: Generator,
  flags: ModelFlags,
  start: Start,
): Promise<Outcome<Decision | undefined>> {
  const opened = openWorkspace(flags);
  if (!opened.ok) return opened;
  const workspace = opened.value;
  const checked = flags.saveAnswers === undefined ? undefined : answersPath(workspace, flags.saveAnswers);
  if (checked && !checked.ok) return checked;
  // No answer can mend a file that does not parse, though a forced new model may replace it.
  const parsed = collect([...workspace.schemas.values()].map(parseSource));
  if (!parsed.ok && !flags.force) return parsed;
  const [questions, { Session }] = await Promise.all([generator.loadQuestions(), import("../prompts/session.ts")]);
  const screen = createScreen(workspace.project.root);
  screen.report(opened.diagnostics);
  const session = new Session(workspace, screen, flags.force === true);
  return questions(session, start, (revision, entries) =>
    planWithAnswers(workspace, revision, entries, { ...flags, progress: createProgress(flags) }),
  );
}

/** When a sitting cannot be written, its answers are not lost with it. */
export function keepAnswers({ name }: Generator, entries: readonly Entry[], flags: ModelFlags): Diagnostic {
  const file = path.join(fs.mkdtempSync(path.join(os.tmpdir(), "modelwright-")), "answers.yaml");
  fs.writeFileSync(file, writeAnswers(entries, file));
  const values = { answers: file, cwd: flags.cwd, lang: flags.lang?.join(), out: flags.out };
  const given = Object.entries(values).flatMap(([flag, value]) =>
    value === undefined ? [] : `--${flag} ${/\s/.test(value) ? `"${value}"` : value}`,
  );
  const command = ["modelwright", name, ...given, ...(flags.force ? ["--force"] : [])].join(" ");
  return note(undefined, "your answers are kept", `To apply them: ${command}`);
}
