import type { Command } from "commander";
import { withForwardSlashes } from "../../project/paths.ts";
import { addExamples, type Flags } from "../flags.ts";

/** The commands that only look at the project. */
export function addInspectCommands(program: Command): void {
  const add = (name: string, description: string, examples: readonly string[]): Command => {
    const command = program.command(name).description(description);
    command.option("--cwd <dir>", "run as if started in this folder", withForwardSlashes);
    return addExamples(command, examples);
  };
  const json = ["--json", "print the result as JSON"] as const;

  add("list", "list the project's models, enums and ADTs, and what uses each", ["list", "list --json"])
    .option(...json)
    .action(async (flags: Flags) => {
      process.exitCode = (await import("../run-inspect.ts")).runList(flags);
    });
  add("show", "show a model's fields, its names in each target, and what uses it", ["show pin", "show pin --json"])
    .argument("<name>", "the model's name")
    .option(...json)
    .action(async (name: string, flags: Flags) => {
      process.exitCode = (await import("../run-inspect.ts")).runShow(name, flags);
    });
  add("graph", "print a Mermaid class diagram of the project, or of one model", ["graph > models.mmd", "graph pin"])
    .argument("[name]", "draw only this model, what it needs, and what uses it")
    .action(async (name: string | undefined, flags: Flags) => {
      process.exitCode = (await import("../run-inspect.ts")).runGraph(name, flags);
    });
  add("diff", "compare the schemas with a git revision, and exit 1 if a change breaks anything", ["diff origin/main"])
    .argument("<ref>", "a branch, a tag or a commit")
    .option(...json)
    .action(async (revision: string, flags: Flags) => {
      process.exitCode = (await import("../run-diff.ts")).runDiff(revision, flags);
    });
}
