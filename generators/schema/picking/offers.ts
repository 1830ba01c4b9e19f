import { posix } from "node:path";
import type { Operation } from "../api/operations.ts";
import { keyOf } from "../files/recognise.ts";
import { withoutHost } from "../finish/position.ts";
import type { JsonNode } from "../text/json-node.ts";
import { titleOf } from "../types/keywords.ts";
import type { Catalog } from "./catalog.ts";

/** A model or an operation, and the names by which `include` may ask for it, the best first. */
export interface Offer {
  readonly kind: "model" | "operation" | "body";
  readonly names: readonly string[];
  /** From the schemas folder. */
  readonly file: string;
  readonly node: JsonNode;
  readonly schemas: readonly JsonNode[];
  readonly operation?: Operation;
}

export function offersOf({ units, operations, settings, documents }: Catalog): Offer[] {
  const files = new Map<string, string>();
  const fileOf = ({ source: { path } }: JsonNode): string => {
    if (!files.has(path)) files.set(path, posix.relative(documents.lookup.schemasFolder ?? ".", path));
    return files.get(path) ?? path;
  };
  const calls = operations.map((operation): Offer => {
    const { id, route, node, bodies } = operation;
    const [names, schemas] = [id === undefined ? [route] : [id, route], bodies.map((body) => body.node)];
    return { kind: "operation", names, file: fileOf(node), node, schemas, operation };
  });
  const models = Array.from(units.values(), ({ node, body }): Offer => {
    const title = settings.names === "titles" || !node.parent ? titleOf(node) : undefined;
    const names = body ? [body.name] : [withoutHost(keyOf(node)), ...(title ? [title] : [])];
    return { kind: body ? "body" : "model", names, file: fileOf(node), node, schemas: [node] };
  });
  return [...calls, ...models];
}
