import path from "node:path";
import { statOf } from "./list-files.ts";

/** How files are named in headers, plans and messages: from the root, with forward slashes on every system. */
export function projectPath(root: string, file: string): string {
  return (
    path
      .relative(root, path.resolve(root, withForwardSlashes(file)))
      .split(path.sep)
      .join("/") || "."
  );
}

/** Of a project path. Most need no resolving, which would go through each of their characters. */
export function absolutePath(root: string, file: string): string {
  const isPlain = path.sep === "/" && root !== "/" && /^(?:[\w-][\w.-]*\/)*[\w-][\w.-]*$/.test(file);
  return isPlain ? `${root}/${file}` : path.resolve(root, file);
}

/** A path written on Windows names the same file elsewhere. */
export function withForwardSlashes(file: string): string {
  return file.replaceAll("\\", "/");
}

/** Both are project paths. */
export function isWithin(folder: string, file: string): boolean {
  return folder === "." ? !file.startsWith("../") : file === folder || file.startsWith(`${folder}/`);
}

/** The nearest folder, from `start` upward, that holds `entry`. */
export function findUpward(start: string, entry: string): string | undefined {
  if (statOf(path.join(start, entry))) return start;
  const parent = path.dirname(start);
  return parent === start ? undefined : findUpward(parent, entry);
}

const PACKAGE_ROOT = findUpward(path.dirname(import.meta.filename), "package.json") ?? ".";

/** A file or folder of Modelwright's own package. */
export function packagePath(...segments: string[]): string {
  return path.join(PACKAGE_ROOT, ...segments);
}
