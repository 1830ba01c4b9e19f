import { wordsOf } from "../../model/words.ts";
import { xcodeProjectIn } from "../common/project-layout.ts";
import type { ProjectSurvey, Suggestion } from "../target.ts";

const PREFIX_LENGTH = 3;

export function suggestObjc(project: ProjectSurvey): Suggestion {
  const xcode = xcodeProjectIn(project);
  const settings = xcode && project.readFile(`${xcode.bundle}project.pbxproj`);
  const stated = /\bCLASSPREFIX = "?([A-Za-z]\w*)"?;/.exec(settings ?? "")?.[1];
  return {
    evidence: xcode?.isAllSwift ? undefined : xcode?.bundle,
    options: () => (xcode ? { out: `${xcode.sources}Generated`, classPrefix: stated ?? prefixFor(xcode.name) } : {}),
    questions: { classPrefix: "Prefix for the Objective-C classes" },
  };
}

/** Apple keeps prefixes of two letters for itself, so `PinBoard` gives PBO. */
function prefixFor(name: string): string {
  const words = wordsOf(name.replace(/[^A-Za-z]/g, " "));
  const letters = words.map((word, index) => (index === words.length - 1 ? word : word.charAt(0))).join("");
  return letters.length < PREFIX_LENGTH ? "" : letters.slice(0, PREFIX_LENGTH).toUpperCase();
}
