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
  const files = listFiles(packagePath("templates"), target, () => true);
  const copies = files.flatMap((file) => compareFile(root, `${folder}/${file}`, Buffer.from(ejectedText(file))) ?? []);
  const configured = changeJsonFile(root, CONFIG_FILE, starterConfig(), (top) => {
    if (!config.templates) top.at("templates").set(folder);
  });
  return andThen(configured, (changes) =>
    outcome({ root, changes: [...changes, ...copies], unchanged: files.length - copies.length }),
  );
}
