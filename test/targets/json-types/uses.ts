import type { Scenario } from "./scenarios.ts";

export const FAILS = " // must fail";

/** A scenario as lines of code. Statements say `List<T>` for a read-only array. */
export function usesOf({ accepts = [], rejects = [], allows = [], forbids = [] }: Scenario, target: string): string[] {
  const values = (uses: typeof accepts, name: string) =>
    uses.map(([type, value], index) => {
      const literal = JSON.stringify(value).replaceAll("\u2028", "\\u2028");
      return `export const ${name}${index}: ${type} = ${literal};`;
    });
  const statements = (uses: typeof allows, name: string) =>
    uses
      .filter(([, , only = target]) => only === target)
      .map(([type, body], index) => `function ${name}${index}(it: ${type}) { ${body} } ${name}${index};`);
  return [
    ...values(accepts, "accepted"),
    ...statements(allows, "allowed"),
    ...[...values(rejects, "rejected"), ...statements(forbids, "forbidden")].map((line) => line + FAILS),
  ];
}

/** The file that exports each name which the code mentions, outside its strings and properties. */
function exportersOf(code: string, files: Map<string, string>, keywords: string, suffix = "") {
  const mentioned = new Set(code.replace(/"(?:[^"\\]|\\.)*"|\.\w+|\w+: (?![A-Z])/g, " ").match(/\w+/g));
  const exporters = new Map<string, string>();
  for (const [path, text] of files) {
    for (const [, name] of text.matchAll(new RegExp(`^export (?:${keywords}) (\\w+)${suffix}\\b`, "gm"))) {
      const isShared = path.startsWith("runtime.core");
      if (isShared && !["isUnknownVariant", "toDate"].includes(name)) continue;
      if (mentioned.has(name) && (!exporters.has(name) || path.startsWith(`${name}${suffix}.`))) {
        exporters.set(name, isShared ? `../${path}` : `./${path}`);
      }
    }
  }
  return [...exporters];
}

export function flowImports(code: string, files: Map<string, string>) {
  const array = files.get("runtime.core.js").match(/^type List<T> = .*/m);
  return [
    "// @flow strict",
    ...exportersOf(code, files, "type", "Type").map(
      ([name, from]) => `import type { ${name}Type as ${name} } from "${from}";`,
    ),
    ...exportersOf(code, files, "const|function").map(([name, from]) => `import { ${name} } from "${from}";`),
    `export ${array}`,
  ];
}

export function typeScriptImports(code: string, files: Map<string, string>) {
  const names = (keywords: string) => exportersOf(code, files, keywords).map(([name]) => name);
  return [
    `import type { ${names("type|interface")} } from "./index.js";`,
    `import { ${names("const|function")} } from "./index.js";`,
    "export type List<T> = readonly T[];",
  ];
}
