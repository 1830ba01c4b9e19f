import type { Plugin } from "esbuild";
import fs from "fs-extra";

/** Packages that most runs do without. Each part is a script of its own, which is loaded when first imported. */
const PARTS: Readonly<Record<string, RegExp>> = {
  inquirer: /^(?:inquirer$|@inquirer\/)/,
  yaml: /^yaml$/,
  "js-yaml": /^js-yaml$/,
  regexpp: /^@eslint-community\/regexpp$/,
  diff: /^diff$/,
};

/** Turns the import of a part's package into a `require` that the launcher answers, and notes it in `imported`. */
export function importFromParts(imported: Map<string, Set<string>>): Plugin {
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

/** The source loads a package lazily, where it cannot wait, through `createRequire`. The bundler knows only `require`. */
export const VISIBLE_REQUIRES: Plugin = {
  name: "requires",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path }) => ({
      contents: fs.readFileSync(path, "utf8").replaceAll("createRequire(import.meta.filename)(", "require("),
      loader: "ts",
    }));
  },
};

/** Resolves packages as an `import` would, so that each is there once, as the ES module that the types describe. */
export const AS_IMPORTS: Plugin = {
  name: "imports",
  setup(bundler) {
    bundler.onResolve({ filter: /^import:/ }, ({ path, resolveDir }) =>
      bundler.resolve(path.slice("import:".length), { kind: "import-statement", resolveDir }),
    );
  },
};

/** Inquirer registers all its kinds of prompt, and those that we never ask are four fifths of its size. */
export const WITHOUT_UNUSED_PROMPTS: Plugin = {
  name: "unused-prompts",
  setup(bundler) {
    const filter = /^@inquirer\/(?:checkbox|confirm|editor|expand|number|password|rawlist|select)$/;
    bundler.onResolve({ filter }, ({ path, importer }) =>
      importer.includes("node_modules") ? { path, namespace: "unused" } : undefined,
    );
    bundler.onLoad({ filter, namespace: "unused" }, () => ({
      contents: 'export default undefined; export { Separator } from "@inquirer/core";',
      resolveDir: ".",
    }));
  },
};

/** picocolors makes `process.stdout` to decide on colours, which we decide for each stream. */
export const UNDECIDED_COLORS: Plugin = {
  name: "undecided-colors",
  setup(bundler) {
    bundler.onLoad({ filter: /picocolors\.js$/ }, ({ path }) => ({
      contents: `const process = {};\n${fs.readFileSync(path, "utf8")}`,
    }));
  },
};

/** `generate` runs in every build of an app, so it has a program without what the other commands load when they run. */
export const ONLY_GENERATE: Plugin = {
  name: "only-generate",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, importer }) =>
      kind === "dynamic-import" && /cli[/\\](?:main|generators|commands[/\\](?!generate\.)[\w-]+)\.ts$/.test(importer)
        ? { external: true }
        : undefined,
    );
  },
};
