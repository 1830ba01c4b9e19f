import type { Mark } from "../../model/choice.ts";
import type { JsonScalar } from "../../model/graph.ts";
import { snakeCase } from "../../model/words.ts";
import { describeNode, type JsonNode, member, membersOf } from "../../schema/text/json-node.ts";
import { valuesByKey } from "./shape.ts";

/** The objects that have one value under a tag key. */
export interface Tagged {
  readonly tag: Mark;
  readonly objects: JsonNode[];
}

const TAG_KEY = /(?:^|_)(?:type|typename|kind)$|^(?:object|event|tag|variant|op|action|method|class|t)$/;
const TAG_VALUE = /^\p{L}[\p{L}\p{N}_.:/#-]{0,63}$/u;
/** Past this, the values are data. */
const MOST_TAGS = 64;

/** The objects by their value under the key, if each has a scalar there. */
export function splitByTag(objects: readonly JsonNode[], key: string): Tagged[] | undefined {
  const byValue = new Map<JsonScalar, Tagged>();
  for (const object of objects) {
    const value = member(object, key)?.value;
    if (value === undefined || typeof value === "object") return undefined;
    const tagged = byValue.get(value) ?? { tag: { key, value }, objects: [] };
    byValue.set(value, tagged);
    tagged.objects.push(object);
  }
  return [...byValue.values()];
}

/** The kinds of object, where the text under one key tells which other keys an object has. */
export function findTags(objects: readonly JsonNode[]): Tagged[] | undefined {
  const isUsual = (key: string): boolean => TAG_KEY.test(snakeCase(key));
  const keys = [...(membersOf(objects[0])?.keys() ?? [])].sort((a, b) => Number(isUsual(b)) - Number(isUsual(a)));
  for (const key of keys) {
    const kinds = splitByTag(objects, key) ?? [];
    const areWords = kinds.every(({ tag: { value } }) => typeof value === "string" && TAG_VALUE.test(value));
    if (kinds.length < 2 || kinds.length > MOST_TAGS || !areWords) continue;
    const outlines = kinds.map((kind) => outlineOf(kind.objects));
    const differs = (one: Outline): boolean => outlines.some((other) => other !== one && areApart(one, other));
    // Any other key needs more to show for itself: two users with different optional keys also differ in `name`.
    const isRepeated = kinds.every((kind) => kind.objects.length > 1);
    if (isUsual(key) ? outlines.some(differs) : isRepeated && outlines.every(differs)) return kinds;
  }
  return undefined;
}

/** What some objects all have, and what any has: each key with its JSON type, and the keys of objects just inside. */
interface Outline {
  readonly always: readonly string[];
  readonly ever: ReadonlySet<string>;
  /** They have the tag and nothing else. */
  readonly isBare: boolean;
}

function outlineOf(objects: readonly JsonNode[]): Outline {
  const counts = new Map<string, number>();
  const byKey = valuesByKey(objects);
  for (const [key, values] of byKey) {
    for (const value of values.filter((each) => each.value !== null)) {
      const inner = [...(membersOf(value)?.keys() ?? [])].map((name) => [key, "has", name]);
      for (const mark of [[key, describeNode(value)], ...inner].map((parts) => JSON.stringify(parts))) {
        counts.set(mark, (counts.get(mark) ?? 0) + 1);
      }
    }
  }
  const always = [...counts].flatMap(([mark, count]) => (count === objects.length ? mark : []));
  return { always, ever: new Set(counts.keys()), isBare: byKey.size === 1 };
}

/** Where only one has something that the other lacks, that is an optional key. */
function areApart(one: Outline, other: Outline): boolean {
  const hasOwn = (a: Outline, b: Outline): boolean => a.always.some((mark) => !b.ever.has(mark));
  const [first, second] = [hasOwn(one, other), hasOwn(other, one)];
  return (first && second) || (first && other.isBare) || (second && one.isBare);
}
