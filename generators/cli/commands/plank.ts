import path from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { andThen, type Outcome, outcome } from "../../model/diagnostics.ts";
import { type PlankRun, plankDependencies, planPlank } from "../../pipeline/plank-command.ts";
import { recoverProject } from "../../pipeline/workspace.ts";
import { readConfig, unmetRule } from "../../project/config.ts";
import { projectPath } from "../../project/paths.ts";
import type { Project } from "../../project/project.ts";
import { TARGETS } from "../../targets/registry.ts";
import type { OptionSpec, TargetOptions } from "../../targets/target.ts";
import { EXIT, type ExitCode } from "../exit-codes.ts";
import { finishPlan } from "../finish-plan.ts";
import { addExamples, addWriteFlags, type Flags, parseTargets } from "../flags.ts";
import { print } from "../print.ts";
import { printDiagnostics } from "../print-diagnostics.ts";

interface PlankFlags extends Flags {
  readonly output_dir?: string;
  readonly no_recursive?: boolean;
  readonly no_runtime?: boolean;
  readonly only_runtime?: boolean;
  readonly print_deps?: boolean;
  readonly indent?: number;
}

export function addPlankCommand(program: Command): void {
  const command = program
    .command("plank")
    .description("take Plank's command line; the config file is not read")
    .argument("[files...]", "schema files")
    .option("--output_dir <dir>", "where the files go (default: the working folder)")
    .option("--lang <targets>", "comma-separated targets (default: objc)", parseTargets)
    .option("--no_recursive", "render only the named schemas and their inline objects")
    .addOption(new Option("--no_runtime", "leave out the runtime files").conflicts("only_runtime"))
    .option("--only_runtime", "write only the runtime files")
    .option("--print_deps", "print each schema's direct references as JSON, and write nothing")
    .option("--indent <spaces>", "spaces per level", parseIndent)
    .action(async (files: string[], flags: PlankFlags & TargetOptions) => {
      if (files.length === 0 && !flags.only_runtime) command.error("error: name at least one schema file");
      process.exitCode = await plank(files, flags);
    });
  const specs = [...new Set(TARGETS.flatMap(({ options }) => Object.values(options)))];
  for (const spec of specs) {
    if (spec === specs.find(({ plankFlag }) => plankFlag && plankFlag === spec.plankFlag))
      command.addOption(optionFor(spec));
  }
  addExamples(addWriteFlags(command), ["plank --output_dir=Models --objc_class_prefix=PI schemas/pin.json"]);
}

function optionFor(spec: OptionSpec): Option {
  if (spec.type === "boolean") return new Option(`--${spec.plankFlag}`, spec.description);
  return new Option(`--${spec.plankFlag} <value>`, spec.description).argParser((value: string) => {
    const wanted = unmetRule(spec, value);
    if (wanted) throw new InvalidArgumentError(`It must be ${wanted}.`);
    return value;
  });
}

function parseIndent(text: string): number {
  if (!/^(?:\d|1[0-6])$/.test(text)) throw new InvalidArgumentError("It must be a number from 0 to 16.");
  return Number(text);
}

async function plank(files: readonly string[], flags: PlankFlags & TargetOptions): Promise<ExitCode> {
  const runtime = flags.only_runtime ? "only" : flags.no_runtime ? "without" : "with";
  const run: PlankRun = { files, recursive: !flags.no_recursive, runtime, indent: flags.indent };
  const opened = projectFrom(flags);
  if (!flags.print_deps) {
    const recovered = andThen(opened, (project) => recoverProject(project, flags));
    return finishPlan(
      andThen(recovered, (project) => planPlank(project, run)),
      flags,
    );
  }
  const dependencies = andThen(opened, (project) => plankDependencies(project, run));
  printDiagnostics(dependencies.diagnostics, flags);
  if (dependencies.ok) print(`${JSON.stringify(dependencies.value, null, 2)}\n`);
  return dependencies.ok ? EXIT.done : EXIT.failed;
}

function projectFrom(flags: PlankFlags & TargetOptions): Outcome<Project> {
  const root = path.resolve(flags.cwd ?? ".");
  return andThen(readConfig(undefined, TARGETS), (defaults) => {
    const targets = defaults.targets.map(({ target, options }) => {
      const flagged = Object.entries(target.options).map(([key, { plankFlag }]) => [
        key,
        flags[plankFlag ?? ""] ?? options[key],
      ]);
      const enabled = (flags.lang ?? ["objc"]).includes(target.name);
      return { target, enabled, out: projectPath(root, flags.output_dir ?? "."), options: Object.fromEntries(flagged) };
    });
    return outcome({ root, cwd: root, config: { ...defaults, targets } });
  });
}
