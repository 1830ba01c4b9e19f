import { join } from "node:path";
import { tempFolder, writeFiles } from "./folders.ts";
import { runTool } from "./run-tool.ts";

const WITH_SWIFT = join(import.meta.dirname, "swift/with-swift");

/** A new folder with the files in it, where commands run with Swift on the path. Links out of it lead nowhere. */
export function swiftFolder(files: Map<string, string> | Record<string, string> = {}) {
  const folder = writeFiles(tempFolder(), files);
  const tryRun = (command: readonly string[], input = "") => runTool(WITH_SWIFT, command, { cwd: folder, input });

  /** Gives what the command prints, and throws if it fails. */
  async function run(command: readonly string[], input = "") {
    const { ok, stdout, stderr } = await tryRun(command, input);
    if (!ok) throw new Error(`${command[0]} failed:\n${stderr}${stdout}`);
    return stdout;
  }

  return { folder, run, tryRun };
}

type Files = Iterable<readonly [string, string]>;

/** Compiles the files as one module with warnings as errors. Gives a way to run the program, which needs a `main.swift`. */
export async function buildSwift(files: Files, flags: readonly string[] = ["-swift-version", "6"]) {
  const sources = new Map(files);
  const { run } = swiftFolder(sources);
  await run([
    "swiftc",
    "-wmo",
    "-warnings-as-errors",
    "-diagnostic-style=llvm",
    ...flags,
    ...sources.keys(),
    "-o",
    "program",
  ]);
  return (input = "", args: readonly string[] = []) => run(["./program", ...args], input);
}
