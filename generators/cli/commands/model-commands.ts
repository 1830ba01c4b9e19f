import { type Command, Option } from "commander";
import { EXIT, type ExitCode } from "../exit-codes.ts";
import { addExamples, addGenerateFlags } from "../flags.ts";
import { EDIT_MODEL, type Generator, NEW_MODEL } from "../generators.ts";
import type { GivenFlags } from "../run-given.ts";

export function addNewModelCommand(program: Command): void {
  addExamples(addModelCommand(program, NEW_MODEL, "start from the fields that these payloads have"), [
    "new-model",
    "new-model wish id:string 'tags?:string[]' --yes",
    "new-model pin --from response.json#/data",
    "new-model pin --save-answers pin.yaml",
    "new-model --answers pin.yaml --dry-run",
  ]);
}

export function addEditModelCommand(program: Command): void {
  addExamples(addModelCommand(program, EDIT_MODEL, "propose the changes that these newer payloads need"), [
    "edit-model",
    "edit-model pin",
    "edit-model pin 'note?:string' --yes",
    "edit-model pin --from capture.har --request /pins",
    "edit-model --answers edits.yaml",
  ]);
}

function addModelCommand(program: Command, generator: Generator, fromDoes: string): Command {
  const from = `${fromDoes}: JSON, JSON Lines, curl -i output or HAR; - is standard input, and FILE#/data starts below "data"`;
  const command = program
    .command(generator.name)
    .description(generator.description)
    .argument("[name]", "the model's name")
    .argument("[fields...]", "fields to add, such as id:string and 'tags?:string[]'")
    .option(
      "--answers <file>",
      "ask nothing: read the answers from this JSON or YAML file, or from standard input with -",
    )
    .option("--save-answers <file>", "also write the answers to this file, to replay with --answers")
    .addOption(new Option("--from <samples...>", from).conflicts("answers"))
    .option("--request <text>", "in a HAR file, take the request that has this in its method or URL")
    .option("--yes", "accept the fields that are given, or all that --from finds, without a review")
    .action(async (name: string | undefined, fields: string[], flags: GivenFlags) => {
      const problem = usageProblem(generator, name, fields, flags);
      if (problem) command.error(`error: ${problem}`, { exitCode: EXIT.usage });
      process.exitCode = await run(generator, name, fields, flags);
    });
  return addGenerateFlags(command);
}

function isGiven(name: string | undefined, fields: readonly string[], { from, yes }: GivenFlags): boolean {
  return from !== undefined || fields.length > 0 || (yes === true && name?.includes(":") === true);
}

function usageProblem(
  generator: Generator,
  name: string | undefined,
  fields: string[],
  flags: GivenFlags,
): string | false {
  const { answers, saveAnswers, from, request, yes } = flags;
  if (name !== undefined && answers !== undefined)
    return "give a name or --answers, not both: the answers name the model";
  if (saveAnswers === "-") return "--save-answers needs the name of a file";
  if (from && fields.length > 0) return "give fields or --from, not both";
  if (request !== undefined && !from) return "--request goes with --from";
  const needsName = generator === NEW_MODEL ? /^-(?:#|$)/.test(from?.[0] ?? "") : from && yes;
  if (needsName && name === undefined) return `name the model: ${generator.name} NAME --from ${from?.[0]}`;
  return (
    yes === true &&
    !isGiven(name, fields, flags) &&
    "--yes goes with fields or --from; to be asked nothing, use --answers"
  );
}

async function run(
  generator: Generator,
  name: string | undefined,
  fields: string[],
  flags: GivenFlags,
): Promise<ExitCode> {
  if (isGiven(name, fields, flags)) return (await import("../run-given.ts")).runGiven(generator, name, fields, flags);
  if (flags.answers !== undefined) return (await import("../run-answers.ts")).runAnswers(flags.answers, flags);
  return (await import("../run-prompts.ts")).runPrompts(generator, flags, { name });
}
