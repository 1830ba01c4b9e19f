import { type BuildOptions, build, type Metafile } from "esbuild";
import fs from "fs-extra";
import { licencesOf } from "./licences.ts";
import { AS_IMPORTS, importFromParts, VISIBLE_REQUIRES, WITHOUT_UNUSED_PROMPTS } from "./plugins.ts";

export const FOR_NODE = { bundle: true, platform: "node", target: "node20", logLevel: "warning" } as const;

/** CommonJS starts soonest, and only a script can be given V8's code cache. */
const SCRIPT = {
  ...FOR_NODE,
  format: "cjs",
  mainFields: ["module", "main"],
  supported: { "dynamic-import": false },
  define: { "import.meta.filename": "__filename" },
  alias: {
    "graceful-fs": "./generators/build/plain-fs.cts",
    // Its entry for Node is CommonJS, of which nothing unused can be left out.
    rxjs: "./node_modules/rxjs/dist/esm/index.js",
  },
  metafile: true,
} satisfies BuildOptions;

/** Builds the launcher, the program and the program's parts. */
export async function buildCommand(): Promise<void> {
  const imported = new Map<string, Set<string>>();
  const program = await build({
    ...SCRIPT,
    entryPoints: ["generators/cli/main.ts"],
    outfile: "dist/program.cjs",
    // It finds its WebAssembly beside its own files.
    external: ["@ruby/prism"],
    plugins: [importFromParts(imported), VISIBLE_REQUIRES],
  });
  const parts = await Promise.all(Array.from(imported, ([part, packages]) => buildPart(part, [...packages].sort())));
  await build({ ...SCRIPT, entryPoints: ["generators/cli/launcher.ts"], outfile: "dist/cli.cjs" });
  fs.writeFileSync("dist/program.LICENSES.txt", licencesOf([program.metafile, ...parts]));
}

async function buildPart(part: string, packages: readonly string[]): Promise<Metafile> {
  const loaders = packages.map((name) => `exports["${name}"] = () => require("import:${name}");`);
  const { metafile } = await build({
    ...SCRIPT,
    stdin: { contents: loaders.join("\n"), resolveDir: "." },
    outfile: `dist/${part}.cjs`,
    plugins: [AS_IMPORTS, WITHOUT_UNUSED_PROMPTS],
  });
  return metafile;
}
