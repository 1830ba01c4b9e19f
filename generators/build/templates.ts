import type { Plugin } from "esbuild";
import fs from "fs-extra";
import { javaScriptOf } from "../pipeline/template-errors.ts";
import { plainTextOf } from "../pipeline/template-set.ts";
import { checksumOf } from "../project/header.ts";
import { listFiles } from "../project/list-files.ts";

/** The source of the part `templates`, which has a `Precompiled` for each of today's templates that has tags. */
export function templatesPart(): string {
  const files = listFiles(".", "templates", (name) => name.endsWith(".ejs")).filter(
    (file) => !file.includes("/first-release/"),
  );
  return files.map((file) => entryFor(file, fs.readFileSync(file, "utf8").replaceAll("\r\n", "\n"))).join("");
}

export const PRECOMPILED_TEMPLATES: Plugin = {
  name: "precompiled-templates",
  setup(bundler) {
    bundler.onLoad({ filter: /pipeline[/\\]precompiled\.ts$/ }, () => ({
      contents: 'export const precompiled = (file) => require("part:templates:" + file);',
    }));
  },
};

function entryFor(file: string, text: string): string {
  if (plainTextOf(text) !== undefined) return "";
  const words = (text.match(/<%[^#].*?%>/gs) ?? []).flatMap((tag) => tag.match(/(?<![\w$]|[^.]\.)[a-z][\w$]*/g) ?? []);
  const variables = [...new Set(words)].filter(canBeVariable);
  return `exports[${JSON.stringify(file)}] = () => ({ checksum: "${checksumOf(text)}", run(locals) {
    "use strict";
    const { ${variables.join(", ")} } = locals;
    let __output = "";
    { ${withoutCalls(file, javaScriptOf(text, { compileDebug: false }))} }
    return __output;
  } });\n`;
}

/** EJS calls a function or two for each piece of text, which is half the work of rendering. We escape nothing here. */
function withoutCalls(file: string, code: string): string {
  const direct = code
    .replace(/; __append\((".*")\)$/gm, "; __output += $1")
    .replace(/; __append\((?:escapeFn)?(.*)\)$/gm, '; __output += ($1) ?? ""');
  if (direct.includes("__append")) throw new Error(`${file} has a tag that prints, and spans several lines.`);
  return direct;
}

/** Any word of a tag that may be a variable is bound as one. If it is none, it is merely undefined and unused. */
function canBeVariable(word: string): boolean {
  try {
    new Function(`"use strict"; let ${word};`);
    return (
      !["locals", "undefined", "await"].includes(word) &&
      !/^(?:parse(?:Int|Float)|is(?:NaN|Finite)|..codeURI\w*)$/.test(word)
    );
  } catch {
    return false;
  }
}
