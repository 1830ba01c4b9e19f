import { fileNamed, scriptsFolder } from "../common/project-layout.ts";
import type { ProjectSurvey, Suggestion } from "../target.ts";

export function suggestTypeScript(project: ProjectSurvey): Suggestion {
  const evidence = fileNamed(project, "tsconfig.json");
  const out = scriptsFolder(project, evidence, "typescript");
  return { evidence, options: () => (out === undefined ? {} : { out }) };
}
