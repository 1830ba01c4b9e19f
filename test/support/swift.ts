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
