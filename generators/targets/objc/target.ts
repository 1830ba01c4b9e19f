import { type Diagnostic, error } from "../../model/diagnostics.ts";
import type { Graph, Model } from "../../model/graph.ts";
import { allFields } from "../../model/queries.ts";
import { patternWarnings } from "../common/patterns.ts";
import { CLASS_PREFIX } from "../common/type-names.ts";
import type { Target, TargetOptions } from "../target.ts";
import { changeableTypes } from "./changeable.ts";
import { checkModel } from "./check-model.ts";
import type { Context } from "./context.ts";
import { listFiles } from "./files.ts";
import { Folder } from "./folder.ts";
import { inheritedMethodNames, memberNamesOf } from "./member-names.ts";
import { checkPackageName, packageFiles } from "./package-files.ts";
import { suggestObjc } from "./suggest.ts";
import { TypeNames } from "./type-names.ts";

const TITLE = "Objective-C";

export const objcTarget: Target = {
  name: "objc",
  title: TITLE,
  isDefault: true,
  indent: 4,
  options: {
    classPrefix: CLASS_PREFIX,
    headerPrefix: {
      description: "Put before the path of each generated #import in .m files",
      type: "string",
      default: "",
      pattern: { regExp: /^[^"\r\n]*$/, means: "the start of a path, such as Models/" },
      plankFlag: "objc_header_prefix",
    },
    notifications: {
      description: "Whether each new model posts kPlankDidInitializeNotification",
      type: "boolean",
      default: true,
    },
    safeNullability: {
      description:
        "Declares a required property nullable where Swift would crash on the nil that lenient parsing may leave",
      type: "boolean",
      default: false,
      recommended: true,
    },
    package: {
      description: "Makes the folder a Swift package and a CocoaPod of this name",
      type: "string",
      default: "",
      pattern: { regExp: /^(?:[A-Za-z]\w*)?$/, means: "a module name, such as ShopModels" },
    },
    runtimePrefix: {
      description:
        "Put before the runtime's classes and functions, so that an app can hold several; a package uses its name",
      type: "string",
      default: "",
      pattern: CLASS_PREFIX.pattern,
    },
  },

  prepare(graph, options, { isFirstEdition }) {
    const context = contextOf(graph, options, isFirstEdition);
    const { names, folder } = context;
    const files = listFiles(graph, context);
    const packageProblems = checkPackageName(folder, files);
    return {
      files: packageProblems.length > 0 ? files : [...files, ...packageFiles(folder, files)],
      diagnostics: [
        ...names.diagnostics,
        ...graph.declarations.flatMap((each) => (each.kind === "model" ? checkModel(each) : [])),
        ...packageProblems,
        ...(isFirstEdition ? checkFirstEdition(context) : patternWarnings(graph, TITLE)),
      ],
      namespace: names.namespace,
      namesOf(declaration) {
        if (declaration.kind === "alias") return undefined;
        return {
          type: names.of(declaration).name,
          ...(declaration.kind === "model" && { fields: fieldNames(declaration) }),
        };
      },
    };
  },

  fieldNames,
  suggest: suggestObjc,
};

function fieldNames(model: Model): ReadonlyMap<string, string> {
  const members = memberNamesOf(model);
  return new Map(allFields(model).map(({ key }) => [key, members.of(key).property]));
}

function contextOf(graph: Graph, options: TargetOptions, isFirstEdition: boolean): Context {
  const text = (option: string): string => String(options[option] ?? "");
  return {
    names: new TypeNames(graph, text("classPrefix")),
    settings: graph.settings,
    folder: new Folder(text("package"), text("headerPrefix"), text("runtimePrefix")),
    isFirstEdition,
    notifications: options.notifications !== false,
    safeNullability: options.safeNullability === true,
    changeable: changeableTypes(graph),
    methodName: inheritedMethodNames(graph),
  };
}

function checkFirstEdition({ settings, folder }: Context): Diagnostic[] {
  const isUsed = {
    unknownKeys: settings.unknownKeys === "keep",
    coerce: settings.coerce,
    formats: settings.formats.length > 0,
    rules: settings.rules,
    [folder.packageName ? "targets.objc.package" : "targets.objc.runtimePrefix"]: folder.runtimePrefix !== "",
  };
  const hint = "Run modelwright eject objc and make your changes again, or remove the option.";
  return Object.entries(isUsed).flatMap(([option, used]) =>
    used ? error(undefined, `${option} cannot work with the project's older ${TITLE} templates`, hint) : [],
  );
}
