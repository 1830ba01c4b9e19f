import type { Scalar, Slot, Type } from "../../model/graph.ts";
import type { Rules } from "../../model/rules.ts";
import { type JsonNode, toJson } from "../text/json-node.ts";
import { bothRules, rulesBeyond } from "./combine-rules.ts";
import { allowedValues } from "./read-enum.ts";
import { statedRules } from "./read-rules.ts";
import { ANY, type Reader, type Reading } from "./reading.ts";

const WIDE_FORMAT = /^(?:u?int-?64|uint-?32|long)$|milli|micro|nano/i;

/** Many schemas share one type, so what each asks beyond it belongs to the place that holds the value. */
export function slotOf(reader: Reader, parts: readonly JsonNode[], reading: Reading): Slot {
  const { type, nullable } = reading.type && reading.type.kind !== "any" ? (reading as Slot) : ANY;
  const rules = rulesBeyond(type, rulesOfReading(reader, parts, reading));
  if (!rules && type.kind === "any") return ANY;
  const held = withNativeType(reader, withWidth(type, rules));
  if (!rules) return { type: held, nullable };
  const admitsNull = rules.const && nullable && type.kind !== "any" && !rules.const.includes(null);
  return { type: held, nullable, rules: admitsNull ? { ...rules, const: [...(rules.const ?? []), null] } : rules };
}

/** All that the schemas ask of a value, but for what its enum says already. */
export function rulesOfReading(reader: Reader, parts: readonly JsonNode[], reading: Reading): Rules | undefined {
  const leaves = reader.conjunctions.leavesOf(parts);
  const values = reading.type?.kind === "enum" ? undefined : allowedValues(reader, leaves);
  const listed = values?.length ? { const: values.map(({ node }) => toJson(node)) } : undefined;
  return bothRules(bothRules(statedRules(reader, leaves), listed), reading.rules);
}

/** For the item of a collection whose layout has each member's rules. */
export function withoutRules({ type, nullable }: Slot): Slot {
  return type.kind === "any" ? ANY : { type, nullable };
}

export function withWidth(type: Type, rules: Rules | undefined): Type {
  const width = type.kind === "integer" ? widthOf(type, rules ?? {}) : undefined;
  return width && type.kind === "integer" && type.width !== "uint64" ? { ...type, width } : type;
}

function widthOf({ format = "" }: Scalar, rules: Rules): Scalar["width"] {
  const least = rules.minimum ?? rules.exclusiveMinimum ?? Number.NaN;
  const most = rules.maximum ?? (rules.exclusiveMaximum ?? Number.NaN) - 1;
  // As a double, the largest signed 64-bit integer is 2 ** 63 itself.
  if (/^uint-?64$/i.test(format) || (least >= 0 && most > 2 ** 63)) return "uint64";
  const isWide = [least, most].some((bound) => bound >= 2 ** 31 || bound < -(2 ** 31));
  return isWide || WIDE_FORMAT.test(format) ? "int64" : undefined;
}

function withNativeType({ settings }: Reader, type: Type): Type {
  if (type.kind !== "string" && type.kind !== "number") return type;
  const native = settings.formats.find((format) => format === type.format);
  return native === "decimal" || (native === "byte" && type.kind === "string") ? { ...type, native } : type;
}
