import type { Collection, Slot, Type } from "../../model/graph.ts";
import { isCollection } from "../../model/queries.ts";
import { isUnique, type Tuple, tupleIn, undeclaredIn } from "../spelling/collections.ts";
import { itemsOf, type JsonNode, member, toJson } from "../text/json-node.ts";
import { MAX_COLLECTION_DEPTH } from "../text/limits.ts";
import { Role, rolesOf, valuesOf } from "./keywords.ts";
import { type LayoutSchemas, patternSchemas, readLayout } from "./read-layout.ts";
import { statedRules } from "./read-rules.ts";
import { slotOf, withoutRules } from "./read-slot.ts";
import { ANY, type Draft, fallBack, type Reader, type Subject } from "./reading.ts";
import { UNREAD } from "./unite.ts";

export function readArray(reader: Reader, subject: Subject): Collection {
  const { leaves } = subject;
  const tuple = tupleIn(leaves);
  if (tuple) return readTuple(reader, subject, tuple);
  return collectionOf(reader, subject, isUnique(leaves) ? "set" : "array", valuesOf(leaves, "items"));
}

export function readMap(reader: Reader, subject: Subject): Collection {
  const { leaves } = subject;
  return collectionOf(reader, subject, "map", extraKeySchemas(reader, leaves), patternSchemas(reader, leaves));
}

/** For each leaf that allows undeclared keys by name, the schema of their values. */
export function extraKeySchemas(reader: Reader, leaves: readonly JsonNode[]): JsonNode[] {
  return leaves.flatMap((leaf) => {
    const { patterns, rest } = undeclaredIn(leaf);
    const [first, ...others] = [...patterns, ...(rest ? [rest] : [])].filter(({ value }) => value !== false);
    return first ? [reader.conjunctions.anyOf([first, ...others])] : [];
  });
}

/** To code a tuple is an array of whatever its positions hold; its layout says which goes where. */
function readTuple(reader: Reader, subject: Subject, { list: tuple, rest }: Tuple): Collection {
  const positions = itemsOf(tuple) ?? [];
  const [first, ...others] = rest && rest.value !== false ? [...positions, rest] : positions;
  const { minItems = 0, maxItems = Number.POSITIVE_INFINITY } = statedRules(reader, subject.leaves) ?? {};
  const isBounded = rest !== undefined || maxItems <= positions.length;
  const isClosed = (rest ?? member(tuple.parent, "unevaluatedItems"))?.value === false || maxItems <= positions.length;
  const layout: LayoutSchemas = {
    positions: positions.slice(0, maxItems),
    least: Math.min(minItems, maxItems, positions.length),
    rest: isClosed ? undefined : rest ? [rest] : [],
  };
  const kinds = positions.map((position) => member(position, "type") ?? member(position, "$ref") ?? position);
  if (!isBounded && new Set(kinds.map((kind) => JSON.stringify(toJson(kind)))).size > 1) {
    const hint = 'Bound it with "maxItems" to get an array of an ADT.';
    fallBack(reader, tuple, "a tuple of mixed types may go on with anything", hint);
    return collectionOf(reader, subject, "array", [], layout);
  }
  return collectionOf(reader, subject, "array", first ? [reader.conjunctions.anyOf([first, ...others])] : [], layout);
}

function collectionOf(
  reader: Reader,
  subject: Subject,
  kind: Collection["kind"],
  parts: JsonNode[],
  layout?: LayoutSchemas,
): Collection {
  const { holder } = subject.origin;
  const collection: Draft<Collection> = { kind, item: parts.length === 0 ? ANY : UNREAD };
  if (layout) collection.layout = readLayout(reader, layout, holder, () => collection.item);
  if (parts.length === 0) return collection;
  const readItem = (): void => {
    const slot = slotOf(reader, parts, reader.read(parts, holder));
    collection.item = layout ? withoutRules(slot) : slot;
    collection.item = boundedItem(reader, subject, collection);
  };
  if (mayLeadBack(reader, parts)) reader.defer(readItem);
  else readItem();
  return collection;
}

/** Only collections and unions are read in depth, so only they can lead back to the type being read. */
function mayLeadBack(reader: Reader, parts: readonly JsonNode[]): boolean {
  return reader.conjunctions.leavesOf(parts).some((leaf) => {
    const holdsItems = ["items", "prefixItems", "additionalProperties", "patternProperties"].some((keyword) => {
      return typeof member(leaf, keyword)?.value === "object";
    });
    return holdsItems || rolesOf(leaf) & Role.choice;
  });
}

const depthAbove = new WeakMap<Type, number>();

/** Cuts a collection that holds itself with no model or ADT between, or that nests past all use. */
function boundedItem(reader: Reader, subject: Subject, collection: Collection): Slot {
  let depth = depthAbove.get(collection) ?? 0;
  for (let inner = collection.item.type; isCollection(inner); inner = inner.item.type) {
    if (++depth >= MAX_COLLECTION_DEPTH || inner === collection) {
      const reason = `the collection holds itself, or nests more than ${MAX_COLLECTION_DEPTH} deep`;
      return fallBack(reader, subject.origin.node, reason);
    }
    depthAbove.set(inner, Math.max(depth, depthAbove.get(inner) ?? 0));
  }
  return collection.item;
}
