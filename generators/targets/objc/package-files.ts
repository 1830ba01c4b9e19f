import { type Diagnostic, error } from "../../model/diagnostics.ts";
import type { TargetFile } from "../target.ts";
import type { Folder } from "./folder.ts";

/** What makes the folder a Swift package and a CocoaPod, given the files of its classes. */
export function packageFiles(folder: Folder, classFiles: readonly TargetFile[]): TargetFile[] {
  const { packageName: name } = folder;
  if (!name) return [];
  const fixed = { role: "runtime", view: (): object => ({ name }) } as const;
  const headers = classFiles.flatMap(({ path }) => /^Sources\/include\/\w+\/(.*)\.h$/.exec(path)?.[1] ?? []);
  const umbrellaView = (): object => ({ imports: headers.map((header) => folder.importInHeader(header)) });
  return [
    { path: "Package.swift", template: "package/manifest", firstLine: "// swift-tools-version:5.5", ...fixed },
    { path: `${name}.podspec`, template: "package/podspec", comment: "#", ...fixed },
    { path: "Sources/include/module.modulemap", template: "package/module-map", ...fixed },
    { path: folder.headerPath(name), template: "package/umbrella", role: "index", view: umbrellaView },
  ];
}

export function checkPackageName(folder: Folder, classFiles: readonly TargetFile[]): Diagnostic[] {
  const { packageName } = folder;
  if (!packageName) return [];
  const umbrella = folder.headerPath(packageName).toLowerCase();
  const rival = classFiles.find(({ path }) => path.toLowerCase() === umbrella);
  const message = `the package and a class are both called ${packageName}, and each needs ${packageName}.h`;
  return rival ? [error(rival.schemaPath, message, "Change targets.objc.package, or set a classPrefix.")] : [];
}
