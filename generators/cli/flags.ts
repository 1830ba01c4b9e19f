import { type Command, InvalidArgumentError } from "commander";
import type { ProjectOptions, WriteOptions } from "../model/run.ts";
import { didYouMean } from "../model/suggest.ts";
import { withForwardSlashes } from "../project/paths.ts";
import { TARGETS } from "../targets/registry.ts";
import { findTarget } from "../targets/target.ts";

/** The flags that commands share. */
export interface Flags extends ProjectOptions, WriteOptions {
  readonly json?: boolean;
  readonly quiet?: boolean;
  readonly allWarnings?: boolean;
  readonly watch?: boolean;
}

/** The flags of `new-model` and `edit-model`. */
export interface ModelFlags extends Flags {
  readonly answers?: string;
  readonly saveAnswers?: string;
  readonly from?: readonly string[];
  readonly yes?: boolean;
}

/** For every command that writes files. */
export function addWriteFlags(command: Command): Command {
  return command
    .option("--cwd <dir>", "run as if started in this folder", withForwardSlashes)
    .option("--dry-run", "show what would be written, and write nothing")
    .option("--force", "overwrite files that would be conflicts")
    .option("--json", "print the result as JSON")
    .option("--quiet", "print only errors")
    .option("--all-warnings", "list every warning, where many of one kind would be summed up");
}

/** For every command that generates code. */
export function addGenerateFlags(command: Command): Command {
  const names = TARGETS.map(({ name }) => name).join(",");
  command
    .option("--lang <targets>", `render these in place of the config's: ${names}`, parseTargets)
    .option("--out <dir>", "write each target to <dir>/<target>");
  return addWriteFlags(command);
}

export function parseTargets(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(",").map((name) => parseTarget(name.trim()))];
}

export function parseTarget(name: string): string {
  const found = findTarget(TARGETS, name);
  if (found) return found.name;
  const names = TARGETS.map((target) => target.name);
  throw new InvalidArgumentError(didYouMean(name, names) ?? `The targets are ${names.join(", ")}.`);
}

export function addExamples(command: Command, examples: readonly string[]): Command {
  return command.addHelpText(
    "after",
    `\nExamples:\n${examples.map((example) => `  modelwright ${example}`).join("\n")}`,
  );
}
