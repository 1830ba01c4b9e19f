import { readFileSync } from "node:fs";
import { Command } from "commander";
import { packagePath } from "../project/paths.ts";
import { addEjectCommand } from "./commands/eject.ts";
import { addGenerateCommand } from "./commands/generate.ts";
import { addImportCommand } from "./commands/import.ts";
import { addInitCommand } from "./commands/init.ts";
import { addInspectCommands } from "./commands/inspect.ts";
import { addEditModelCommand, addNewModelCommand } from "./commands/model-commands.ts";
import { addPlankCommand } from "./commands/plank.ts";
import { addExamples } from "./flags.ts";
import { print } from "./print.ts";

/** A command's file declares its flags, and imports anything heavy only when it runs. */
const COMMANDS: readonly ((program: Command) => void)[] = [
  addNewModelCommand,
  addEditModelCommand,
  addGenerateCommand,
  addInspectCommands,
  addImportCommand,
  addPlankCommand,
  addInitCommand,
  addEjectCommand,
];

/** `generate` runs in every build of an app, so it does not wait for the other commands' flags to be declared. */
export function createProgram([first]: readonly string[]): Command {
  const { version }: { version: string } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  const program = new Command("modelwright")
    .description("Builds JSON Schemas by prompt, and renders immutable models from them.")
    .version(version, "-v, --version")
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput({ writeOut: print, writeErr: (text) => print(text, "stderr") })
    .exitOverride();
  for (const addCommand of first === "generate" ? [addGenerateCommand] : COMMANDS) addCommand(program);
  return addExamples(program, ["new-model", "new-model --answers pin.yaml", "edit-model pin", "generate --check"]);
}
