import { type Command, Option } from "commander";
import { planGenerateCommand } from "../../pipeline/memory/generate.ts";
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
      else
        process.exitCode = await finishPlan(
          await planGenerateCommand(flags, named, { progress: createProgress(flags, 0) }),
          flags,
        );
    });
  addGenerateFlags(command);
  addExamples(command, [
    "generate",
    "generate --check",
    "generate --watch",
    "generate schemas/pin.json --lang objc --out build",
  ]);
}
