import path from "node:path";
import { writeSchemas } from "../generator/schemas.ts";
import { mustRun, printTable, SCRATCH } from "../measure.ts";
import { CONTENDERS, WITH_SWIFT, writeSources } from "./sources.ts";

interface Build {
  readonly seconds: number;
  readonly megabytes: number;
  /** Code and data in the object files, without debugging information. */
  readonly kilobytes: number;
}

/** As Xcode and SwiftPM make a debug build, but one job at a time, so that the largest process is the peak. */
const DEBUG = "-c -Onone -g -enable-batch-mode -j1 -emit-module -parse-as-library -module-name Models".split(" ");

async function build(contender: (typeof CONTENDERS)[number], count: number): Promise<Build> {
  const project = writeSchemas(path.join(SCRATCH, `${contender.prefix}-${count}`), count);
  const sources = await writeSources(project, contender);
  const { stderr } = mustRun("/usr/bin/time", ["-f", "%U %S %M", WITH_SWIFT, "swiftc", ...DEBUG, ...sources], project);
  const [user = 0, system = 0, peak = 0] = stderr.trim().split("\n").at(-1)?.split(" ").map(Number) ?? [];
  const objects = sources.map((source) => `${path.basename(source, ".swift")}.o`);
  const totals = mustRun("size", ["--totals", ...objects], project)
    .stdout.trim()
    .split("\n")
    .at(-1);
  return { seconds: user + system, megabytes: peak / 1024, kilobytes: Number(totals?.trim().split(/\s+/)[3]) / 1024 };
}

/** What one more model costs: the difference between two builds, so that fixed costs stand apart. */
export async function compareBuilds(few: number, many: number): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const contender of CONTENDERS) {
    const [small, large] = [await build(contender, few), await build(contender, many)];
    const each = (measure: keyof Build): number => (large[measure] - small[measure]) / (many - few);
    const fixed = (measure: keyof Build): number => small[measure] - few * each(measure);
    rows.push([
      contender.title,
      `${Math.round(each("seconds") * 1000)} ms`,
      `${each("kilobytes").toFixed(1)} KB`,
      `${fixed("seconds").toFixed(1)} s, ${Math.max(0, Math.round(fixed("kilobytes")))} KB`,
      `${Math.round(large.megabytes)} MB`,
    ]);
  }
  printTable(["Debug build", "CPU time a model", "Object size a model", "Fixed cost", `Peak at ${many} models`], rows);
}

export async function growBuild(counts: readonly number[]): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const count of counts) {
    const { seconds, megabytes, kilobytes } = await build(CONTENDERS[0], count);
    const perModel = [`${Math.round((seconds / count) * 1000)} ms`, `${(kilobytes / count).toFixed(1)} KB`];
    rows.push([count, `${seconds.toFixed(1)} s`, `${Math.round(megabytes)} MB`, ...perModel]);
  }
  printTable(["Models", "CPU time", "Peak memory", "Time a model", "Object size a model"], rows);
}
