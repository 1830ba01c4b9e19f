import { FORMAT_PATTERNS } from "../../model/rules.ts";
import { itemsOf, type JsonNode, membersOf } from "../../schema/text/json-node.ts";
import { isDateTime } from "../../schema/types/read-default.ts";

/** The values seen at one place in the samples, sorted by kind. */
export interface Shape {
  readonly scalars: readonly string[];
  /** The items of all the arrays; nothing if there was no array. */
  readonly items: readonly JsonNode[] | undefined;
  readonly objects: readonly JsonNode[];
}

const URI = /^[a-z][a-z0-9+.-]*:\/\/[\w\-.~:/?#[\]@!$&'()*+,;=%]+$/i;
/** Keys that are data: numbers, UUIDs and other long hexadecimal ids, dates, URLs, addresses. */
const DATA_KEY = /^(?:\d+|[\da-f-]{16,}|\d{4}-\d\d(?:-\d\d.*)?|\w+:\/\/.+|[^@\s]+@[^@\s]+\.\w+)$/i;
const DATE = new RegExp(FORMAT_PATTERNS.date);
const INT32_LIMIT = 2 ** 31;

export function shapeOf(values: readonly JsonNode[]): Shape {
  const arrays = values.filter(itemsOf);
  return {
    scalars: [
      ...(values.some(({ value }) => typeof value === "boolean") ? ["boolean"] : []),
      ...numberType(values.filter(({ value }) => typeof value === "number")),
      ...stringType(values.flatMap(({ value }) => (typeof value === "string" ? [value] : []))),
    ],
    items: arrays.length > 0 ? arrays.flatMap((array) => itemsOf(array) ?? []) : undefined,
    objects: values.filter(membersOf),
  };
}

function numberType(numbers: readonly JsonNode[]): string[] {
  if (numbers.length === 0) return [];
  // `1.0` is whole, but whoever wrote it meant a fraction.
  const isWhole = ({ value, source, offset }: JsonNode): boolean =>
    Math.abs(Number(value)) < 2 ** 63 && /^-?\d+(?![\d.eE])/.test(source.text.slice(offset, offset + 24));
  if (!numbers.every(isWhole)) return ["number"];
  return numbers.every(({ value }) => Math.abs(Number(value)) < INT32_LIMIT) ? ["integer"] : ["int64"];
}

function stringType(strings: readonly string[]): string[] {
  if (strings.length === 0) return [];
  if (strings.every(isDateTime)) return ["date-time"];
  if (strings.every((text) => DATE.test(text))) return ["date"];
  return strings.every((text) => URI.test(text)) ? ["uri"] : ["string"];
}

/** Each key's values, in the order in which the keys first appear. */
export function valuesByKey(objects: readonly JsonNode[]): Map<string, JsonNode[]> {
  const byKey = new Map<string, JsonNode[]>();
  for (const object of objects) {
    for (const [key, value] of membersOf(object) ?? []) {
      const seen = byKey.get(key);
      if (seen) seen.push(value);
      else byKey.set(key, [value]);
    }
  }
  return byKey;
}

export function looksLikeMap(keys: readonly string[]): boolean {
  return keys.every((key) => DATA_KEY.test(key));
}
