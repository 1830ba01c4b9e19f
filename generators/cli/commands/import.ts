import type { Command } from "commander";
import { andThen, error } from "../../model/diagnostics.ts";
import { openWorkspace, SCHEMA_FILE } from "../../pipeline/workspace.ts";
import { EXIT, type ExitCode } from "../exit-codes.ts";
import { finishPlan, report } from "../finish-plan.ts";
import { addExamples, addGenerateFlags, type Flags } from "../flags.ts";

export interface ImportFlags extends Flags {
  readonly include?: readonly string[];
  readonly as?: string;
}

export function addImportCommand(program: Command): void {
  const command = program
    .command("import")
    .description("copy in an OpenAPI document and pick its models, or turn Ruby DSL files into schemas; then generate")
    .argument("<files...>", "one OpenAPI document or JSON Schema, or Ruby files, which are read and never run")
    .option("--include <names>", "pick these models and operations without asking; * stands for any text", addNames)
    .option("--as <file>", "the document's name in the schemas folder")
    .action(async (files: string[], flags: ImportFlags) => {
      process.exitCode = await importFiles(files, flags);
    });
  addExamples(addGenerateFlags(command), [
    "import api.yaml",
    "import api.yaml --include 'listSongs,Album*'",
    "import api-v2.yaml --dry-run",
    "import models/*.rb",
  ]);
}

function addNames(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(",").flatMap((name) => name.trim() || [])];
}

async function importFiles(files: readonly string[], flags: ImportFlags): Promise<ExitCode> {
  const isDocument = (file: string): boolean => SCHEMA_FILE.test(file) || /^https?:\/\//i.test(file);
  if (!files.some(isDocument) && !flags.include && !flags.as) return importRuby(files, flags);
  const [document = "", ...others] = files;
  if (others.length === 0 && isDocument(document)) {
    return (await import("./import-document.ts")).importDocument(document, flags);
  }
  const hint = "Separate the names after --include with commas, and quote any * from the shell.";
  report([error(undefined, "import takes one JSON or YAML document, or else only Ruby files", hint)], flags);
  return EXIT.usage;
}

async function importRuby(files: readonly string[], flags: Flags): Promise<ExitCode> {
  const { planImport } = await import("../../import/ruby/plan-import.ts");
  const parse = await (await import("../../import/ruby/parse-ruby.ts")).loadRubyParser();
  return finishPlan(
    andThen(openWorkspace(flags), (workspace) => planImport(workspace, files, parse, flags.force === true)),
    flags,
  );
}
