import type { Json } from "../../model/graph.ts";
import { describeRules } from "../../model/rules.ts";
import { isNamed } from "../../schema/files/recognise.ts";
import type { RuleSpec } from "../entry.ts";
import { partsOf } from "../schema/layout.ts";
import type { SchemaSet } from "../schema/schema-set.ts";
import { chainOf, endOf, isModel, type Shape, shapeOf } from "../schema/shape.ts";
import type { Spot } from "../text/spot.ts";
import { RULE_NAMES, RULES, type RuleName, type Subject } from "./catalog.ts";

const SUBJECTS: Partial<Record<Shape["kind"], readonly Subject[]>> = {
  string: ["string"],
  uri: ["string"],
  "date-time": ["string"],
  integer: ["number"],
  number: ["number"],
  array: ["array"],
  set: ["array"],
  map: ["object"],
  object: ["object", "model"],
  any: ["string", "number", "array", "object"],
};

/** The flag by which draft 4 makes a bound exclusive, and that bound. */
const EXCLUSIVE_BOUNDS = { exclusiveMinimum: "minimum", exclusiveMaximum: "maximum" } as const;

/** What one part of a type is, as rules see it. A reference to a model has the rules of that model, and no more. */
export function subjectsOf(set: SchemaSet, part: Shape): readonly Subject[] {
  const { node } = part.spot;
  if (node && isNamed(node) && isModel(set, part.spot)) return ["object", "model"];
  const end = endOf(set, part);
  return end !== part && end.kind === "object" ? [] : (SUBJECTS[end.kind] ?? []);
}

/** The outermost parts of a type that a rule speaks of: for `maxLength`, the items of `string[]`. */
export function homesOf(set: SchemaSet, shape: Shape, name: RuleName): Shape[] {
  const { subject } = RULES[name];
  if (subject === "value" || subjectsOf(set, shape).includes(subject)) return [shape];
  const inner = shape.kind === "union" ? shape.variants : "item" in shape ? [shape.item] : [];
  return inner.filter(({ kind }) => kind !== "any").flatMap((part) => homesOf(set, part, name));
}

/** The schema objects that may state a part's rules. */
export function holdersOf({ spot, outer }: Shape): Spot[] {
  return [...partsOf(spot).reverse(), ...(outer.is(spot) ? [] : [outer])];
}

/** All that binds a part of a type, with what the types that it refers to say. */
export function bindingRules(set: SchemaSet, part: Shape): RuleSpec[] {
  return chainOf(set, part).flatMap(holdersOf).map(rulesAt);
}

/** The rules worth offering for a field or a named schema. */
export function rulesFor(set: SchemaSet, schema: Spot): RuleName[] {
  const shape = shapeOf(set, schema);
  const isScalar = ["string", "integer", "number", "boolean"].includes(shape.kind) && !shape.nullable;
  const given = rulesOf(set, schema);
  return RULE_NAMES.filter(
    (name) => name in given || (name === "const" ? isScalar : homesOf(set, shape, name).length > 0),
  );
}

/** A field's or a named schema's rules as an answers file says them. `format` and `uniqueItems` are in its type. */
export function rulesOf(set: SchemaSet, schema: Spot): RuleSpec {
  const shape = shapeOf(set, schema);
  const pairs = RULE_NAMES.filter((name) => name !== "format" && name !== "uniqueItems").flatMap((name) => {
    const spots = homesOf(set, shape, name).flatMap(holdersOf);
    const value = [...spots, schema].map((spot) => rulesAt(spot)[name]).find((each) => each !== undefined);
    return value === undefined ? [] : [[name, value]];
  });
  return Object.fromEntries(pairs);
}

/** The rules that one schema object states, with draft 4's flags read as today's bounds. */
export function rulesAt(schema: Spot): RuleSpec {
  const found = new Map<RuleName, Json>();
  for (const name of RULE_NAMES) {
    const { takes } = RULES[name];
    const isSchema = name === "additionalProperties" && schema.at(name).node?.value !== false;
    const value = isSchema ? undefined : schema.at(name).value;
    const type = { number: "number", count: "number", text: "string", flag: "boolean", json: typeof value }[takes];
    if (value != null && typeof value === type) found.set(name, value);
  }
  // Draft 4 spells a constant as an enum of one. Only a string or an integer makes that an enum type.
  const [only, other] = schema.at("enum").children.map(({ value }) => value);
  const isConstant = typeof only === "boolean" || (typeof only === "number" && !Number.isInteger(only));
  if (isConstant && other === undefined && !found.has("const")) found.set("const", only);
  for (const flag of ["exclusiveMinimum", "exclusiveMaximum"] as const) {
    const bound = found.get(EXCLUSIVE_BOUNDS[flag]);
    if (schema.at(flag).value !== true || bound === undefined) continue;
    found.delete(EXCLUSIVE_BOUNDS[flag]);
    found.set(flag, bound);
  }
  return Object.fromEntries(found);
}

/** Each rule in a few words, for tables. */
export function describeRuleSpec(spec: RuleSpec): string[] {
  const { multipleOf, pattern, const: only, uniqueItems, additionalProperties } = spec;
  const phrases = describeRules({
    ...spec,
    format: undefined,
    uniqueItems: uniqueItems || undefined,
    multipleOf: multipleOf === undefined ? [] : [multipleOf],
    pattern: pattern === undefined ? [] : [pattern],
    const: only === undefined ? undefined : [only],
  });
  return additionalProperties === false ? [...phrases, "no other keys"] : phrases;
}
