import { readAnswers } from "../edits/answers/read-answers.ts";
import { applyEntries } from "../edits/apply/apply-entries.ts";
import { type Diagnostic, hasErrors, isError, type Outcome, type SourceText } from "../model/diagnostics.ts";
import type { FilePlan } from "../project/plan.ts";
import { type EntryOptions, planEntries } from "./entries-to-schemas.ts";
import { applyOptionsFor } from "./revise.ts";
import type { Workspace } from "./workspace.ts";

/** Answers that a program holds are checked as a file's are. */
export function answersSource(answers: unknown): SourceText {
  return { path: "<answers>", text: JSON.stringify(answers ?? null, null, 2) };
}

export function planAnswers(workspace: Workspace, source: SourceText, options: EntryOptions): Outcome<FilePlan> {
  const { entries, locate, diagnostics } = readAnswers(source);
  const planned = hasErrors(diagnostics) ? undefined : planEntries(workspace, entries, { ...options, locate });
  if (planned?.ok) return { ...planned, diagnostics: [...diagnostics, ...planned.diagnostics] };
  // Even a file with mistakes is applied, in memory, so that one run finds the rest.
  const result =
    planned ?? applyEntries(workspace.schemas, entries, applyOptionsFor(workspace, { ...options, locate }));
  const placeOf = ({ path, line, column }: Diagnostic): string => [path, line, column].join(":");
  // What is missing only because a mistake was taken out is not a second mistake.
  const reported = new Set(diagnostics.map(placeOf));
  const further = result.diagnostics.filter((each) => isError(each) && !reported.has(placeOf(each)));
  const order = ({ path, line = 0, column = 0 }: Diagnostic): number =>
    path === source.path ? line + column / 1e6 : Number.MAX_VALUE;
  return { ok: false, diagnostics: [...diagnostics, ...further].sort((a, b) => order(a) - order(b)) };
}
