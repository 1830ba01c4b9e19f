import path from "node:path";
import { type Entry, entriesIn, type Kind, kindOf, resolveLinks, tryStat } from "./disk.ts";
import { recording } from "./observations.ts";

/** The project paths of the files in and below a folder. Hidden entries and `node_modules` are passed over. */
export function listFiles(root: string, folder: string, wanted: (name: string) => boolean): string[] {
  return walk(root, folder, wanted).files.sort();
}

/** The project paths of a folder and those below it. */
export function listFolders(root: string, folder: string): string[] {
  return walk(root, folder, () => false).folders;
}

/** A folder and those below it that can be read, nearest first, until there are `most` or more. */
export function searchFolders(top: string, most: number): string[] {
  const found = [top];
  for (const folder of found) {
    if (found.length >= most) break;
    try {
      for (const [name, kind] of entriesOf(folder)) if (kind === "folder") found.push(path.join(folder, name));
    } catch {
      // It is someone else's.
    }
  }
  return found;
}

function entriesOf(folder: string): ReadonlyMap<string, Kind> {
  const entries = entriesIn(folder);
  recording()?.folders.add(folder, entries);
  return entries;
}

function walk(root: string, folder: string, wanted: (name: string) => boolean): { files: string[]; folders: string[] } {
  const files: string[] = [];
  const visited = new Set<string>();
  const pending = [folder];
  for (const current of pending) {
    const absolute = path.resolve(root, current);
    if (!isFolder(absolute)) continue;
    // A link may lead back up.
    const real = realPath(absolute);
    if (visited.has(real)) continue;
    visited.add(real);
    for (const [name, listed] of entriesOf(absolute)) {
      const file = current === "." ? name : `${current}/${name}`;
      const kind = listed === "other" ? kindOf(statOf(path.join(absolute, name))) : listed;
      if (kind === "folder") pending.push(file);
      else if (kind === "file" && wanted(name)) files.push(file);
    }
  }
  return { files, folders: pending };
}

export function isFolder(file: string): boolean {
  return statOf(file)?.isDirectory() ?? false;
}

/** Tells whether a file's folder exists, looking once for each folder. A first run then looks for none of its files. */
export function folderCheck(root: string): (file: string) => boolean {
  const known = new Map<string, boolean>();
  return (file) => {
    const folder = path.dirname(file);
    const exists = known.get(folder) ?? isFolder(path.resolve(root, folder));
    known.set(folder, exists);
    return exists;
  };
}

/** Whether there is such a file, and of what kind. */
export function statOf(file: string): Entry | undefined {
  const stat = tryStat(file);
  recording()?.kinds.add(file, kindOf(stat));
  return stat;
}

export function realPath(file: string): string {
  const real = resolveLinks(file);
  recording()?.links.add(file, real);
  return real;
}
