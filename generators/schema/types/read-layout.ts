import type { Layout, Slot, Type } from "../../model/graph.ts";
import { innermost, isCollection, isDeclared } from "../../model/queries.ts";
import { isNamed } from "../files/recognise.ts";
import { type JsonNode, member, membersOf } from "../text/json-node.ts";
import { valuesOf } from "./keywords.ts";
import { unicodePattern } from "./read-rules.ts";
import { slotOf } from "./read-slot.ts";
import { ANY, type Draft, type Holder, type Reader } from "./reading.ts";
import { variantsOf } from "./unite.ts";

/** The schemas of a collection's members. No `rest` means that there are no other members, and an empty one any. */
export interface LayoutSchemas {
  readonly positions?: readonly JsonNode[];
  readonly least?: number;
  readonly patterns?: readonly (readonly [string, JsonNode])[];
  readonly rest: readonly JsonNode[] | undefined;
}

/** Collections in a layout are checked this many levels down. A tuple may hold itself, and the table must end. */
const DEEPEST = 4;

/** Nothing where no leaf has `patternProperties`, since one schema then says what every member is. */
export function patternSchemas(reader: Reader, leaves: readonly JsonNode[]): LayoutSchemas | undefined {
  const listed = valuesOf(leaves, "patternProperties").flatMap((holder) => [...(membersOf(holder) ?? [])]);
  if (listed.length === 0) return undefined;
  const patterns = listed.flatMap(([source, schema]): [string, JsonNode][] => {
    const pattern = unicodePattern(source);
    return pattern === undefined ? [] : [[pattern, schema]];
  });
  // The keys of a pattern that cannot be read may hold anything, and cannot be told from the rest.
  if (patterns.length < listed.length) return { patterns, rest: [] };
  const rest = leaves.flatMap(
    (leaf) => member(leaf, "additionalProperties") ?? member(leaf, "unevaluatedProperties") ?? [],
  );
  if (!rest.some(({ value }) => value === false)) return { patterns, rest };
  return { patterns, rest: reader.settings.rules ? undefined : [] };
}

/** The layout is empty until deferred work has run, and final once all schemas are read. */
export function readLayout(
  reader: Reader,
  schemas: LayoutSchemas,
  holder: Holder | undefined,
  item: () => Slot,
): Layout {
  const { positions = [], least = 0, patterns = [], rest } = schemas;
  const layout: Draft<Layout> = { positions: [], least, patterns: [] };
  const read = (parts: readonly JsonNode[]): Slot => slotOf(reader, parts, reader.read(parts, holder));
  reader.defer(() => {
    layout.positions = positions.map((schema) => read([schema]));
    layout.patterns = patterns.map(([pattern, schema]) => ({ pattern, slot: read([schema]) }));
    if (rest) layout.rest = read(rest);
  });
  reader.atEnd.push(() =>
    Object.assign(
      layout,
      mapSlots(layout, (slot) => plainSlot(reader, slot, item().type, 0)),
    ),
  );
  return layout;
}

function mapSlots({ positions, least, patterns, rest }: Layout, change: (slot: Slot) => Slot): Layout {
  return {
    positions: positions.map(change),
    least,
    patterns: patterns.map(({ pattern, slot }) => ({ pattern, slot: change(slot) })),
    ...(rest && { rest: change(rest) }),
  };
}

/** A layout only checks, so it must not give code a new type: one that nothing else declares becomes its JSON type. */
function plainSlot(reader: Reader, slot: Slot, item: Type, depth: number): Slot {
  const { type } = slot;
  if (isCollection(type)) {
    if (depth >= DEEPEST) return { ...slot, type: { kind: type.kind, item: ANY } };
    const plain = (inner: Slot): Slot => plainSlot(reader, inner, item, depth + 1);
    const layout = type.layout && mapSlots(type.layout, plain);
    return { ...slot, type: { kind: type.kind, item: plain(type.item), ...(layout && { layout }) } };
  }
  const origin = isDeclared(type) ? reader.origins.get(type) : undefined;
  if (!origin || type === innermost(item) || (isNamed(origin.node) && !origin.holder)) return slot;
  if (type.kind === "enum") {
    const values = [...type.cases.map(({ value }) => value), ...(slot.nullable ? [null] : [])];
    return { ...slot, type: { kind: type.base }, rules: { ...slot.rules, const: values } };
  }
  if (type.kind === "union") return depth === 0 && item.kind === "union" ? { ...slot, type: item } : ANY;
  return variantsOf(item).some((each) => innermost(each) === type)
    ? slot
    : { ...slot, type: { kind: "map", item: ANY } };
}
