import { error, failure, note, type Outcome, outcome } from "../../model/diagnostics.ts";
import { didYouMean } from "../../model/suggest.ts";
import { nameKey, percentDecode, snakeCase } from "../../model/words.ts";
import { describeNode, itemsOf, type JsonNode, member, membersOf } from "../../schema/text/json-node.ts";
import { singular } from "../infer/names.ts";
import { looksLikeMap, valuesByKey } from "../infer/shape.ts";

/** A place in the payloads that may hold the model. */
export interface Content {
  /** As `#/data`. */
  readonly pointer: string;
  readonly objects: readonly JsonNode[];
}

/** The words of keys that speak of a response, and not of what it holds. */
const WRAPPING = new Set(
  `ok success status code message msg error errors warnings meta metadata links link extensions included jsonrpc took
  page pages paging pagination per size limit offset total count next previous prev cursor has more bookmark token
  request response version timestamp info results incomplete`.split(/\s+/),
);
const MOST_LEVELS = 4;

/** The objects among the payloads, each of which is one or a list of them. */
export function objectsIn(payloads: readonly JsonNode[]): Outcome<JsonNode[]> {
  const samples = spread(payloads);
  const odd = samples.find((sample) => !membersOf(sample));
  if (odd) return failure(error(odd, `a sample must be an object, not ${describeNode(odd)}`));
  if (samples.length > 0) return outcome(samples);
  return failure(error(payloads[0], itemsOf(payloads[0]) ? "the list holds no sample" : "null is not a sample"));
}

/** A list stands for its items. Nulls are left out. */
export function spread(values: readonly JsonNode[]): JsonNode[] {
  return values.flatMap((value) => itemsOf(value) ?? value).filter(({ value }) => value !== null);
}

/** Follows a JSON Pointer into each payload. Where it gives a key for a list, it goes into every item. */
export function below(payloads: readonly JsonNode[], pointer: string): Outcome<readonly JsonNode[]> {
  const steps = pointer
    .replace(/^\/|\/$/g, "")
    .split("/")
    .filter(Boolean);
  let found = payloads;
  let lacking: JsonNode | undefined;
  for (const step of steps) {
    const key = percentDecode(step).replaceAll("~1", "/").replaceAll("~0", "~");
    const isIndex = (node: JsonNode): boolean => itemsOf(node) !== undefined && /^\d+$/.test(key);
    const holders = found.flatMap((node) => (isIndex(node) ? node : spread([node])));
    const values = holders.map((node) => (isIndex(node) ? itemsOf(node)?.[Number(key)] : member(node, key)));
    if (!values.some(Boolean)) {
      const keys = [...valuesByKey(holders).keys()];
      const hint = didYouMean(key, keys) ?? (keys.length > 0 ? `Its keys are ${keys.join(", ")}.` : undefined);
      return failure(error(found[0], `#${pointer} leads nowhere: there is no "${key}" here`, hint));
    }
    lacking ??= holders[values.indexOf(undefined)];
    found = values.filter((value) => value !== undefined);
  }
  return outcome(found, lacking && [note(lacking, `payloads that have no #${pointer}, as this one, are left out`)]);
}

/** Where the model may be, if the objects look like envelopes around it. The likeliest place is last. */
export function contentsOf(objects: readonly JsonNode[], name: string, pointer = "#", level = 1): Content[] {
  const byKey = valuesByKey(objects);
  const holding = [...byKey].flatMap(([key, values]) => {
    const inner = spread(values);
    return inner.length > 0 && inner.every(membersOf) ? { key, inner } : [];
  });
  const isWrapping = (key: string): boolean =>
    snakeCase(key)
      .split("_")
      .every((word) => WRAPPING.has(word));
  const isAlone = (key: string): boolean => [...byKey.keys()].every((other) => other === key || isWrapping(other));
  const found =
    holding.find(({ key }) => nameKey(singular(snakeCase(key))) === nameKey(name)) ??
    holding.find(({ key }) => key === "data" && !byKey.has("id")) ??
    holding.find(({ key }) => isAlone(key) && (!isWrapping(key) || key === "results" || key === "response"));
  if (!found || level > MOST_LEVELS || looksLikeMap([...valuesByKey(found.inner).keys()])) return [];
  const inside = `${pointer}/${found.key.replaceAll("~", "~0").replaceAll("/", "~1")}`;
  return [{ pointer: inside, objects: found.inner }, ...contentsOf(found.inner, name, inside, level + 1)];
}
