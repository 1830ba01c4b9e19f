// Builds dist/: the command, the library and plop pack, their types, and the JSON Schemas for editors.
import { execFileSync } from "node:child_process";
import { build } from "esbuild";
import fs from "fs-extra";
import { EDITOR_SCHEMAS } from "../setup/editor-schemas.ts";
import { buildCommand, FOR_NODE } from "./command.ts";

async function buildLibrary(): Promise<void> {
  const entryPoints = { index: "generators/index.ts", plopfile: "plopfile.ts" };
  await build({ ...FOR_NODE, entryPoints, outdir: "dist", format: "esm", splitting: true, packages: "external" });
  // plop.load ignores "exports", and looks for "modelwright/plop" as a file.
  fs.copySync("plopfile.js", "plop.js");
}

function buildTypes(): void {
  const args = ["node_modules/typescript/bin/tsc", "--project", "generators/build/tsconfig.types.json"];
  execFileSync(process.execPath, args, { stdio: "inherit" });
}

fs.emptyDirSync("dist");
await Promise.all([buildCommand(), buildLibrary()]);
for (const [name, schema] of Object.entries(EDITOR_SCHEMAS)) fs.writeJsonSync(`dist/${name}`, schema, { spaces: 2 });
if (!process.argv.includes("--no-types")) buildTypes();
