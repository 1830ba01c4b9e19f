import { type Command, Option } from "commander";
import { andThen } from "../../model/diagnostics.ts";
import { planGeneration } from "../../pipeline/generate-command.ts";
import { openRecoveredProject } from "../../pipeline/workspace.ts";
import type { ExitCode } from "../exit-codes.ts";
import { finishPlan } from "../finish-plan.ts";
import { addExamples, addGenerateFlags, type Flags } from "../flags.ts";
import { createProgress } from "../progress.ts";

export function addGenerateCommand(program: Command): void {
  const command = program
    .command("generate")
    .description("render the project's schemas, or the named ones and all they refer to")
    .argument("[schemas...]", "schema files, folders or model names")
    .option("--check", "write nothing, list stale files and exit 1 if there are any")
    .addOption(new Option("--watch", "generate again whenever a schema is saved").conflicts(["check", "dryRun"]))
    .action(async (named: string[], flags: Flags) => {
      if (flags.watch) await new (await import("../watch.ts")).Watch(named, flags).start();
      else process.exitCode = await generate(named, flags);
    });
  addGenerateFlags(command);
  addExamples(command, [
    "generate",
    "generate --check",
    "generate --watch",
    "generate schemas/pin.json --lang objc --out build",
  ]);
}

function generate(named: readonly string[], flags: Flags): Promise<ExitCode> {
  const opened = openRecoveredProject(flags);
  return finishPlan(
    andThen(opened, (project) => planGeneration(project, named, { progress: createProgress(flags, 0) })),
    flags,
  );
}
