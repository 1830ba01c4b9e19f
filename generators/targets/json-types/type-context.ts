import type { Declaration, Graph, Model } from "../../model/graph.ts";
import type { Settings } from "../../model/settings.ts";
import { type Hosts, hostsOf } from "../common/hosts.ts";
import { objcTarget } from "../objc/target.ts";
import type { TargetOptions } from "../target.ts";
import { type Form, formsOf } from "./forms.ts";
import type { TypeLanguage } from "./language.ts";
import { type ExportedType, nameModules, type TypeModule } from "./names.ts";
import { type Pins, pinsOf } from "./pins.ts";
import { nameValues, type Values } from "./runtime/value-names.ts";

/** What all the files of one target have in common. */
export interface TypeContext {
  readonly language: TypeLanguage;
  readonly hosts: Hosts;
  readonly pins: Pins;
  readonly modules: readonly TypeModule[];
  /** The declaration's type in that form, or else its declared type. Nothing if it has no JSON form. */
  readonly typeOf: (declaration: Declaration, form: Form) => ExportedType | undefined;
  /** The property for each JSON key, when it is not the key itself. */
  readonly keysOf?: (model: Model) => ReadonlyMap<string, string>;
  readonly runtime?: Runtime;
}

export interface Runtime {
  readonly settings: Settings;
  readonly importExtension: string;
  readonly values: ReadonlyMap<Declaration, Values>;
}

export function typeContext(
  graph: Graph,
  options: TargetOptions,
  language: TypeLanguage,
  importExtension: string,
): TypeContext {
  const hosts = hostsOf(graph);
  const pins = pinsOf(graph.declarations);
  const prefix = String(options.classPrefix ?? "");
  const hasForm = formsOf(hosts, pins, options.runtime === true);
  const modules = nameModules(hosts, language, prefix, hasForm);
  const declared = new Map<Declaration, ExportedType>();
  const derived = new Map<Declaration, ExportedType[]>();
  for (const { exports, requests, results } of modules) {
    for (const type of exports) declared.set(type.declaration, type);
    for (const type of [...requests, ...results]) {
      derived.set(type.declaration, [...(derived.get(type.declaration) ?? []), type]);
    }
  }
  const values = options.runtime && new Map(modules.flatMap((module) => nameValues(module, prefix, hasForm)));
  return {
    language,
    hosts,
    pins,
    modules,
    typeOf: (declaration, form) =>
      derived.get(declaration)?.find((type) => type.form === form) ?? declared.get(declaration),
    keysOf: options.keys === "camel" ? objcTarget.fieldNames : undefined,
    runtime: values ? { settings: graph.settings, importExtension, values } : undefined,
  };
}

/** For a name that must exist, since the graph lists every declaration that another refers to. */
export function known<T>(found: T | undefined, { kind, name }: Declaration): T {
  if (found === undefined) throw new Error(`The ${kind} "${name}" is not among the graph's declarations.`);
  return found;
}
