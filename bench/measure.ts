import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const REPOSITORY = path.resolve(import.meta.dirname, "..");

/** A folder that is removed when the benchmark ends. */
export const SCRATCH = fs.mkdtempSync(path.join(os.tmpdir(), "modelwright-bench-"));
process.on("exit", () => fs.rmSync(SCRATCH, { recursive: true, force: true }));

export const CACHE_FOLDER = path.join(SCRATCH, "cache");

// Extra certificates add a fixed cost to every start of Node, which would flatter each ratio.
const { NODE_EXTRA_CA_CERTS, NODE_OPTIONS, ...inherited } = process.env;
export const ENVIRONMENT: NodeJS.ProcessEnv = { ...inherited, MODELWRIGHT_CACHE_DIR: CACHE_FOLDER };

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

export function mustRun(
  program: string,
  args: readonly string[],
  cwd?: string,
  env: NodeJS.ProcessEnv = ENVIRONMENT,
): { stdout: string; stderr: string } {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${error?.message ?? stderr}`);
  return { stdout, stderr };
}

/** The wall time of a whole Node process, in milliseconds. */
export function timeNode(args: readonly string[], cwd: string): number {
  const start = performance.now();
  mustRun(process.execPath, args, cwd);
  return performance.now() - start;
}

export function peakMegabytes(args: readonly string[], cwd: string): number {
  const hook = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
  const { stderr } = mustRun(process.execPath, ["--import", hook, ...args], cwd);
  return Number(stderr.trim().split("\n").at(-1)) / 1024;
}

/** Each file below a folder, with its size and time of change. */
export function filesIn(folder: string): { name: string; size: number; changedAt: number }[] {
  return fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => ({ name, stat: fs.statSync(path.join(folder, name)) }))
    .filter(({ stat }) => stat.isFile())
    .map(({ name, stat }) => ({ name, size: stat.size, changedAt: stat.mtimeMs }));
}

/** Prints a Markdown table. */
export function printTable(heading: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  for (const row of [heading, heading.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
  console.log();
}
