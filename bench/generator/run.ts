// Times the packed and installed command. Pass --no-quicktype to leave out the comparison, which takes minutes.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { buildSync } from "esbuild";
import {
  CACHE_FOLDER,
  filesIn,
  median,
  mustRun,
  peakMegabytes,
  printTable,
  REPOSITORY,
  SCRATCH,
  timeNode,
} from "../measure.ts";
import { timeFirstPrompt, timeWatch } from "./interactive.ts";
import { QUICKTYPE, timeQuicktype } from "./quicktype.ts";
import { addCase, addField, writeSchemas } from "./schemas.ts";

const RUNS_BY_COUNT = new Map([
  [1, 21],
  [100, 9],
  [1000, 21],
  [10_000, 1],
]);
const withQuicktype = !process.argv.includes("--no-quicktype");

mustRun("npm", ["pack", "--pack-destination", SCRATCH], REPOSITORY);
const [tarball] = fs.readdirSync(SCRATCH);
fs.writeFileSync(path.join(SCRATCH, "package.json"), "{}");
mustRun("npm", ["install", `./${tarball}`, ...(withQuicktype ? [QUICKTYPE] : [])], SCRATCH, process.env);
const cli = path.join(SCRATCH, "node_modules/modelwright/dist/cli.cjs");
const floor = path.join(SCRATCH, "floor.cjs");
buildSync({ entryPoints: [path.join(import.meta.dirname, "floor.ts")], outfile: floor, format: "cjs" });

/** Node's start is timed beside each run, since a machine's speed drifts. */
async function measure(runs: number, time: (run: number) => number | Promise<number>): Promise<string> {
  const times: number[] = [];
  const starts: number[] = [];
  while (times.length < runs) {
    times.push(await time(times.length));
    starts.push(...Array.from({ length: Math.ceil(15 / runs) }, () => timeNode(["-e", "0"], SCRATCH)));
  }
  const [taken, start] = [median(times), median(starts)];
  return `${Math.round(taken)} ms, ${(taken / start).toFixed(1)} × ${Math.round(start)} ms`;
}

/** Set aside, not deleted: a file system that is freeing thousands of files slows the next run. */
function timeFromNothing(args: readonly string[], cwd: string): number {
  for (const folder of [path.join(cwd, "generated"), CACHE_FOLDER].filter(fs.existsSync)) {
    fs.renameSync(folder, fs.mkdtempSync(path.join(SCRATCH, "old-")));
  }
  return timeNode(args, cwd);
}

async function rowFor(count: number, runs: number): Promise<(string | number)[]> {
  const cwd = writeSchemas(path.join(SCRATCH, String(count)), count);
  const generate = [cli, "generate"];
  const memory = `${Math.round(peakMegabytes(generate, cwd))} MB`;
  fs.writeFileSync(path.join(cwd, "sizes.json"), JSON.stringify(filesIn(path.join(cwd, "generated"))));
  const least = await measure(runs, () => timeFromNothing([floor], cwd));
  const fresh = await measure(runs, () => timeFromNothing(generate, cwd));
  const unchanged = await measure(runs, () => timeNode(generate, cwd));
  const check = await measure(Math.min(runs, 3), () => timeNode([...generate, "--check"], cwd));
  const oneChanged = await measure(runs, (run) => {
    addField(cwd, run % count, `added_${run}`);
    return timeNode(generate, cwd);
  });
  return [count, fresh, least, memory, unchanged, oneChanged, check, withQuicktype ? timeQuicktype(cwd) : "not run"];
}

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`);
console.log("A multiple is of `node -e 0`.\n");
const rows: (string | number)[][] = [];
for (const [count, runs] of RUNS_BY_COUNT) rows.push(await rowFor(count, runs));
printTable(
  ["Models", "From nothing", "Floor", "Peak memory", "Nothing changed", "One changed", "--check", "quicktype"],
  rows,
);

const thousand = path.join(SCRATCH, "1000");
const modelFiles = filesIn(path.join(thousand, "generated/objc")).filter(({ name }) => name.startsWith("Model"));
const bytesPerModel = modelFiles.reduce((sum, { size }) => sum + size, 0) / 1000;
const editedAt = Date.now();
addField(thousand, 500, "added");
mustRun(process.execPath, [cli, "generate"], thousand);
const rewritten = filesIn(path.join(thousand, "generated")).filter(({ changedAt }) => changedAt >= editedAt);

function timeEdits(edit: (index: number) => void): Promise<string> {
  return measure(7, (run) => {
    edit(100 + run * 111);
    return timeNode([cli, "generate"], thousand);
  });
}

printTable(
  ["Work", "Result"],
  [
    ["Objective-C for one model", `${(bytesPerModel / 1000).toFixed(1)} KB`],
    ["One schema changed among 1,000 rewrites", rewritten.map(({ name }) => name).join(", ")],
    ["A new enum case among 1,000", await timeEdits((index) => addCase(thousand, index, "hidden"))],
    [
      "A new reference among 1,000",
      await timeEdits((index) => addField(thousand, index, "twin", { $ref: `model_${index + 7}.json` })),
    ],
    ["A new field in --watch", `${Math.round(await timeWatch(cli, thousand, 7))} ms`],
    ["First prompt, empty project", await measure(11, () => timeFirstPrompt(cli, SCRATCH))],
    ["First prompt, 1,000 models", await measure(5, () => timeFirstPrompt(cli, thousand))],
  ],
);
