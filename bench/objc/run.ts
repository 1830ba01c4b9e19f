// Times the generated Objective-C at -O2, beside a plain class and quicktype's output, and reports its size.
// Run `npm run build` first.
import fs from "node:fs";
import path from "node:path";
import { FetchingJSONSchemaStore, InputData, JSONSchemaInput, quicktypeMultiFile } from "quicktype-core";
import { Toolchain } from "../../test/support/objc/toolchain.ts";
import { mustRun, printTable, REPOSITORY, SCRATCH } from "../measure.ts";

const OPERATIONS = ["parse", "serialise", "equal", "hash", "first hash", "merge"];
const SUBJECTS = {
  "Plain class": "Plain",
  "Modelwright, notifications off": "Quiet",
  "Modelwright, notifications on": "Loud",
  quicktype: "QT",
};
const here = (name: string): string => path.join(import.meta.dirname, name);
const inScratch = (name: string): string => path.join(SCRATCH, name);
const objectOf = (source: string): string => inScratch(`${path.basename(source)}.o`);
const tools = new Toolchain(SCRATCH);

function generate(classPrefix: string, notifications: boolean): [pin: string, user: string] {
  const config = { targets: { objc: { out: ".", classPrefix, notifications } } };
  const project = inScratch(classPrefix);
  fs.cpSync(here("schemas"), path.join(project, "schemas"), { recursive: true });
  fs.writeFileSync(path.join(project, "modelwright.config.json"), JSON.stringify(config));
  mustRun(process.execPath, [path.join(REPOSITORY, "dist/cli.cjs"), "generate", "--cwd", project]);
  return [path.join(project, `${classPrefix}Pin.m`), path.join(project, `${classPrefix}User.m`)];
}

async function generateWithQuicktype(): Promise<string> {
  const schemas = new JSONSchemaInput(new FetchingJSONSchemaStore());
  await schemas.addSource({ name: "QTPin", uris: [here("schemas/pin.json")] });
  const inputData = new InputData();
  inputData.addInput(schemas);
  const rendererOptions = { "class-prefix": "QT" };
  const files = await quicktypeMultiFile({ inputData, lang: "objc", outputFilename: "QTPin.m", rendererOptions });
  for (const [name, { lines }] of files) {
    // Its helpers for JSON text use @try, which the GNUstep bridge lacks. The benchmark starts from dictionaries.
    const withoutCatching = lines
      .join("\n")
      .replaceAll("@try {", "{")
      .replaceAll("@catch (NSException *exception) {", "if (0) { NSException *exception;");
    fs.writeFileSync(inScratch(name), withoutCatching);
  }
  return inScratch("QTPin.m");
}

function build(sources: readonly string[]): string {
  const objects = sources.map((source) => tools.compile(source, ["-O2", "-w", ...tools.clientFlags], objectOf(source)));
  return tools.link(objects, inScratch("bench"));
}

function printTimes(program: string, model: string): void {
  const classes = Object.values(SUBJECTS).map((prefix) => prefix + model);
  const lines = mustRun(program, [here("payload.json"), ...classes]).stdout.split("\n");
  const times = new Map(lines.map((line) => [line.replace(/ \d+$/, ""), Number(line.split(" ").at(-1))]));
  const cell = (prefix: string, operation: string): string => {
    const [time, plain] = [prefix, "Plain"].map((each) => times.get(`${each}${model} ${operation}`));
    return time && plain ? `${time} (${(time / plain).toFixed(2)} ×)` : "none";
  };
  const rows = Object.entries(SUBJECTS).map(([title, prefix]) => [
    title,
    ...OPERATIONS.map((each) => cell(prefix, each)),
  ]);
  printTable([`${model}, ns of CPU time`, ...OPERATIONS], rows);
}

function printSizes(sources: Readonly<Record<string, string>>): void {
  const rows = Object.entries(sources).map(([title, source]) => {
    const [, sizes = ""] = mustRun("size", [objectOf(source)]).stdout.split("\n");
    const length = fs.statSync(source).size + fs.statSync(source.replace(/m$/, "h")).size;
    return [title, length, ...sizes.trim().split(/\s+/).slice(0, 2)];
  });
  printTable(["Bytes", ".h and .m", "object: code and constants", "object: data"], rows);
}

const [pin, user] = generate("Quiet", false);
const runtime = inScratch("Quiet/PlankModelRuntime.m");
const quicktype = await generateWithQuicktype();
const program = build([pin, user, runtime, ...generate("Loud", true), here("Plain.m"), here("main.m"), quicktype]);
for (const model of ["Pin", "User"]) printTimes(program, model);
printSizes({
  "Pin (20 fields, an enum, an ADT)": pin,
  "User (8 fields)": user,
  "The runtime, once for an app": runtime,
  "Both plain classes": here("Plain.m"),
  "Both of quicktype's classes": quicktype,
});
