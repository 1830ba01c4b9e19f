// Times the generated Java beside Gson's reflection. Give another build's cli.cjs as an argument to time its code too.
import fs from "node:fs";
import path from "node:path";
import { median, mustRun, printTable, REPOSITORY, SCRATCH } from "../measure.ts";
import { PAYLOADS } from "./payloads.ts";

const GSON_JAR = process.env.GSON_JAR ?? "/usr/share/java/gson.jar";
const JVM_RUNS = 3;

/** Gives the paths of the sources, which are in the package `name`. */
function generate(name: string, command: string): string[] {
  const project = path.join(SCRATCH, name);
  fs.cpSync(path.join(import.meta.dirname, "schemas"), path.join(project, "schemas"), { recursive: true });
  const config = { targets: { java: { out: "out", package: name, nullability: "none" } } };
  fs.writeFileSync(path.join(project, "modelwright.config.json"), JSON.stringify(config));
  mustRun(process.execPath, [command, "generate"], project);
  return fs.readdirSync(path.join(project, "out")).map((file) => path.join(project, "out", file));
}

const other = process.argv.slice(2).find((argument) => argument.endsWith(".cjs"));
const builds = Object.entries({
  ours: path.join(REPOSITORY, "dist/cli.cjs"),
  ...(other && { other: path.resolve(other) }),
});
const sources = [
  ...["Plain.java", "Timer.java"].map((file) => path.join(import.meta.dirname, file)),
  ...builds.flatMap(([name, command]) => generate(name, command)),
];
const classes = path.join(SCRATCH, "classes");
mustRun("javac", ["-cp", GSON_JAR, "-d", classes, ...sources]);

const payloads = path.join(SCRATCH, "payloads.json");
fs.writeFileSync(payloads, JSON.stringify(Object.values(PAYLOADS)));
const jvm = ["-XX:+UseSerialGC", "-Xms512m", "-Xbatch", "-cp", [classes, GSON_JAR].join(path.delimiter)];
const timer = ["Timer", payloads, "Plain", ...builds.map(([name]) => `${name}.Feed`)];
const runs = Array.from({ length: JVM_RUNS }, (): number[][] => JSON.parse(mustRun("java", [...jvm, ...timer]).stdout));

const works = Object.keys(PAYLOADS).flatMap((name) => [`Parse ${name}`, `Write ${name}`]);
printTable(
  ["Work", "Reflection", "Generated", "Generated / reflection", ...(other ? ["Generated / other build"] : [])],
  works.map((work, row) => {
    const timesOf = (column: number): number[] => runs.map((run) => run[row]?.[column] ?? Number.NaN);
    const micros = (column: number): string => `${(median(timesOf(column)) / 1000).toFixed(1)} µs`;
    const ratioTo = (column: number): string =>
      median(timesOf(1).map((time, run) => time / (timesOf(column)[run] ?? Number.NaN))).toFixed(2);
    return [work, micros(0), micros(1), ratioTo(0), ...(other ? [ratioTo(2)] : [])];
  }),
);
