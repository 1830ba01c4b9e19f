import { JSON_TYPE_OPTIONS, typeFiles } from "../json-types/type-files.ts";
import type { PreparedTarget, Target, TargetContext, TargetOptions } from "../target.ts";
import { indexView } from "./index-view.ts";
import { TYPESCRIPT } from "./language.ts";
import { suggestTypeScript } from "./suggest.ts";

export const typescriptTarget: Target = {
  name: "typescript",
  aliases: ["ts"],
  title: "TypeScript",
  isDefault: false,
  indent: 2,
  options: {
    ...JSON_TYPE_OPTIONS,
    importExtension: {
      description: "How the runtime's imports end; unset, it is none where react-native is installed, and else js",
      type: ["js", "ts", "none"],
    },
  },
  suggest: suggestTypeScript,
  prepare(graph, options, context): PreparedTarget {
    const importExtension = options.runtime ? importExtensionOf(options, context) : "";
    const { types, files, namesOf } = typeFiles(graph, options, TYPESCRIPT, { importExtension });
    return {
      files: [
        ...files,
        { path: "index.ts", template: "index", role: "index", view: () => indexView(types) },
        { path: "runtime.ts", template: "runtime", role: "runtime", view: () => ({}) },
      ],
      diagnostics: [],
      namesOf,
    };
  },
};

/** Node needs the `.js`, and Metro does not find `Pin.ts` under that name. */
function importExtensionOf({ importExtension }: TargetOptions, { installedVersion }: TargetContext): string {
  const extension = importExtension ?? (installedVersion("react-native") ? "none" : "js");
  return extension === "none" ? "" : `.${extension}`;
}
