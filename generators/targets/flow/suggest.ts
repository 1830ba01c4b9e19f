import { fileNamed, scriptsFolder } from "../common/project-layout.ts";
import type { ProjectSurvey, Suggestion } from "../target.ts";

export function suggestFlow(project: ProjectSurvey): Suggestion {
  const evidence = fileNamed(project, ".flowconfig");
  const out = scriptsFolder(project, evidence, "flow");
  return { evidence, options: () => (out === undefined ? {} : { out }) };
}
