// Times picking three models from a 5 MB document, beside merely parsing that document.
import { createRequire } from "node:module";
import path from "node:path";
import { buildSync } from "esbuild";
import fs from "fs-extra";
import { stringify } from "yaml";
import { CACHE_FOLDER, filesIn, median, printTable, REPOSITORY, SCRATCH, timeNode } from "../measure.ts";
import { documentOf, PICKED } from "./document.ts";

const BYTES = 5_000_000;
const RUNS = 15;
const GENERATE = [path.join(REPOSITORY, "dist/cli.cjs"), "generate", "--quiet"];
const JS_YAML = JSON.stringify(createRequire(import.meta.filename).resolve("js-yaml"));

const PARSE = path.join(SCRATCH, "parse.cjs");
buildSync({
  entryPoints: [path.join(import.meta.dirname, "parse.ts")],
  outfile: PARSE,
  bundle: true,
  platform: "node",
  mainFields: ["module", "main"],
  define: { "import.meta.filename": JSON.stringify(import.meta.filename) },
});

const FORMATS = [
  { name: "json", parser: "JSON.parse", write: (value: object): string => JSON.stringify(value, null, 2) },
  {
    name: "yaml",
    parser: `require(${JS_YAML}).load`,
    write: (value: object): string => stringify(value, { aliasDuplicateObjects: false }),
  },
];

function projectOf(name: string, file: string, text: string, include: readonly string[]): string {
  const root = path.join(SCRATCH, `${name}-${file}`);
  fs.outputFileSync(path.join(root, "schemas", file), text);
  fs.writeJsonSync(path.join(root, "modelwright.config.json"), { names: "keys", include });
  return root;
}

/** From nothing: no output, and nothing remembered. */
function timeGenerate(root: string): number {
  for (const folder of [path.join(root, "generated"), CACHE_FOLDER]) fs.removeSync(folder);
  return timeNode(GENERATE, root);
}

const rows = FORMATS.map(({ name, parser, write }) => {
  const count = Math.ceil(BYTES / (write(documentOf(200)).length / 200));
  const [file, text] = [`api.${name}`, write(documentOf(count))];
  const small = projectOf("small", file, write(documentOf(0)), PICKED);
  const large = projectOf("large", file, text, PICKED);
  const parse = ["-e", `${parser}(require("fs").readFileSync("schemas/${file}", "utf8"))`];
  const works = [
    () => timeNode(["-e", "0"], large),
    () => timeNode(parse, large),
    () => timeNode([PARSE, `schemas/${file}`], large),
    () => timeGenerate(small),
    () => timeGenerate(large),
  ];
  // Interleaved, so that a busy moment slows all alike.
  const rounds = Array.from({ length: RUNS }, () => works.map((work) => work()));
  const [start = 0, plain = 0, parsing = 0, alone = 0, picking = 0] = works.map((_, at) =>
    median(rounds.map((round) => round[at] ?? 0)),
  );
  const [few, same] = [small, large].map((root) => filesIn(path.join(root, "generated")).length);
  if (few !== same) throw new Error(`The small document gave ${few} files, and the large one ${same}.`);
  const everything = timeGenerate(projectOf("whole", file, text, ["*"]));
  // What the document adds to a run of the same three models, against what it adds to Node's start.
  const ratios = [parsing, plain].map((time) => `${((picking - alone) / (time - start)).toFixed(1)} ×`);
  const times = [start, plain, parsing, alone, picking, everything].map((time) => `${time.toFixed(0)} ms`);
  const size = `${name.toUpperCase()}, ${(text.length / 1e6).toFixed(1)} MB, ${count} models`;
  return [size, ...times, ...ratios];
});

printTable(
  [
    "Document",
    "Node's start",
    "Plain parse",
    "Our parse",
    "3 models, from a file of their own",
    "3 models, picked",
    "All",
    "Added ÷ our parse",
    "Added ÷ plain parse",
  ],
  rows,
);
