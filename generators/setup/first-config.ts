import path from "node:path";
import { CONFIG_FILE } from "../project/config.ts";
import { statOf } from "../project/list-files.ts";
import { isNewProject } from "./plan-init.ts";
import { plainSetup, recommendedConfig, starterConfig } from "./starter-config.ts";
import { surveyProject } from "./survey.ts";

/** What `init` would write with no terminal, for a command that needs a config and may find none. */
export function firstConfig(root: string, lang: readonly string[] | undefined): object {
  if (statOf(path.join(root, CONFIG_FILE))) return {};
  const survey = surveyProject(root);
  return isNewProject({ root, survey, lang }) ? recommendedConfig(plainSetup(lang, survey)) : starterConfig();
}
