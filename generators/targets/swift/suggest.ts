import { fileNamed, folderOf, xcodeProjectIn } from "../common/project-layout.ts";
import type { ProjectSurvey, Suggestion } from "../target.ts";

export function suggestSwift(project: ProjectSurvey): Suggestion {
  const xcode = xcodeProjectIn(project);
  const manifest = fileNamed(project, "Package.swift");
  const sources = manifest && `${folderOf(manifest)}Sources/`;
  const module = project.files.find((file) => file.endsWith("/") && folderOf(file) === sources);
  const folder = xcode?.sources ?? module;
  // Beside Objective-C, the two targets keep apart.
  const name = xcode && !xcode.isAllSwift ? "GeneratedSwift" : "Generated";
  return {
    evidence: xcode?.isAllSwift ? xcode.bundle : manifest,
    options: () => (folder === undefined ? {} : { out: folder + name }),
  };
}
