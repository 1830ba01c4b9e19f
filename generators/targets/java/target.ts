import { type Diagnostic, error } from "../../model/diagnostics.ts";
import type { Declaration, Graph } from "../../model/graph.ts";
import { hostOf } from "../../model/queries.ts";
import type { Settings } from "../../model/settings.ts";
import { hostsOf } from "../common/hosts.ts";
import { patternWarnings } from "../common/patterns.ts";
import type { DeclaredNames, PreparedTarget, Target, TargetFile, TargetOptions } from "../target.ts";
import { FACTORY_CLASS, nameClasses, RUNTIME_CLASS } from "./class-names.ts";
import { fileView } from "./class-view.ts";
import { type Decorations, readDecorations } from "./decorations.ts";
import type { JavaContext } from "./file-scope.ts";
import { isDeclarable, limitDiagnostics } from "./limits.ts";
import { javaFieldNames } from "./member-names.ts";
import { JAVA_OPTIONS } from "./options.ts";
import { Subclasses } from "./subclasses.ts";
import { suggestJava } from "./suggest.ts";

export const javaTarget: Target = {
  name: "java",
  title: "Java",
  isDefault: false,
  indent: 4,
  options: JAVA_OPTIONS,
  fieldNames: javaFieldNames,
  suggest: suggestJava,
  prepare(graph, options, targetContext): PreparedTarget {
    const decorationsPath = typeof options.decorations === "string" ? options.decorations : undefined;
    const decorations = readDecorations(decorationsPath, targetContext);
    if (!decorations.ok) return { files: [], diagnostics: decorations.diagnostics };

    const context = contextOf(graph, options, decorations.value, targetContext.isFirstEdition);
    const { hosts, names, packageName, subclasses } = context;
    const classes = [...hosts.owned.keys()].filter(isDeclarable).map(
      (host): TargetFile => ({
        path: `${names.simple.get(host)}.java`,
        template: "class",
        isAscii: true,
        schemaPath: host.place.source.path,
        view: () => fileView(host, context),
      }),
    );
    const runtime = (name: string, template: string): TargetFile => ({
      path: `${name}.java`,
      template,
      role: "runtime",
      isAscii: true,
      view: () => ({ packageName }),
    });
    return {
      files: [...classes, runtime(RUNTIME_CLASS, "runtime"), runtime(FACTORY_CLASS, "factory")],
      diagnostics: [
        ...decorations.diagnostics,
        ...names.diagnostics,
        ...subclasses.diagnostics,
        ...limitDiagnostics(hosts),
        ...(context.isFirstEdition ? settingsOutOfReach(graph.settings) : patternWarnings(graph, "Java")),
      ],
      namesOf: (declaration) => namesOf(declaration, context),
    };
  },
};

function contextOf(
  graph: Graph,
  options: TargetOptions,
  decorations: Decorations,
  isFirstEdition: boolean,
): JavaContext {
  const packageName = String(options.package ?? "");
  const hosts = hostsOf(graph);
  const context = {
    hosts,
    names: nameClasses(hosts, String(options.classPrefix ?? ""), packageName !== ""),
    settings: graph.settings,
    isFirstEdition,
    packageName,
    decorations,
    nullability: String(options.nullability),
    uriType: String(options.uriType),
    integerType: String(options.integerType),
    logsUnknownKeys: options.unknownPropertyLogging !== undefined,
    hasSetters: options.packagePrivateSetters === true,
  };
  return { ...context, subclasses: new Subclasses(context) };
}

/** The first release's runtime does none of what these settings ask. */
function settingsOutOfReach({ unknownKeys, coerce, formats, rules }: Settings): Diagnostic[] {
  const asked = { unknownKeys: unknownKeys === "keep", coerce, formats: formats.length > 0, rules };
  const hint = "Eject the Java templates again, or take the setting out of the config.";
  return Object.entries(asked)
    .filter(([, isOn]) => isOn)
    .map(([name]) => error(undefined, `"${name}" cannot work with Java templates from an earlier release`, hint));
}

function namesOf(declaration: Declaration, { names, packageName }: JavaContext): DeclaredNames | undefined {
  if (!names.simple.has(declaration)) return undefined;
  const path = [...new Set([hostOf(declaration), declaration])].map((each) => names.simple.get(each));
  const type = [packageName, ...path].filter(Boolean).join(".");
  return declaration.kind === "model" ? { type, fields: javaFieldNames(declaration) } : { type };
}
