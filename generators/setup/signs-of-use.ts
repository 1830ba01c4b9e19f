import path from "node:path";
import fs from "fs-extra";
import { SCHEMA_FILE } from "../pipeline/workspace.ts";
import { hasTraceOfHeader, isPlankOutput } from "../project/header.ts";
import { listFiles } from "../project/list-files.ts";
import type { ProjectSurvey } from "../targets/target.ts";

const SOURCE_FILE = /\.(?:h|java|js|ts|swift)$/;
const RUNS_US = /\bmodelwright (?:generate|plank) [^"]/;

/** A file that shows that the project generates models already, so that new settings would change its code. */
export function signOfUse(root: string, schemasFolder: string, { files, readFile }: ProjectSurvey): string | undefined {
  const [schema] = listFiles(root, schemasFolder, (name) => SCHEMA_FILE.test(name));
  // Such a script names schemas that are kept elsewhere, and its output may not be committed.
  const script = RUNS_US.test(readFile("package.json") ?? "") ? "package.json" : undefined;
  return schema ?? script ?? files.find((file) => SOURCE_FILE.test(file) && isGenerated(path.join(root, file)));
}

function isGenerated(file: string): boolean {
  const start = Buffer.alloc(600);
  try {
    const descriptor = fs.openSync(file, "r");
    fs.readSync(descriptor, start);
    fs.closeSync(descriptor);
  } catch {
    return false;
  }
  return hasTraceOfHeader(start.toString()) || isPlankOutput(start.toString());
}
