import type { Graph } from "../../model/graph.ts";
import { CLASS_PREFIX } from "../common/type-names.ts";
import type { OptionSpec, PreparedTarget, TargetFile, TargetOptions } from "../target.ts";
import type { TypeLanguage } from "./language.ts";
import { moduleView } from "./module-view.ts";
import { propertiesOf } from "./properties.ts";
import { CORE_STEM, coreView } from "./runtime/core-view.ts";
import { functionsView } from "./runtime/functions-view.ts";
import { type TypeContext, typeContext } from "./type-context.ts";

export const JSON_TYPE_OPTIONS: Readonly<Record<string, OptionSpec>> = {
  keys: {
    description: "Whether properties are the JSON keys or their Objective-C names",
    type: ["wire", "camel"],
    default: "wire",
  },
  runtime: {
    description: "Also generate functions that check, parse, write and merge each type",
    type: "boolean",
    default: false,
  },
  classPrefix: CLASS_PREFIX,
};

interface TypeFiles extends Pick<PreparedTarget, "files" | "namesOf"> {
  readonly types: TypeContext;
}

/** A file for each model and each shared enum, union and alias, and with `runtime` a second. `variables` join every view. */
export function typeFiles(
  graph: Graph,
  options: TargetOptions,
  language: TypeLanguage,
  { variables = {}, importExtension }: { readonly variables?: object; readonly importExtension: string },
): TypeFiles {
  const types = typeContext(graph, options, language, importExtension);
  const { modules, runtime } = types;
  const files: TargetFile[] = [];
  const add = (
    stem: string,
    template: string,
    view: () => object,
    about: Pick<TargetFile, "schemaPath" | "role">,
  ): void => {
    files.push({ path: stem + language.extension, template, view: () => Object.assign(view(), variables), ...about });
  };
  for (const module of modules) {
    const about = { schemaPath: module.host.place.source.path };
    add(module.stem, "types", () => moduleView(module, types), about);
    if (runtime) add(module.runtimeStem, "functions", () => functionsView(module, types, runtime), about);
  }
  if (runtime) add(CORE_STEM, "core", () => coreView(graph.settings, options.keys === "camel"), { role: "runtime" });
  return {
    types,
    files,
    namesOf(declaration) {
      const type = types.typeOf(declaration, "declared")?.name;
      if (type === undefined) return undefined;
      if (declaration.kind !== "model") return { type };
      const fields = propertiesOf(declaration, types).filter(({ field }) => field);
      return { type, fields: new Map(fields.map(({ key, name }) => [key, name])) };
    },
  };
}
