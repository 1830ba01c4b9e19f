import { andThen, type Outcome, outcome } from "../model/diagnostics.ts";
import { changeJsonFile } from "../pipeline/config-edits.ts";
import { ejectedText } from "../pipeline/template-set.ts";
import { compareFile } from "../project/compare.ts";
import { CONFIG_FILE } from "../project/config.ts";
import { listFiles } from "../project/list-files.ts";
import { packagePath } from "../project/paths.ts";
import type { FilePlan } from "../project/plan.ts";
import type { Project } from "../project/project.ts";
import { starterConfig } from "./starter-config.ts";

/** Copies a target's templates into the project's templates folder, and has the config name that folder. */
export function planEject({ root, config }: Project, target: string): Outcome<FilePlan> {
  const folder = config.templates ?? "templates";
  const files = templatesOf(target);
  const copies = files.flatMap((file) => compareFile(root, `${folder}/${file}`, Buffer.from(ejectedText(file))) ?? []);
  const configured = changeJsonFile(root, CONFIG_FILE, starterConfig(), (top) => {
    if (!config.templates) top.at("templates").set(folder);
  });
  return andThen(configured, (changes) =>
    outcome({ root, changes: [...changes, ...copies], unchanged: files.length - copies.length }),
  );
}

/** With the folders that it shares with other targets, which its templates include as `../folder/name`. */
function templatesOf(target: string): string[] {
  const filesIn = (folder: string): string[] => listFiles(packagePath("templates"), folder, () => true);
  const own = filesIn(target);
  const shared = own.flatMap((file) => ejectedText(file).match(/(?<=include\("\.\.\/)[\w-]+/g) ?? []);
  return [...own, ...[...new Set(shared)].flatMap(filesIn)];
}
