import { posix } from "node:path";
import type { Declaration } from "../../model/graph.ts";
import { allFields } from "../../model/queries.ts";
import { nameKey } from "../../model/words.ts";
import type { Body } from "../api/operations.ts";
import { stemOf } from "../files/documents.ts";
import { type JsonNode, stringOf } from "../text/json-node.ts";
import { referenceIn, titleOf } from "../types/keywords.ts";
import type { Draft } from "../types/reading.ts";
import type { Position } from "./position.ts";

/** A declaration that is to be named. */
export interface Entry {
  readonly declaration: Draft<Declaration>;
  readonly node: JsonNode;
  readonly position: Position;
  /** The operation's body that it stands in. */
  readonly body: Body | undefined;
  readonly goesByTitle: boolean;
}

/** An inner enum or ADT goes by its holder. So does the model in a list of types, unless that ADT has no name to take. */
export function ownTitle({ declaration, node, position: { holder } }: Entry): string | undefined {
  const sharesPlace = holder?.kind === "union" && !holder.owner && holder.place.offset === node.offset;
  return !holder || (declaration.kind === "model" && !sharesPlace) ? titleOf(node) : undefined;
}

/** Its title, where it stands, and then that within its file and each folder above. */
export function candidateNames(entry: Entry, holderName: string | undefined): string[] {
  const { declaration, node, position, body } = entry;
  const { holder, keys, role, option } = position;
  const isInner = role !== undefined || option !== undefined || keys.length === 0;
  const ending = isInner && (!holder || !keys.length || declaration.kind === "model") ? [wordFor(entry)] : [];
  const words = [...(holder ? [holderName] : []), ...keys, ...ending].join("_");
  const standing = nameKey(words) === "" ? `${words}_type` : words;
  const { path } = node.source;
  const scopes = [...posix.dirname(path).split("/").filter(nameKey), ...(node.parent && !holder ? [stemOf(path)] : [])];
  const scoped = scopes.map((_, index) => [...scopes.slice(-index - 1), standing].join("_"));
  const plain =
    body?.node === node && !holder
      ? [standing, `${standing}_${standing.endsWith(body.role) ? "Body" : body.role}`]
      : [(entry.goesByTitle && ownTitle(entry)) || standing, standing];
  // A folder such as `2.0` cannot begin a name, so the one above it comes too.
  return [...plain, ...scoped.filter((name) => !/^\d/.test(name))];
}

/** A word for a type that no key names: what it is to the collection or ADT around it. */
export function wordFor({ declaration, position: { role, option }, node, goesByTitle }: Entry): string {
  if (declaration.kind === "enum" && !role) return `${declaration.base}_enum`;
  if (declaration.kind !== "model" || option === undefined)
    return role ?? (declaration.kind === "model" ? "object" : "item");
  const constant = allFields(declaration).find((field) => typeof field.constant === "string")?.constant;
  const referred = stringOf(referenceIn(node))?.match(/[^/#]+$/)?.[0];
  const word = (referred && stemOf(referred)) || (constant && String(constant)) || (!goesByTitle && titleOf(node));
  return word || `option_${option + 1}`;
}
