import { type Diagnostic, note, type Outcome, outcome, type SourceText } from "../model/diagnostics.ts";
import type { Alias, Declaration, Graph } from "../model/graph.ts";
import { isDeclared } from "../model/queries.ts";
import { DEFAULT_SETTINGS } from "../model/settings.ts";
import { comparePaths, Documents, type SchemaLookup } from "./files/documents.ts";
import { definitionsOf, describesValue, isSchemaFile } from "./files/recognise.ts";
import { Resolver } from "./files/resolver.ts";
import { finishGraph } from "./finish/finish-graph.ts";
import { type JsonNode, member } from "./text/json-node.ts";
import { declaredAt } from "./types/declared.ts";
import { readDefault } from "./types/read-default.ts";
import { TypeReader } from "./types/type-reader.ts";

/** A graph that has "any JSON value" wherever a schema is at fault, so that sound files can still be used. */
export interface GraphReading {
  readonly graph: Graph;
  readonly diagnostics: readonly Diagnostic[];
  /** For each file, the others that it refers to. */
  readonly fileDependencies: ReadonlyMap<string, ReadonlySet<string>>;
}

export function buildGraph(sources: readonly SourceText[], lookup: SchemaLookup = {}): Outcome<Graph> {
  const { graph, diagnostics } = readSchemas(sources, lookup);
  return outcome(graph, diagnostics);
}

export function readSchemas(sources: readonly SourceText[], lookup: SchemaLookup): GraphReading {
  const documents = new Documents(sources, lookup);
  const resolver = new Resolver(documents);
  const diagnostics = new Map<string, Diagnostic>();
  const report = (diagnostic: Diagnostic): void => {
    diagnostics.set([diagnostic.path, diagnostic.line, diagnostic.column, diagnostic.message].join(":"), diagnostic);
  };
  const used = new Set(documents.given.filter(({ root }) => !root || isSchemaFile(root)));
  const fileDependencies = new Map<string, Set<string>>();
  const targets = new Map<JsonNode, JsonNode | undefined>();
  const follow = (reference: string, at: JsonNode): JsonNode | undefined => {
    if (targets.has(at)) return targets.get(at);
    const { target, document, problem } = resolver.resolve(reference, at);
    if (problem) report(problem);
    if (document) {
      used.add(document);
      fileDependencies.set(at.source.path, (fileDependencies.get(at.source.path) ?? new Set()).add(document.path));
    }
    targets.set(at, target);
    return target;
  };

  const { settings = DEFAULT_SETTINGS } = lookup;
  const reader = new TypeReader(follow, report, settings);
  const named: Declaration[] = [];
  for (const document of used) {
    document.diagnostics.forEach(report);
    if (!fileDependencies.has(document.path)) fileDependencies.set(document.path, new Set());
    if (document.root) for (const declaration of readDocument(reader, document.root)) named.push(declaration);
    reader.completeAll();
  }
  for (const { path, root } of documents.given.filter((document) => !used.has(document))) {
    const isApi = member(root, "openapi") ?? member(root, "swagger");
    report(note(path, `${isApi ? "this API names no schemas" : "this is not a schema"}, so it is passed over`));
  }
  const graph: Graph = { declarations: finishGraph(reader, named, follow), settings };
  return { graph, diagnostics: [...diagnostics.values()].sort(compareDiagnostics), fileDependencies };
}

function readDocument(reader: TypeReader, root: JsonNode): Declaration[] {
  const schemas = [...(describesValue(root) ? [root] : []), ...definitionsOf(root)];
  return schemas.flatMap((schema): Declaration[] => {
    const { type, nullable } = reader.read([schema]);
    if (type?.kind === "enum") readDefault(reader, member(schema, "default"), { type, nullable });
    if (!type || (isDeclared(type) && type.place.source === root.source)) return type && isDeclared(type) ? [type] : [];
    if (schema !== root) return [];
    const origin = { node: root, holder: undefined };
    return [reader.declare<Alias>({ kind: "alias", ...declaredAt(origin), type, nullable }, origin)];
  });
}

function compareDiagnostics(a: Diagnostic, b: Diagnostic): number {
  return comparePaths(a.path ?? "", b.path ?? "") || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}
