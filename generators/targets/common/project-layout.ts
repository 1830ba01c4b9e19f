import { posix } from "node:path";
import type { ProjectSurvey } from "../target.ts";

/** Its folders end in a slash, or are empty for the project's root. */
export interface XcodeProject {
  readonly name: string;
  readonly bundle: string;
  /** Where the app's own code is. */
  readonly sources: string;
  readonly isAllSwift: boolean;
}

export function xcodeProjectIn({ files }: ProjectSurvey): XcodeProject | undefined {
  const bundle = files.find((file) => file.endsWith(".xcodeproj/"));
  if (bundle === undefined) return undefined;
  const [folder, name] = [folderOf(bundle), posix.basename(bundle, ".xcodeproj")];
  const has = (ending: RegExp): boolean => files.some((file) => file.startsWith(folder) && ending.test(file));
  const sources = files.includes(`${folder}${name}/`) ? `${folder}${name}/` : folder;
  return { name, bundle, sources, isAllSwift: has(/\.swift$/) && !has(/\.mm?$/) };
}

/** The shallowest file of that name. */
export function fileNamed({ files }: ProjectSurvey, name: string): string | undefined {
  return files.find((file) => file === name || file.endsWith(`/${name}`));
}

/** With a slash at its end, or empty for the project's root. */
export function folderOf(file: string): string {
  return file.replace(/[^/]*\/?$/, "");
}

/** A folder for JavaScript's generated files, in the `src` beside a tool's config if there is one. */
export function scriptsFolder(project: ProjectSurvey, config: string | undefined, target: string): string | undefined {
  if (config === undefined) return undefined;
  const folder = folderOf(config);
  return `${folder}${project.files.includes(`${folder}src/`) ? "src/" : ""}generated/${target}`;
}
