import { itemsOf, type JsonNode, membersOf } from "../../schema/text/json-node.ts";
import { Excerpt, type Value } from "../text/print.ts";
import type { Spot } from "../text/spot.ts";
import { styleOf } from "../text/style.ts";
import { referencesIn } from "./file-index.ts";
import { referenceText, targetOf, usesOf } from "./references.ts";
import type { SchemaSet } from "./schema-set.ts";

/**
 * Runs `move`, which puts the members `moving` of `from` into the schema that it gives, perhaps in another file.
 * Each `$ref` in them, and each that leads into them, then leads where it did before.
 */
export function relocate(set: SchemaSet, from: Spot, moving: readonly Spot[], move: () => Spot): Spot {
  const isMoving = (spot: Spot): boolean => moving.some((each) => spot.isWithin(each));
  const file = set.get(from.path);
  const outgoing = (file ? referencesIn(file) : []).map((node) => set.spotOf(node)).filter(isMoving);
  const uses = [
    ...outgoing.flatMap((reference) => {
      const target = targetOf(set, reference);
      return target ? { reference, target } : [];
    }),
    ...usesOf(set, from).filter(({ reference, target }) => isMoving(target) && !isMoving(reference)),
  ];
  const to = move();
  const moved = (spot: Spot): Spot => (isMoving(spot) ? to.at(...spot.pointer.slice(from.pointer.length)) : spot);
  for (const use of uses) {
    const [reference, target] = [moved(use.reference), moved(use.target)];
    // The reader forgives a path that is wrong for its new folder, and other tools do not.
    const hasLeftFile = reference.path !== use.reference.path && !reference.text?.includes("://");
    const isStale = reference.exists && (hasLeftFile || !targetOf(set, reference)?.is(target));
    if (isStale) reference.set(referenceText(reference.path, target));
  }
  return to;
}

/** A value to write into the file at `path`: its own text, comments and all, if that would look at home there. */
export function carried(set: SchemaSet, spot: Spot, path: string): Value {
  const { node } = spot;
  if (!node) return null;
  const [own, other] = [styleOf(node.source), styleOf(set.get(path) ?? node.source)];
  const isAlike = own.isYaml === other.isYaml && own.unit === other.unit && own.lineEnd === other.lineEnd;
  const hasAliases = own.isYaml && /(?:^|[\s[{,])[*&]\w/.test(node.source.text);
  return isAlike && !hasAliases ? spot.excerpt : valueAt(node);
}

/** Numbers keep their digits, and fields their order. */
function valueAt(node: JsonNode): Value {
  const { value, source, offset, key } = node;
  if (typeof value === "number") {
    const [digits = ""] = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/.exec(source.text.slice(offset)) ?? [];
    return digits && Number(digits) === value ? new Excerpt(value, digits, "", false) : value;
  }
  if (value === null || typeof value !== "object") return value;
  const pairs = Array.from(membersOf(node) ?? [], ([name, child]) => [name, valueAt(child)] as const);
  return itemsOf(node)?.map(valueAt) ?? (key === "properties" ? new Map(pairs) : Object.fromEntries(pairs));
}
