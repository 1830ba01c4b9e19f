// Looks at the disk that leave no observation. Whatever decides a run's result uses list-files.ts or read-source.ts.
import path from "node:path";
import fs from "fs-extra";

export type Kind = "file" | "folder" | "other" | "none";

export type Entry = Pick<fs.Stats, "isFile" | "isDirectory">;

export function tryStat(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function kindOf(entry: Entry | undefined): Kind {
  if (!entry) return "none";
  return entry.isFile() ? "file" : entry.isDirectory() ? "folder" : "other";
}

/** What a folder holds, less hidden entries and `node_modules`. A link is of the kind `other`. */
export function entriesIn(folder: string): Map<string, Kind> {
  const entries = new Map<string, Kind>();
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    if (!entry.name.startsWith(".") && entry.name !== "node_modules") entries.set(entry.name, kindOf(entry));
  }
  return entries;
}

/** The path past any links, also where its end does not exist yet. */
export function resolveLinks(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    const parent = path.dirname(file);
    return parent === file ? file : path.join(resolveLinks(parent), path.basename(file));
  }
}
