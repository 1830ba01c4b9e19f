import { type Diagnostic, hasErrors, type SourceText } from "../../model/diagnostics.ts";
import type { Graph } from "../../model/graph.ts";
import type { Project } from "../../project/project.ts";
import { readSchemas } from "../../schema/build-graph.ts";
import { itemsOf, type JsonNode, membersOf } from "../../schema/text/json-node.ts";
import { parseSource } from "../../schema/text/parse.ts";
import type { Namespace } from "../../targets/target.ts";
import { type Output, prepareOutputs } from "../graph-to-outputs.ts";
import { lookupFor } from "../workspace.ts";
import type { KnownSchemas } from "./known-schemas.ts";
import { type Link, linksOf } from "./schema-records.ts";
import type { Surroundings } from "./surroundings.ts";

/** An excerpt is read twice, so it pays only if it is less than this part of the project. */
const LARGEST_SHARE = 1 / 3;

export interface ExcerptReading {
  readonly graph: Graph;
  readonly links: readonly Link[];
  readonly namespace: Namespace;
  readonly outputs: readonly Output[];
  readonly diagnostics: readonly Diagnostic[];
}

/** A small project made of some files' surroundings. Nothing if it would not be small. */
export function excerptOf(known: KnownSchemas, { near, edge }: Surroundings): SourceText[] | undefined {
  if (known.sizeOf(near) > known.sizeOf() * LARGEST_SHARE) return undefined;
  const sourcesOf = (files: Iterable<string>): SourceText[] => [...files].flatMap((file) => known.sourceOf(file) ?? []);
  return [...sourcesOf(near), ...sourcesOf(edge).map(withoutFields)];
}

/** Nothing if it has errors. Its outputs leave out those of the files at its edge. */
export function readExcerpt(project: Project, sources: readonly SourceText[]): ExcerptReading | undefined {
  const reading = readSchemas(sources, lookupFor({ project, schemas: new Map() }));
  const { graph, diagnostics: read } = reading;
  if (hasErrors(read)) return undefined;
  const { outputs, diagnostics: prepared, namespace } = prepareOutputs(project, graph);
  if (hasErrors(prepared)) return undefined;
  const edge = new Set(sources.filter((source) => "isAtEdge" in source).map(({ path }) => path));
  return {
    graph,
    links: linksOf(reading),
    namespace,
    outputs: outputs.filter(({ schemaPath = "" }) => !edge.has(schemaPath)),
    diagnostics: [...read, ...prepared],
  };
}

function withoutFields(source: SourceText): SourceText & { readonly isAtEdge: true } {
  const parsed = parseSource(source);
  return { path: source.path, text: parsed.ok ? textWithoutFields(parsed.value) : source.text, isAtEdge: true };
}

function textWithoutFields(node: JsonNode): string {
  const [members, items] = [membersOf(node), itemsOf(node)];
  if (!members) return items ? `[${items.map(textWithoutFields).join()}]` : JSON.stringify(node.value);
  const texts = [...members.values()]
    .filter(({ key }) => key !== "required")
    .map((child) => `${JSON.stringify(child.key)}:${child.key === "properties" ? "{}" : textWithoutFields(child)}`);
  return `{${texts.join()}}`;
}
