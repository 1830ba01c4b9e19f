import { findModels } from "../edit-model/find-model.ts";
import type { Entry } from "../edits/entry.ts";
import type { SchemaSet } from "../edits/schema/schema-set.ts";
import { type Capture, readCaptures } from "../from-sample/read/read-samples.ts";
import { editFromSamples, newFromSamples } from "../from-sample/unasked.ts";
import { andThen, error, failure, type Outcome, outcome } from "../model/diagnostics.ts";
import { planEntries } from "../pipeline/entries-to-schemas.ts";
import { schemaSetOf } from "../pipeline/revise.ts";
import { openWorkspace, type Workspace } from "../pipeline/workspace.ts";
import { withForwardSlashes } from "../project/paths.ts";
import { entriesOfArguments } from "../prompts/field-arguments.ts";
import { terminalKeys } from "../prompts/questions/keyboard.ts";
import { stemOf } from "../schema/files/documents.ts";
import { EXIT, type ExitCode } from "./exit-codes.ts";
import { finishPlan, report } from "./finish-plan.ts";
import type { ModelFlags } from "./flags.ts";
import { type Generator, NEW_MODEL } from "./generators.ts";
import { isTerminal } from "./print.ts";
import { canAsk } from "./terminal.ts";

export type GivenFlags = ModelFlags & { readonly request?: string };

/** What the command line gives, once it is read. */
type Given = { readonly entries: readonly Entry[] } | { readonly captures: readonly Capture[] };

/** A command that is given its fields, as arguments or with `--from`. It opens the review, unless it has `--yes`. */
export async function runGiven(
  generator: Generator,
  givenName: string | undefined,
  fields: readonly string[],
  flags: GivenFlags,
): Promise<ExitCode> {
  const { from = [] } = flags;
  // A sample that is piped in leaves the terminal free for the questions.
  const isPiped = from.some((file) => /^-(?:#|$)/.test(file));
  if (!flags.yes && !canAsk() && !(isPiped && isTerminal("stdout") && terminalKeys())) {
    const hint = "Add --yes to accept the fields, and --save-answers FILE to correct them for --answers.";
    report([error(undefined, "there is no terminal to review the model on", hint)], flags);
    return EXIT.usage;
  }
  const isNew = generator === NEW_MODEL;
  const name = givenName ?? (isNew ? nameOfFile(from[0] ?? "") : undefined);
  const read = andThen(openWorkspace(flags), (workspace) => {
    const set = schemaSetOf(workspace);
    const given: Outcome<Given> = flags.from
      ? andThen(readCaptures(workspace.project, from, flags.request), (captures) => outcome({ captures }))
      : andThen(entriesOfArguments(set, name ?? "", fields, isNew), (entries) => outcome({ entries }));
    return andThen(given, (value) => outcome({ workspace, set, given: value }));
  });
  if (flags.yes || !read.ok) {
    const planned = andThen(read, ({ workspace, set, given }) => {
      const entries =
        "entries" in given ? outcome(given.entries) : sampled(workspace, set, name, given.captures, isNew);
      return andThen(entries, (value) => planEntries(workspace, value, flags));
    });
    return finishPlan(planned, flags);
  }
  report(read.diagnostics, flags);
  return (await import("./run-prompts.ts")).askAndSave(generator, flags, { name, ...read.value.given });
}

function sampled(
  workspace: Workspace,
  set: SchemaSet,
  name: string | undefined,
  captures: readonly Capture[],
  isNew: boolean,
): Outcome<readonly Entry[]> {
  if (isNew) return newFromSamples(workspace, name ?? "", captures);
  return andThen(findModels(workspace, set, name), ([spot, ...rivals]) => {
    if (spot && rivals.length === 0) return editFromSamples(workspace, set, spot, captures);
    const names = [spot ?? [], rivals].flat().map((each) => set.nameOf(each));
    return failure(error(undefined, `several models are called "${name}"`, `Name one of ${names.join(", ")}.`));
  });
}

/** The file's name, less any number at its end. */
function nameOfFile(file: string): string {
  return stemOf(withForwardSlashes(file.replace(/#(?:\/.*)?$/, ""))).replace(/(?<=.)[ ._-]\d+$/, "");
}
