import { type Diagnostic, error, note, type Outcome, outcome, type SourceText } from "../model/diagnostics.ts";
import type { Declaration, Graph } from "../model/graph.ts";
import { compareText } from "../model/order.ts";
import { type ConfigEntry, DEFAULT_SETTINGS, type Settings } from "../model/settings.ts";
import { isApi, operationsOf } from "./api/operations.ts";
import { declaresType } from "./api/payloads.ts";
import { Documents, type SchemaLookup } from "./files/documents.ts";
import { isSchemaFile, namedSchemasIn } from "./files/recognise.ts";
import { Resolver } from "./files/resolver.ts";
import { finishGraph } from "./finish/finish-graph.ts";
import { Pass } from "./pass.ts";
import { Catalog } from "./picking/catalog.ts";
import { readPicked } from "./picking/read-picked.ts";
import type { JsonNode } from "./text/json-node.ts";

/** A graph that has "any JSON value" wherever a schema is at fault, so that sound files can still be used. */
export interface GraphReading {
  readonly graph: Graph;
  readonly diagnostics: readonly Diagnostic[];
  /** For each file, the others that it refers to. */
  readonly fileDependencies: ReadonlyMap<string, ReadonlySet<string>>;
  /** Each reference that was followed, and where it led. */
  readonly references: ReadonlyMap<JsonNode, JsonNode | undefined>;
  /** Each list has the files whose schemas all apply to one value, as where a child declares a field again. */
  readonly combinedFiles: readonly (readonly string[])[];
  /** The entries of the config that match nothing. Each has an error too. */
  readonly unmatched: readonly ConfigEntry[];
}

const TOO_INVOLVED = "the schemas around here nest and refer to each other too deeply to be read";

export function buildGraph(sources: readonly SourceText[], lookup: SchemaLookup = {}): Outcome<Graph> {
  const { graph, diagnostics } = readSchemas(sources, lookup);
  return outcome(graph, diagnostics);
}

/** Reads what `lookup.pick` or else the config's `include` asks for; with neither, every named schema. */
export function readSchemas(sources: readonly SourceText[], lookup: SchemaLookup): GraphReading {
  const documents = new Documents(sources, lookup);
  const { settings = DEFAULT_SETTINGS, pick } = lookup;
  const isWhole = pick === "all" || (!settings.include && (!pick || pick === "editable"));
  const resolver = new Resolver(documents);
  try {
    const reading = isWhole
      ? readWhole(documents, settings, resolver)
      : readPicked(new Catalog(documents, settings, resolver), pick);
    return { ...reading, diagnostics: reading.diagnostics.toSorted(compareDiagnostics) };
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
    // The stated limits bound each kind of nesting, but not all of them at once.
    const fault = error(
      resolver.latest ?? sources[0]?.path,
      TOO_INVOLVED,
      'Leave these out with "include" in the config.',
    );
    const graph = { declarations: [], settings };
    return {
      graph,
      diagnostics: [fault],
      fileDependencies: new Map(),
      references: new Map(),
      combinedFiles: [],
      unmatched: [],
    };
  }
}

function readWhole(documents: Documents, settings: Settings, resolver: Resolver): GraphReading {
  const pass = new Pass(resolver, settings);
  const { used, fileDependencies, references, report } = pass;
  for (const document of documents.given) if (!document.root || isSchemaFile(document.root)) used.add(document);
  const named: Declaration[] = [];
  for (const { path, root, diagnostics } of used) {
    diagnostics.forEach(report);
    if (!fileDependencies.has(path)) fileDependencies.set(path, new Set());
    for (const schema of root ? namedSchemasIn(root) : []) named.push(...pass.declare(schema));
    pass.reader.completeAll();
  }
  pass.end();
  const operations = documents.given.flatMap(({ root }) => (root ? operationsOf(root, resolver) : []));
  const bodies = operations.flatMap((operation) => operation.bodies);
  const inline = new Set(bodies.map(({ node }) => node).filter(declaresType));
  const example = operations.find((operation) => operation.bodies.some(({ node }) => inline.has(node)));
  if (example && !settings.include) {
    const count = inline.size === 1 ? "1 inline request or response body is" : `${inline.size} inline bodies are`;
    const hint = `To get their models, list their operations in the config: "include": ["${example.id ?? example.route}"].`;
    report(note(example.node.source.path, `${count} skipped`, `${hint} "*" stands for everything.`));
  }
  for (const { path, root } of documents.given.filter((document) => !used.has(document))) {
    if (!isApi(root)) report(note(path, "this is not a schema, so it is skipped"));
    else if (!example) report(note(path, "this API names no schemas, so it is skipped"));
  }
  const { declarations, naming, unmatched } = finishGraph(pass, {
    named,
    unread: { bodies: bodies.map(({ name }) => name), schemas: [] },
  });
  return {
    graph: { declarations, settings },
    diagnostics: [...pass.diagnostics, ...naming],
    fileDependencies,
    references,
    combinedFiles: pass.reader.combinedFiles,
    unmatched,
  };
}

function compareDiagnostics(a: Diagnostic, b: Diagnostic): number {
  return compareText(a.path ?? "", b.path ?? "") || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}
