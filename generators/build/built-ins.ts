import type { Plugin } from "esbuild";

/** Slow to load, and needed by few runs. */
const LOADED_WHEN_CALLED = ["node:child_process", "node:crypto", "node:module"];

/**
 * Gives each of Node's modules, and fs-extra, one ES module in the bundle. Otherwise every import of one copies all its
 * exports as the program starts.
 */
export const SHARED_IMPORTS: Plugin = {
  name: "shared-imports",
  setup(bundler) {
    bundler.onResolve({ filter: /^(?:node:|fs-extra$)/ }, ({ path, kind, namespace }) =>
      namespace !== "shared" && (kind === "import-statement" || LOADED_WHEN_CALLED.includes(path))
        ? { path, namespace: "shared" }
        : undefined,
    );
    bundler.onLoad({ filter: /^/, namespace: "shared" }, async ({ path }) => {
      const names = Object.keys(await import(path)).filter((name) => name !== "default" && /^\w+$/.test(name));
      return {
        contents: LOADED_WHEN_CALLED.includes(path) ? lazyModule(path, names) : plainModule(path, names),
        resolveDir: ".",
      };
    });
  },
};

function plainModule(path: string, names: readonly string[]): string {
  const exports = names.map(
    (name) => `const _${name} = /* @__PURE__ */ get("${name}"); export { _${name} as ${name} };`,
  );
  return [`const all = require("${path}"); const get = (name) => all[name]; export default all;`, ...exports].join(
    "\n",
  );
}

/** It has only the functions, so the build fails if a class is imported. */
function lazyModule(path: string, names: readonly string[]): string {
  const functions = names.filter((name) => /^[a-z]/.test(name));
  return functions.map((name) => `export const ${name} = (...args) => require("${path}").${name}(...args);`).join("\n");
}
