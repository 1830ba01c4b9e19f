import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { tempFolder, writeFiles } from "../../support/folders.ts";
import { runTool } from "../../support/run-tool.ts";

const require = createRequire(import.meta.url);

type Files = ReadonlyMap<string, string>;

/** Every project has the same shared part, so it is stripped once. */
const stripped = new Map<string, string>();

function withoutFlow(text: string) {
  if (!stripped.has(text)) stripped.set(text, require("flow-remove-types")(text, { all: true }).toString());
  return stripped.get(text);
}

function inMemory(files: Files): Plugin {
  return {
    name: "generated",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /./ }, ({ path: specifier, importer, namespace }) => {
        const wanted = path.posix.join(namespace === "generated" ? path.posix.dirname(importer) : ".", specifier);
        return { path: files.has(wanted) ? wanted : wanted.replace(/\.js$/, ".ts"), namespace: "generated" };
      });
      onLoad({ filter: /./, namespace: "generated" }, ({ path: file }) =>
        file.endsWith(".ts") ? { contents: files.get(file), loader: "ts" } : { contents: withoutFlow(files.get(file)) },
      );
    },
  };
}

async function buildFrom(files: Files, contents: string, options: BuildOptions) {
  const common = { plugins: [inMemory(files)], bundle: true, write: false, logLevel: "silent" } as const;
  return (await build({ ...common, ...options, stdin: { contents } })).outputFiles[0].text;
}

/** Generated Flow or TypeScript as one script, which puts the entry's exports in the variable `bundled`. */
export function bundle(files: Files, entry: string) {
  // esbuild's own `globalName` needs a `let` for each turn of a loop, which Hermes has only through Babel.
  const main = 'import * as all from "./entry.ts"; bundled = all;';
  const options = { format: "iife", banner: { js: '"use strict"; var bundled;' } } as const;
  return buildFrom(new Map([...files, ["entry.ts", entry]]), main, options);
}

export function minify(files: Files, entry: string) {
  return buildFrom(files, entry, { format: "esm", minify: true });
}

/** All that the runtime files export. */
export async function loadRuntime(files: Files) {
  const modules = [...files.keys()].filter((file) => /\.runtime\.|^runtime\.core\./.test(file));
  const script = await bundle(files, modules.map((file) => `export * from "./${file}";`).join("\n"));
  return vm.runInThisContext(`(() => { ${script}; return bundled; })()`);
}

/** The JSON value of an expression after a script, where making code from text is forbidden. */
export function evaluateOnNode(script: string, expression: string) {
  const options = { contextCodeGeneration: { strings: false } };
  return JSON.parse(vm.runInNewContext(`${script}\nJSON.stringify(${expression});`, {}, options));
}

const HERMES_FOLDERS = { linux: "linux64-bin", darwin: "osx-bin", win32: "win64-bin" };

/** The same on React Native's engine, with no Babel between. */
export async function evaluateOnHermes(script: string, expression: string) {
  const folder = path.dirname(require.resolve("hermes-engine-cli/package.json"));
  const cwd = writeFiles(tempFolder(), { "main.js": `${script}\nprint(JSON.stringify(${expression}));` });
  const hermes = path.join(folder, HERMES_FOLDERS[process.platform], "hermes");
  const { ok, stdout, stderr } = await runTool(hermes, ["-w", "-enable-eval=false", "main.js"], { cwd });
  if (!ok) throw new Error(`Hermes failed:\n${stdout}${stderr}`);
  return JSON.parse(stdout);
}
