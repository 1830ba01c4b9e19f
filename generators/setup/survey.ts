import path from "node:path";
import fs from "fs-extra";
import { readSource } from "../project/read-source.ts";
import type { ProjectSurvey } from "../targets/target.ts";

/** Other people's code, and what builds leave. */
const NOT_OURS = /^(?:\..*|node_modules|Pods|Carthage|DerivedData|vendor)$/;
/** `init` may be run in a home folder by mistake, and should answer all the same. */
const MOST_FILES = 50_000;

/** Looks at a project as it is before `init`. A folder is listed with a slash at its end. */
export function surveyProject(root: string): ProjectSurvey {
  const files: string[] = [];
  const folders = [""];
  for (const folder of folders) {
    if (files.length > MOST_FILES) break;
    for (const entry of entriesOf(path.join(root, folder))) {
      const isFolder = entry.isDirectory();
      if (isFolder && NOT_OURS.test(entry.name)) continue;
      if (isFolder) folders.push(`${folder}${entry.name}/`);
      if (isFolder || entry.isFile()) files.push(folder + entry.name + (isFolder ? "/" : ""));
    }
  }
  return {
    files,
    readFile: (file) => {
      const source = readSource(path.join(root, file), file);
      return source.ok ? source.value.text : undefined;
    },
  };
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
