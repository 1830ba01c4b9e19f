import { breakWarnings, type Change, isBreaking } from "../../edits/compare/change.ts";
import { readIncoming } from "../../import/document/incoming.ts";
import { newsOf } from "../../import/document/news.ts";
import { DocumentImport } from "../../import/document/plan-document.ts";
import { andThen, type Diagnostic, error, note, outcome } from "../../model/diagnostics.ts";
import { openWorkspace } from "../../pipeline/workspace.ts";
import { EXIT, type ExitCode } from "../exit-codes.ts";
import { finishPlan, report } from "../finish-plan.ts";
import { formatChanges } from "../format-changes.ts";
import { print } from "../print.ts";
import { createScreen } from "../screen.ts";
import { canAsk, colorsFor, printable } from "../terminal.ts";
import type { ImportFlags } from "./import.ts";

/** Copies a document in, says how it differs from the project's version of it, and generates what is picked. */
export async function importDocument(file: string, flags: ImportFlags): Promise<ExitCode> {
  const started = andThen(openWorkspace(flags), (workspace) =>
    andThen(readIncoming(workspace, file, flags), (incoming) => DocumentImport.start(workspace, incoming, flags.lang)),
  );
  if (!started.ok) return finishPlan(started, flags);
  const importing = started.value;
  const asks = !flags.include && !flags.json && canAsk();
  if (!asks && !flags.include && !importing.incoming.isKnown) {
    const hint = `Name the models and operations: --include 'Song,list*'. For all of them: --include '*'.`;
    report([error(undefined, "there is no terminal to pick the models on", hint)], flags);
    return EXIT.usage;
  }

  const news = newsOf(importing);
  if (news && !flags.json && !flags.quiet) {
    const lines = [
      formatChanges(news.changes, colorsFor("stdout")),
      ...news.others.map((line) => `${printable(line)}\n`),
    ];
    print(`${lines.join("")}\n`);
  }
  const asked = asks ? await askForPicks(importing) : { include: importing.including(flags.include ?? []) };
  if (!asked) {
    print("Nothing was written.\n");
    return EXIT.done;
  }
  const told = [...started.diagnostics, ...(news && flags.json ? asDiagnostics(news.changes) : [])];
  return finishPlan(
    andThen(outcome(asked.include, told), (include) => importing.plan(include)),
    flags,
  );
}

async function askForPicks(importing: DocumentImport): Promise<{ include: readonly string[] | undefined } | undefined> {
  const { Ask, unlessBack } = await import("../../prompts/ask.ts");
  const { choosePicks } = await import("../../import/document/choose-picks.ts");
  const screen = createScreen(importing.workspace.project.root);
  return unlessBack(async () => ({ include: await choosePicks(new Ask(screen), importing, screen.width) }));
}

function asDiagnostics(changes: readonly Change[]): Diagnostic[] {
  const harmless = changes.filter((change) => !isBreaking(change));
  return [...breakWarnings(changes), ...harmless.map(({ path, message, remark }) => note(path, message, remark))];
}
