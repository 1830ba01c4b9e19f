import type { Graph } from "../../model/graph.ts";
import { hostOf } from "../../model/queries.ts";
import type { TargetFile } from "../target.ts";
import { type AdtView, adtView } from "./adt-view.ts";
import type { Context } from "./context.ts";
import { type EnumView, enumView } from "./enum-view.ts";
import { RUNTIME_NAME } from "./folder.ts";
import { fileNameOf, type ImportsView, importsView } from "./imports-view.ts";
import { type ModelView, modelView } from "./model-view.ts";
import { type MutableView, mutableView } from "./mutable-view.ts";
import type { Named } from "./type-names.ts";

/** What a header and its implementation are both rendered from. */
interface FileView extends ImportsView {
  readonly enums: readonly EnumView[];
  readonly adts: readonly AdtView[];
  readonly model: ModelView | undefined;
  readonly mutable: MutableView | undefined;
  /** The user implements these protocols in a category or a subclass. */
  readonly adoptsProtocols: boolean;
}

export function listFiles(graph: Graph, context: Context): TargetFile[] {
  const { names, folder } = context;
  const files = runtimeFiles(context);
  // A header and its implementation are rendered one after the other, so one view is worth keeping.
  let latest: { host: Named; view: FileView } | undefined;
  for (const [host, types] of typesByHost(graph)) {
    const schemaPath = host.place.source.path;
    const view = (): FileView => {
      if (latest?.host !== host) latest = { host, view: fileView(host, types, context) };
      return latest.view;
    };
    files.push(...pair(fileNameOf(host, names), "", context, { view, schemaPath }));
    if (host.kind !== "model" || !host.objc.mutable) continue;
    const { name, companion } = names.of(host);
    const scaffoldView = (): object => ({
      mutable: view().mutable,
      headerPrefix: folder.headerPrefix,
      baseImport: folder.importInHeader(companion),
      ownImport: folder.importInSource(name),
    });
    files.push(...pair(name, "subclass-", context, { view: scaffoldView, schemaPath, role: "scaffold" }));
  }
  return files;
}

function runtimeFiles(context: Context): TargetFile[] {
  const { folder } = context;
  const { headerPrefix, runtimePrefix, privateHeader } = folder;
  const publicImport = folder.importInSource(RUNTIME_NAME);
  const runtimeImport = folder.privateImport ?? publicImport;
  const view = (): object => ({ headerPrefix, runtimePrefix, publicImport, runtimeImport });
  const files = pair(RUNTIME_NAME, "runtime-", context, { view, role: "runtime" });
  if (!privateHeader) return files;
  return [
    ...files,
    { path: folder.sourcePath(privateHeader), template: "runtime-private-header", view, role: "runtime" },
  ];
}

function pair(
  name: string,
  kind: string,
  { folder }: Context,
  rest: Omit<TargetFile, "path" | "template">,
): TargetFile[] {
  return [
    { path: folder.headerPath(name), template: `${kind}header`, ...rest },
    { path: folder.sourcePath(`${name}.m`), template: `${kind}implementation`, ...rest },
  ];
}

function typesByHost({ declarations }: Graph): Map<Named, Named[]> {
  const byHost = new Map<Named, Named[]>();
  for (const declaration of declarations) {
    const host = hostOf(declaration);
    if (declaration.kind === "alias" || host.kind === "alias") continue;
    const types = byHost.get(host) ?? [];
    types.push(declaration);
    byHost.set(host, types);
  }
  return byHost;
}

function fileView(host: Named, types: readonly Named[], context: Context): FileView {
  const model = host.kind === "model" ? host : undefined;
  return {
    enums: types.filter((type) => type.kind === "enum").map((type) => enumView(type, context.names)),
    adts: types.filter((type) => type.kind === "union").map((type) => adtView(type, context)),
    model: model && !model.objc.mutable ? modelView(model, context) : undefined,
    mutable: model?.objc.mutable ? mutableView(model, context) : undefined,
    adoptsProtocols: Boolean(model?.objc.protocols?.length),
    ...importsView(host, types, context),
  };
}
