import { type BuildOptions, build, type Metafile, type Plugin } from "esbuild";
import fs from "fs-extra";
import { licencesOf } from "./licences.ts";

export const FOR_NODE = { bundle: true, platform: "node", target: "node20", logLevel: "warning" } as const;

/** CommonJS starts soonest, and only a script can be given V8's code cache. */
const SCRIPT = {
  ...FOR_NODE,
  format: "cjs",
  mainFields: ["module", "main"],
  supported: { "dynamic-import": false },
  define: { "import.meta.filename": "__filename" },
  alias: { "graceful-fs": "./generators/build/plain-fs.cts" },
  metafile: true,
} satisfies BuildOptions;

/** Packages that most runs do without. Each part is a script of its own, which is loaded when first imported. */
const PARTS: Readonly<Record<string, RegExp>> = {
  inquirer: /^(?:inquirer$|@inquirer\/)/,
  yaml: /^yaml$/,
  diff: /^diff$/,
};

/** Builds the launcher, the program and the program's parts. */
export async function buildCommand(): Promise<void> {
  const imported = new Map<string, Set<string>>();
  const program = await build({
    ...SCRIPT,
    entryPoints: ["generators/cli/main.ts"],
    outfile: "dist/program.cjs",
    // It finds its WebAssembly beside its own files.
    external: ["@ruby/prism"],
    plugins: [importFromParts(imported)],
  });
  const parts = await Promise.all(Array.from(imported, ([part, packages]) => buildPart(part, [...packages].sort())));
  await build({ ...SCRIPT, entryPoints: ["generators/cli/launcher.ts"], outfile: "dist/cli.cjs" });
  fs.writeFileSync("dist/program.LICENSES.txt", licencesOf([program.metafile, ...parts]));
}

/** Turns the import of a part's package into a `require` that the launcher answers, and notes it in `imported`. */
function importFromParts(imported: Map<string, Set<string>>): Plugin {
  return {
    name: "parts",
    setup(bundler) {
      for (const [part, filter] of Object.entries(PARTS)) {
        bundler.onResolve({ filter }, ({ path }) => {
          imported.set(part, (imported.get(part) ?? new Set()).add(path));
          return { path, namespace: part };
        });
        bundler.onLoad({ filter, namespace: part }, ({ path }) => {
          const request = JSON.stringify(`part:${part}:${path}`);
          return { contents: `export * from ${request}; export { default } from ${request};` };
        });
      }
      bundler.onResolve({ filter: /^part:/ }, () => ({ external: true }));
    },
  };
}

async function buildPart(part: string, packages: readonly string[]): Promise<Metafile> {
  const loaders = packages.map((name) => `exports["${name}"] = () => require("import:${name}");`);
  const { metafile } = await build({
    ...SCRIPT,
    stdin: { contents: loaders.join("\n"), resolveDir: "." },
    outfile: `dist/${part}.cjs`,
    plugins: [AS_IMPORTS],
  });
  return metafile;
}

/** Resolves packages as an `import` would, so that each is there once, as the ES module that the types describe. */
const AS_IMPORTS: Plugin = {
  name: "imports",
  setup(bundler) {
    bundler.onResolve({ filter: /^import:/ }, ({ path, resolveDir }) =>
      bundler.resolve(path.slice("import:".length), { kind: "import-statement", resolveDir }),
    );
  },
};
