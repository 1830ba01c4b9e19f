import type { Model } from "../../model/graph.ts";
import { allFields, dependenciesOf, hostOf, innermost, isDeclared } from "../../model/queries.ts";
import { withRules } from "../../model/rules.ts";
import type { Context } from "./context.ts";
import { RUNTIME_NAME } from "./folder.ts";
import { classesIn, isValueClass, nativeTypeOf, protocolsIn } from "./native-types.ts";
import type { Named, TypeNames } from "./type-names.ts";
import { enumStorage } from "./types.ts";

export interface ImportsView {
  /** With their quotes or angle brackets. */
  readonly headerImports: readonly string[];
  readonly implementationImports: readonly string[];
  readonly forwardClasses: readonly string[];
  readonly forwardProtocols: readonly string[];
  /** Enums that live in another class's header, which may itself import this one. */
  readonly forwardEnums: readonly { readonly name: string; readonly storage: string }[];
  /** The user's text for the header. */
  readonly verbatim: readonly string[];
  readonly usesDeprecated: boolean;
  /** Warnings that the schema would cause in the header. */
  readonly silencedInHeader: readonly string[];
}

/** The file that is generated for a type with no owner. */
export function fileNameOf(host: Named, names: TypeNames): string {
  const { name, companion } = names.of(host);
  return host.kind === "model" && host.objc.mutable ? companion : name;
}

/** `types` are the host and all that it owns. */
export function importsView(host: Named, types: readonly Named[], context: Context): ImportsView {
  const { names, folder } = context;
  const model = host.kind === "model" ? host : undefined;
  const fields = model ? fieldsInHeader(model) : [];
  const used = typesUsedBy(types, fields === model?.fields ? [] : fields);
  const natives = fields.filter(({ objc }) => objc.type !== undefined).flatMap((field) => nativeTypeOf(field) ?? []);
  const nameOf = (type: Named): string => names.of(type).name;
  const isImported = (type: Named): boolean => type === model?.parent || (type.kind === "enum" && !type.owner);
  const foreign = used.filter((type) => !types.includes(type));
  const { frameworks = [], imports = [], headers, enums } = model?.objc ?? {};
  const ownClasses = types.filter(({ kind }) => kind !== "enum");
  const family = (!context.isFirstEdition && model?.family?.models) || [];
  const otherHosts = [...foreign.filter((type) => !isImported(type)).map((type) => hostOf(type) as Named), ...family];
  const usesDeprecated = [types, used, fields, family].some((list) => list.some(({ deprecated }) => deprecated));
  return {
    headerImports: unique([
      ...["Foundation", ...frameworks].map((framework) => `<${framework}/${framework}.h>`),
      ...[RUNTIME_NAME, ...foreign.filter(isImported).map(nameOf)].map((name) => folder.importInHeader(name)),
      ...imports.map((path) => (/^[<"]/.test(path) ? path : `"${path}"`)),
    ]),
    implementationImports: unique([
      ...(folder.privateImport ? [folder.privateImport] : []),
      ...[fileNameOf(host, names), ...otherHosts.map(nameOf).sort()].map((name) => folder.importInSource(name)),
    ]),
    forwardClasses: unique([
      ...[...ownClasses, ...foreign].filter((type) => type.kind !== "enum" && !isImported(type)).map(nameOf),
      ...(model && !model.objc.mutable ? [names.of(model).companion] : []),
      ...natives.flatMap(classesIn).filter((name) => !isValueClass(name.replace("Mutable", ""))),
    ]).sort(),
    forwardProtocols: unique(natives.flatMap(protocolsIn)).sort(),
    forwardEnums: foreign.flatMap((type) =>
      type.kind === "enum" && type.owner ? { name: nameOf(type), storage: enumStorage(type) } : [],
    ),
    verbatim: [headers, enums].flatMap((text) => (text?.trim() ? text.replace(/^\s*\n/, "").trimEnd() : [])),
    usesDeprecated,
    silencedInHeader: [
      ...(usesDeprecated ? ["-Wdeprecated-declarations"] : []),
      ...(hasMarkup(types, fields) ? ["-Wdocumentation"] : []),
    ],
  };
}

function typesUsedBy(types: readonly Named[], fields: Model["fields"]): Named[] {
  const used = new Set<Named>();
  for (const type of types) for (const held of dependenciesOf(type)) used.add(held);
  for (const { type } of fields) {
    const held = innermost(type);
    if (isDeclared(held)) used.add(held);
  }
  return [...used];
}

/** Xcode checks comments by default, and takes `@param`, `\b` or `<b>` in a description for faulty markup. */
function hasMarkup(types: readonly Named[], fields: Model["fields"]): boolean {
  const isMarkedUp = (text: string | undefined): boolean => text !== undefined && /[@\\<]/.test(text);
  const hasMarkedUpDoc = (each: Parameters<typeof withRules>[0]): boolean => isMarkedUp(withRules(each));
  return (
    types.some((type) => hasMarkedUpDoc(type) || (type.kind === "enum" && type.cases.some(hasMarkedUpDoc))) ||
    fields.some(
      (field) =>
        (field.description || field.rules || field.objc.comment) &&
        (hasMarkedUpDoc(field) || isMarkedUp(field.objc.comment)),
    )
  );
}

function fieldsInHeader(model: Model): Model["fields"] {
  if (model.objc.memberwiseInit) return allFields(model);
  return model.refinements.length > 0 ? [...model.fields, ...model.refinements] : model.fields;
}

function unique(names: readonly string[]): string[] {
  return [...new Set(names)];
}
