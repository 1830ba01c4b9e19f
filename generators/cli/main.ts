import { CommanderError } from "commander";
import { error, messageOf } from "../model/diagnostics.ts";
import { EXIT, type ExitCode } from "./exit-codes.ts";
import { printDiagnostics } from "./print-diagnostics.ts";
import { createProgram } from "./program.ts";
import { canAsk } from "./terminal.ts";

function exitCodeFor(thrown: unknown): ExitCode {
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? EXIT.done : EXIT.usage;
  if (thrown instanceof Error && thrown.name === "ExitPromptError") return EXIT.interrupted;
  if (process.env.MODELWRIGHT_DEBUG) throw thrown;
  const hint = "If this looks like a fault in Modelwright, set MODELWRIGHT_DEBUG=1 to see where it arose.";
  printDiagnostics([error(undefined, messageOf(thrown), hint)]);
  return EXIT.failed;
}

// Generated files are then cut from a few large buffers, which is much less work for the garbage collector.
Buffer.poolSize = 2 ** 20;

async function main(args: readonly string[]): Promise<void> {
  const wantsMenu = (args.length === 0 || (args[0] === "--cwd" && args.length === 2)) && canAsk();
  const picked = wantsMenu ? await (await import("./pick-command.ts")).pickCommand() : undefined;
  const words = picked ? [picked, ...args] : args;
  if (picked || !wantsMenu) await createProgram(words).parseAsync(words, { from: "user" });
}

main(process.argv.slice(2)).catch((thrown: unknown) => {
  process.exitCode = exitCodeFor(thrown);
});
