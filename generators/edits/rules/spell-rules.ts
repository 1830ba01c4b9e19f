import type { Json } from "../../model/graph.ts";
import { UNIQUE_FLAGS } from "../../schema/spelling/collections.ts";
import { setKeyword } from "../schema/layout.ts";
import type { Spot } from "../text/spot.ts";
import { RULE_NAMES, type RuleName } from "./catalog.ts";
import { rulesAt } from "./read-rules.ts";

const BOUNDS = [
  ["minimum", "exclusiveMinimum"],
  ["maximum", "exclusiveMaximum"],
] as const;
const TYPE_KEYWORDS = ["type", "$ref", "allOf", "anyOf", "oneOf", "enum", "items", "properties", "required"];

/** Whether the schema's file follows a draft before this one. A file that does not say follows draft 7. */
export function isOlderDraft(schema: Spot, draft: 6 | 2019): boolean {
  let root = schema;
  while (root.pointer.length > 0) root = root.parent;
  const api = root.at("openapi").text;
  if (root.at("swagger").exists || api?.startsWith("3.0")) return true;
  return api === undefined && Number(/draft[-/](\d+)/.exec(root.at("$schema").text ?? "")?.[1] ?? 7) < draft;
}

/** Draft 4 has no `const`, and says it with an enum of one value. */
function constantAt(schema: Spot): Spot | undefined {
  if (schema.at("const").exists) return schema.at("const");
  const isConstant = isOlderDraft(schema, 6) || "const" in rulesAt(schema);
  return isConstant && schema.at("enum").children.length === 1 ? schema.at("enum") : undefined;
}

export function statesRule(schema: Spot, name: RuleName): boolean {
  return name === "const" ? constantAt(schema) !== undefined : name in rulesAt(schema);
}

/** Writes a rule as its file's draft spells it. Gives the rule that had to make way for it, if one did. */
export function setRule(schema: Spot, name: RuleName, value: Json): RuleName | undefined {
  const put = (keyword: string, what: Json, order = name): void =>
    setKeyword(schema, keyword, what, [...TYPE_KEYWORDS, ...RULE_NAMES.slice(0, RULE_NAMES.indexOf(order))]);
  const [bound, flag] = BOUNDS.find((pair) => pair.some((each) => each === name)) ?? [];
  if (bound && flag && (isOlderDraft(schema, 6) || typeof schema.at(flag).value === "boolean")) {
    const rival = name === bound ? flag : bound;
    const isReplaced = statesRule(schema, rival);
    put(bound, value, bound);
    if (name === flag) put(flag, true, flag);
    else if (isReplaced) schema.at(flag).remove();
    return isReplaced ? rival : undefined;
  }
  const isList =
    name === "const" && (isOlderDraft(schema, 6) || statesRule(schema, name)) && !schema.at("const").exists;
  if (isList && schema.at("enum").children.length < 2) put("enum", [value]);
  else put(name, value);
  return undefined;
}

export function clearRule(schema: Spot, name: RuleName): void {
  if (name === "uniqueItems") for (const flag of UNIQUE_FLAGS) schema.at(flag).remove();
  if (!statesRule(schema, name)) return;
  const pair = BOUNDS.find((each) => each.some((bound) => bound === name));
  const isFlagged = pair && typeof schema.at(pair[1]).value === "boolean";
  if (name === "const") constantAt(schema)?.remove();
  else for (const keyword of isFlagged ? pair : [name]) schema.at(keyword).remove();
}
