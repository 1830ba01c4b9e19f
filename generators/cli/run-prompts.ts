import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { writeAnswers } from "../edits/answers/write-answers.ts";
import type { Entry } from "../edits/entry.ts";
import { andThen, collect, type Diagnostic, error, note, type Outcome, outcome } from "../model/diagnostics.ts";
import { planEntries } from "../pipeline/entries-to-schemas.ts";
import { answersPath } from "../pipeline/saved-answers.ts";
import { openWorkspace, type Workspace } from "../pipeline/workspace.ts";
import type { Start } from "../prompts/generator.ts";
import type { Decision, Planner } from "../prompts/review.ts";
import { parseSource } from "../schema/text/parse.ts";
import { EXIT, type ExitCode } from "./exit-codes.ts";
import { finishPlan, report } from "./finish-plan.ts";
import type { ModelFlags } from "./flags.ts";
import type { Generator } from "./generators.ts";
import { print } from "./print.ts";
import { createProgress } from "./progress.ts";
import { createScreen } from "./screen.ts";
import { canAsk } from "./terminal.ts";

export function noTerminal({ name }: Generator): Diagnostic {
  const hint = `Run "modelwright ${name} --answers FILE", or "--answers -" to read standard input.`;
  return error(undefined, `${name} asks questions, and there is no terminal to ask them on`, hint);
}

export async function runPrompts(generator: Generator, flags: ModelFlags, start: Start): Promise<ExitCode> {
  if (canAsk()) return askAndSave(generator, flags, start);
  report([noTerminal(generator)], flags);
  return EXIT.usage;
}

export async function askAndSave(generator: Generator, flags: ModelFlags, start: Start): Promise<ExitCode> {
  const asked = await askQuestions(generator, flags, start);
  if (!asked.ok) return finishPlan(asked, flags);
  if (!asked.value) {
    print("Nothing was written.\n");
    return EXIT.done;
  }
  const { plan, entries } = asked.value;
  const code = await finishPlan(plan, flags);
  if (code !== EXIT.done) report([keepAnswers(generator, entries, flags)], flags);
  return code;
}

/** Gives the plan to carry out, if the user saves. Its diagnostics are those that the review did not show. */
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
  // No answer can fix a file that does not parse, though a forced new model may replace it.
  const parsed = collect([...workspace.schemas.values()].map(parseSource));
  if (!parsed.ok && !flags.force) return parsed;
  const [questions, { Session }] = await Promise.all([generator.loadQuestions(), import("../prompts/session.ts")]);
  const screen = createScreen(workspace.project.root);
  screen.report(opened.diagnostics);
  const session = new Session(workspace, screen, flags.force === true);
  // Schemas may change or appear while the user answers, and a plan from the old ones would undo their code.
  const planNow: Planner = (entries) =>
    andThen(reopened(workspace, flags), (now) =>
      planEntries(now, entries, { ...flags, progress: createProgress(flags) }),
    );
  const asked = await questions(session, start, planNow).catch((thrown: unknown) => {
    const { entries } = session.state;
    // Ctrl-C stops at once, so it cannot ask first. A model that is only a name is no loss.
    if (entries.some((entry) => Object.keys(entry).length > 1)) report([keepAnswers(generator, entries, flags)], flags);
    throw thrown;
  });
  return andThen(asked, (reviewed) => {
    if (!reviewed) return outcome(undefined);
    const plan = reviewed.plan.ok ? planNow(reviewed.entries) : reviewed.plan;
    const shown = new Set(plan.ok && !flags.json ? reviewed.plan.diagnostics.map(({ message }) => message) : []);
    const diagnostics = plan.diagnostics.filter(({ message }) => !shown.has(message));
    return outcome({ entries: reviewed.entries, plan: { ...plan, diagnostics } });
  });
}

/** The project as it is now. A schema that has not changed stays the same object, so it is not parsed again. */
function reopened({ schemas }: Workspace, flags: ModelFlags): Outcome<Workspace> {
  const opened = openWorkspace(flags);
  if (!opened.ok) return opened;
  const files = Array.from(opened.value.schemas, ([file, source]) => {
    const earlier = schemas.get(file);
    return [file, earlier && isDeepStrictEqual(earlier, source) ? earlier : source] as const;
  });
  return outcome({ ...opened.value, schemas: new Map(files) });
}

/** When the answers cannot be saved, they are not lost. */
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
