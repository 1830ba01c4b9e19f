import path from "node:path";
import type { Command } from "commander";
import { error, failure } from "../../model/diagnostics.ts";
import { isFolder } from "../../project/list-files.ts";
import type { InitRequest } from "../../setup/plan-init.ts";
import type { Setup } from "../../setup/starter-config.ts";
import { EXIT, type ExitCode } from "../exit-codes.ts";
import { finishPlan } from "../finish-plan.ts";
import { addExamples, addWriteFlags, type Flags, parseTargets } from "../flags.ts";
import { print } from "../print.ts";
import { createScreen } from "../screen.ts";
import { canAsk } from "../terminal.ts";

interface InitFlags extends Flags {
  readonly yes?: boolean;
}

export function addInitCommand(program: Command): void {
  const command = program
    .command("init")
    .description("write the config, and add the npm scripts to package.json")
    .option("--lang <targets>", "the targets to put in the config", parseTargets)
    .option("--yes", "take the guessed targets, folders and prefix without asking")
    .action(async (flags: InitFlags) => {
      process.exitCode = await init(flags);
    });
  addExamples(addWriteFlags(command), ["init", "init --yes", "init --lang objc,java,typescript"]);
}

async function init(flags: InitFlags): Promise<ExitCode> {
  const root = path.resolve(flags.cwd ?? ".");
  if (!isFolder(root)) return finishPlan(failure(error(root, "there is no such folder")), flags);
  const { isNewProject, planInit } = await import("../../setup/plan-init.ts");
  const request = { root, lang: flags.lang, survey: (await import("../../setup/survey.ts")).surveyProject(root) };
  const isNew = isNewProject(request);
  const setup = isNew ? await chooseSetup(request, flags) : undefined;
  if (isNew && !setup) {
    print("Nothing was written.\n");
    return EXIT.done;
  }
  const code = await finishPlan(planInit(request, setup), flags);
  if (code === EXIT.done && !flags.quiet && !flags.json && !flags.dryRun) {
    print("Next: npm run new-model, or npx modelwright import with an OpenAPI file\n");
  }
  return code;
}

/** Nothing if the user backs out. */
async function chooseSetup({ root, lang, survey }: InitRequest, flags: InitFlags): Promise<Setup | undefined> {
  const { guessedSetup, plainSetup } = await import("../../setup/starter-config.ts");
  if (flags.yes) return guessedSetup(lang, survey);
  if (!canAsk() || flags.json || flags.quiet) return plainSetup(lang, survey);
  const { Ask, unlessBack } = await import("../../prompts/ask.ts");
  const { askSetup } = await import("../../setup/ask-setup.ts");
  return unlessBack(() => askSetup(new Ask(createScreen(root)), lang, survey));
}
