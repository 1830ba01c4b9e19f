#!/usr/bin/env node
// Starts the bundled program, and loads the parts that it asks for. Built as CommonJS.
import path from "node:path";
import { loadScript } from "./code-cache.ts";
import { tuneForShortRun } from "./engine.ts";

type Part = Record<string, () => unknown>;

const parts = new Map<string, Part>();

/** The program's `require`. It asks for a package of a part as `part:<part>:<package>`. */
function load(request: string): unknown {
  const [scheme, name = "", packageName = ""] = request.split(":");
  if (scheme !== "part") return require(request);
  const part = parts.get(name) ?? (loadScript(path.join(__dirname, `${name}.cjs`), name, require) as Part);
  parts.set(name, part);
  return part[packageName]?.();
}

/** Each kind of run warms other functions, so each has a cache of its own. */
function kindOfRun(args: readonly string[]): string {
  const command = /^[a-z][a-z-]{0,11}$/.exec(args[0] ?? "")?.[0];
  if (!command || args.includes("--help") || args.includes("-h")) return "other";
  return args.includes("--answers") ? `${command}-answers` : command;
}

tuneForShortRun();
// Once all is done and printed, this spares the time that Node takes to free a large heap.
process.once("beforeExit", (code) => process.exit(code));
const kind = kindOfRun(process.argv.slice(2));
loadScript(path.join(__dirname, kind === "generate" ? "generate.cjs" : "program.cjs"), `program-${kind}`, load);
