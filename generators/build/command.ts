import { type BuildOptions, build, type Metafile, type Plugin } from "esbuild";
import fs from "fs-extra";
import { SHARED_IMPORTS } from "./built-ins.ts";
import { licencesOf } from "./licences.ts";
import {
  AS_IMPORTS,
  importFromParts,
  ONLY_GENERATE,
  UNDECIDED_COLORS,
  VISIBLE_REQUIRES,
  WITHOUT_UNUSED_PROMPTS,
} from "./plugins.ts";
import { PRECOMPILED_TEMPLATES, templatesPart } from "./templates.ts";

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
} satisfies BuildOptions;

/** Writes a script in the form that the launcher loads fastest: ASCII, with no spaces, and already a function. */
async function buildScript(name: string, options: BuildOptions): Promise<Metafile> {
  const { outputFiles, metafile } = await build({
    ...SCRIPT,
    ...options,
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    legalComments: "none",
    metafile: true,
    write: false,
  });
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const code = outputFiles.map(({ text }) => text.replace(/[\u0080-\uffff]/g, escaped)).join("");
  fs.outputFileSync(`dist/${name}.cjs`, `(function (module, exports, require, __filename) {${code}\n})`);
  return metafile;
}

/** Builds the launcher, the program and the program's parts. */
export async function buildCommand(): Promise<void> {
  const imported = new Map<string, Set<string>>();
  const buildProgram = (name: string, ...more: Plugin[]): Promise<Metafile> =>
    buildScript(name, {
      entryPoints: ["generators/cli/main.ts"],
      // It finds its WebAssembly beside its own files.
      external: ["@ruby/prism"],
      plugins: [
        ...more,
        importFromParts(imported),
        PRECOMPILED_TEMPLATES,
        VISIBLE_REQUIRES,
        UNDECIDED_COLORS,
        SHARED_IMPORTS,
      ],
    });
  const [program] = await Promise.all([buildProgram("program"), buildProgram("generate", ONLY_GENERATE)]);
  const parts = await Promise.all(Array.from(imported, ([part, packages]) => buildPart(part, [...packages].sort())));
  await build({
    ...SCRIPT,
    entryPoints: ["generators/cli/launcher.ts"],
    outfile: "dist/cli.cjs",
    plugins: [SHARED_IMPORTS],
  });
  await buildScript("templates", { stdin: { contents: templatesPart() } });
  fs.writeFileSync("dist/program.LICENSES.txt", licencesOf([program, ...parts]));
}

function buildPart(part: string, packages: readonly string[]): Promise<Metafile> {
  const loaders = packages.map((name) => `exports["${name}"] = () => require("import:${name}");`);
  return buildScript(part, {
    stdin: { contents: loaders.join("\n"), resolveDir: "." },
    plugins: [AS_IMPORTS, WITHOUT_UNUSED_PROMPTS],
  });
}
