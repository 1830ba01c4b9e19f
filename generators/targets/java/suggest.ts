import { folderOf } from "../common/project-layout.ts";
import type { ProjectSurvey, Suggestion } from "../target.ts";
import { JAVA_OPTIONS } from "./options.ts";

const BUILD_FILE = /(?:^|\/)(?:build\.gradle(?:\.kts)?|pom\.xml)$/;
const ANDROID_BLOCK = /^\s*android\s*\{/m;
const STATED_PACKAGE = [
  /\bnamespace\s*=?\s*["']([\w.]+)["']/,
  /\bapplicationId\s*=?\s*["']([\w.]+)["']/,
  /<manifest\b[^>]*\spackage="([\w.]+)"/,
  /^\s*group\s*=?\s*["']([\w.]+)["']/m,
  /<groupId>([\w.]+)</,
];

export function suggestJava({ files, readFile }: ProjectSurvey): Suggestion {
  const builds = files.filter((file) => BUILD_FILE.test(file));
  const android = builds.find((file) => ANDROID_BLOCK.test(readFile(file) ?? ""));
  const build = android ?? builds.find((file) => files.includes(`${folderOf(file)}src/`)) ?? builds[0];
  const main = `${folderOf(build ?? "")}src/main/`;
  const texts = build === undefined ? [] : [readFile(build), readFile(`${main}AndroidManifest.xml`)];
  // A Maven project's parent has a group of its own.
  const text = texts.join("\n").replace(/<parent>.*?<\/parent>/s, "");
  const stated = STATED_PACKAGE.map((pattern) => pattern.exec(text)?.[1]).find(isPackage);
  return {
    evidence: build,
    questions: { package: "Package for the Java classes" },
    options: ({ package: name = `${stated ?? "com.example"}.models` }) => {
      if (build === undefined) return { package: name };
      const out = `${main}java/${String(name).replaceAll(".", "/") || "models"}`;
      return { out, package: name, nullability: android || /\bcom\.android\b/.test(text) ? "androidx" : "none" };
    },
  };
}

function isPackage(name: string | undefined): boolean {
  return name !== undefined && JAVA_OPTIONS.package?.pattern?.regExp.test(name) === true;
}
