import { warning } from "../../model/diagnostics.ts";
import { isCheckedFormat, type Rules } from "../../model/rules.ts";
import { describeNode, type JsonNode, member, stringOf } from "../text/json-node.ts";
import { bothRules, LOWER_BOUNDS, UPPER_BOUNDS } from "./combine-rules.ts";
import { keywordsOf } from "./keywords.ts";
import type { Reader } from "./reading.ts";

const BOUNDS: ReadonlySet<string> = new Set([...LOWER_BOUNDS, ...UPPER_BOUNDS]);
const UNENFORCED: ReadonlySet<string> = new Set(
  "not if contains dependencies dependentRequired dependentSchemas propertyNames unevaluatedItems".split(" "),
);

/** The rules that the schemas state in their own keywords, all together. */
export function statedRules(reader: Reader, leaves: readonly JsonNode[]): Rules | undefined {
  let rules: Rules | undefined;
  for (const leaf of leaves) {
    for (const node of keywordsOf(leaf)) {
      const rule = ruleOf(reader, String(node.key), node);
      if (rule) rules = bothRules(rules, rule);
    }
  }
  return rules;
}

function ruleOf(reader: Reader, keyword: string, node: JsonNode): Rules | undefined {
  const { value } = node;
  if (BOUNDS.has(keyword)) return boundOf(reader, keyword, node);
  if (UNENFORCED.has(keyword)) reader.unenforced.add(node);
  switch (keyword) {
    case "multipleOf":
      return typeof value === "number" && value > 0 ? { multipleOf: [value] } : ignore(reader, node, "above 0");
    case "pattern": {
      const pattern = typeof value === "string" ? unicodePattern(value) : undefined;
      return pattern === undefined ? ignore(reader, node, "an ECMA-262 regular expression") : { pattern: [pattern] };
    }
    case "format": {
      const format = stringOf(node);
      return isCheckedFormat(format) ? { format } : undefined;
    }
    case "uniqueItems":
      return value === true ? { uniqueItems: true } : undefined;
    default:
      return undefined;
  }
}

function boundOf(reader: Reader, keyword: string, node: JsonNode): Rules | undefined {
  const { value } = node;
  // In draft 4 the exclusive forms are flags on the plain ones.
  if (typeof value === "boolean" && keyword.startsWith("exclusive")) return undefined;
  if (typeof value !== "number") return ignore(reader, node, `a number, not ${describeNode(node)}`);
  if (!Number.isFinite(value)) return undefined;
  const exclusive = { minimum: "exclusiveMinimum", maximum: "exclusiveMaximum" }[keyword];
  if (exclusive) return { [member(node.parent, exclusive)?.value === true ? exclusive : keyword]: value };
  if (keyword.startsWith("exclusive")) return { [keyword]: value };
  if (!Number.isInteger(value) || value < 0) return ignore(reader, node, "a whole number, 0 or more");
  // No count is below 0, and none that a phone can hold is past 32 bits.
  const isIdle = keyword.startsWith("min") ? value === 0 : value >= 2 ** 31 - 1;
  return isIdle ? undefined : { [keyword]: value };
}

/** A faulty rule is news only to a project that enforces rules. */
function ignore(reader: Reader, node: JsonNode, wanted: string): undefined {
  if (reader.settings.rules) reader.report(warning(node, `"${node.key}" must be ${wanted}, so it is not enforced`));
  return undefined;
}

/** The pattern in a form that the `u` flag allows. Published ones often escape what needs no escape, as in `\_`. */
export function unicodePattern(source: string): string | undefined {
  const hex = (character: string): string => `\\x${character.charCodeAt(0).toString(16)}`;
  const repaired = (): string =>
    source.replace(/(\\[dsw])-(?!\])|\\(.)/gis, (whole, set?: string, escaped?: string) => {
      if (set) return set + hex("-");
      return escaped && /[ !"#%&',:;<=>@_`~-]/.test(escaped) ? hex(escaped) : whole;
    });
  if (isValid(source)) return source;
  return isValid(repaired()) ? repaired() : undefined;
}

function isValid(pattern: string): boolean {
  try {
    return new RegExp(pattern, "u").unicode;
  } catch {
    return false;
  }
}
