import type { Command } from "commander";
import { andThen } from "../../model/diagnostics.ts";
import { openWorkspace } from "../../pipeline/workspace.ts";
import { finishPlan } from "../finish-plan.ts";
import { addExamples, addGenerateFlags, type Flags } from "../flags.ts";

export function addImportCommand(program: Command): void {
  const command = program
    .command("import")
    .description("turn value-object and objc-shorthand Ruby files into schemas, and generate")
    .argument("<files...>", "Ruby files, which are read and never run")
    .action(async (files: string[], flags: Flags) => {
      const { planImport } = await import("../../import/ruby/plan-import.ts");
      const parse = await (await import("../../import/ruby/parse-ruby.ts")).loadRubyParser();
      const planned = andThen(openWorkspace(flags), (workspace) =>
        planImport(workspace, files, parse, flags.force === true),
      );
      process.exitCode = await finishPlan(planned, flags);
    });
  addExamples(addGenerateFlags(command), ["import models/*.rb", "import lamp.rb --dry-run"]);
}
