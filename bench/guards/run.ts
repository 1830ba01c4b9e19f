import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { median, mustRun, printTable, REPOSITORY, SCRATCH } from "../measure.ts";
import { ajvCheck, type Check, valibotCheck, zodCheck } from "./rivals.ts";
import { BLOCK, FLAT, NESTED, payload, USER } from "./schemas.ts";

const ROUNDS = 15;
const ROUND_MILLISECONDS = 40;

type Parser = (json: unknown) => { ok: boolean };

/** Both models are in one program, with one shared part, as they would be in an app. */
function generate(keys: string): string {
  const folder = path.join(SCRATCH, keys);
  const schemas = {
    flat: { ...FLAT, title: "flat" },
    nested: { ...NESTED, title: "nested" },
    user: USER,
    block: BLOCK,
  };
  fs.mkdirSync(path.join(folder, "schemas"), { recursive: true });
  for (const [name, schema] of Object.entries(schemas)) {
    fs.writeFileSync(path.join(folder, "schemas", `${name}.json`), JSON.stringify(schema));
  }
  const config = { rules: true, targets: { typescript: { out: "out", runtime: true, keys } } };
  fs.writeFileSync(path.join(folder, "modelwright.config.json"), JSON.stringify(config));
  mustRun(process.execPath, [path.join(REPOSITORY, "dist/cli.cjs"), "generate"], folder);
  return path.join(folder, "out");
}

function minified(folder: string, entry: string): { text: string; bytesOf(file: string): number } {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: entry, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const inputs = Object.values(metafile.outputs)[0]?.inputs;
  return { text: outputFiles[0]?.text ?? "", bytesOf: (file) => inputs?.[file]?.bytesInOutput ?? 0 };
}

async function load(folder: string): Promise<Record<string, unknown>> {
  const file = path.join(folder, "bundle.mjs");
  fs.writeFileSync(file, minified(folder, 'export * from "./index.ts";').text);
  return import(pathToFileURL(file).href);
}

/** CPU nanoseconds a call. Every check goes through this one call site, so none is inlined into the loop. */
function time(check: Check, values: readonly unknown[], passes: number): number {
  const start = process.cpuUsage();
  for (let pass = 0; pass < passes; pass++) {
    for (const value of values) if (!check(value)) throw new Error("A valid payload was refused");
  }
  const { user, system } = process.cpuUsage(start);
  return ((user + system) * 1000) / (passes * values.length);
}

/** The median of rounds that take turns. */
function race(checks: readonly Check[], isNested: boolean): number[] {
  const values: object[] = JSON.parse(
    JSON.stringify(Array.from({ length: 200 }, (_, index) => payload(index, isNested))),
  );
  if (checks.some((check) => check({ ...values[0], status: "new" })))
    throw new Error("An invalid payload was accepted");
  for (const check of checks) time(check, values, 200);
  const passes = checks.map((check) =>
    Math.ceil((ROUND_MILLISECONDS * 1e6) / (time(check, values, 200) * values.length)),
  );
  const rounds = Array.from({ length: ROUNDS }, () =>
    checks.map((check, index) => time(check, values, passes[index] ?? 1)),
  );
  return checks.map((_, index) => median(rounds.map((round) => round[index] ?? Number.NaN)));
}

const folders = { wire: generate("wire"), camel: generate("camel") };
const [wire, camel] = [await load(folders.wire), await load(folders.camel)];
const MODELS = ["Flat", "Nested"];

const columns = MODELS.map((model) => {
  const parse = (api: Record<string, unknown>): Check => {
    const parsePin = api[`parse${model}`] as Parser;
    return (value) => parsePin(value).ok;
  };
  const isNested = model === "Nested";
  const rivals = [ajvCheck(isNested), zodCheck(isNested), valibotCheck(isNested)];
  return race([wire[`is${model}`] as Check, parse(wire), parse(camel), ...rivals], isNested);
});

const NAMES = ["`isPin`", "`parsePin`", "`parsePin`, camel keys", "ajv", "zod `safeParse`", "valibot `is`"];
printTable(
  ["Check", "20 plain fields", "× ajv", "20 fields, nested, with rules", "× ajv"],
  NAMES.map((name, row) => [
    name,
    ...columns.flatMap((times) => {
      const [own = Number.NaN, ajv = Number.NaN] = [times[row], times[NAMES.indexOf("ajv")]];
      return [`${own.toFixed(0)} ns`, (own / ajv).toFixed(2)];
    }),
  ]),
);

printTable(
  ["Minified, with every function", "The model", "The shared part"],
  Object.entries(folders).flatMap(([keys, folder]) =>
    MODELS.map((model) => {
      const { bytesOf } = minified(folder, `export * from "./${model}.runtime.ts";`);
      return [`${model}, ${keys} keys`, `${bytesOf(`${model}.runtime.ts`)} B`, `${bytesOf("runtime.core.ts")} B`];
    }),
  ),
);
