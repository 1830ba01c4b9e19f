import { synonymOf } from "../edits/apply/context.ts";
import { newModelProblem } from "../edits/apply/model-names.ts";
import type { SchemaSet } from "../edits/schema/schema-set.ts";
import { parseType } from "../model/parse-type.ts";
import { nearest } from "../model/suggest.ts";
import { mapLeaves, printType, TYPE_WORDS, type TypeExpression, typesWithin } from "../model/type-expression.ts";

/** What TypeScript means by these is not what our word of that spelling means, or we have no such word. */
const FOREIGN_WORDS = new Map([
  ["Date", "date-time"],
  ["unknown", "any"],
  ["mixed", "any"],
  ["bigint", "int64"],
]);
const PLAIN_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*(?:[ ./-][\p{L}\p{M}\p{N}_]+)*$/u;

export function partsOf(text: string | undefined): TypeExpression[] {
  const parsed = parseType(text ?? "");
  return parsed.ok ? typesWithin(parsed.type) : [];
}

function namesIn(text: string | undefined): string[] {
  return [...new Set(partsOf(text).flatMap((part) => (part.kind === "reference" ? part.name : [])))];
}

export function unknownModels(set: SchemaSet, text: string | undefined): string[] {
  return namesIn(text).filter((name) => set.find(name).length === 0);
}

/** The type with another type in place of each name that `replace` gives one for. */
function withNames(text: string, replace: (name: string) => string | undefined): string {
  const parsed = parseType(text);
  if (!parsed.ok) return text;
  const replaced = mapLeaves(parsed.type, (leaf) => {
    const other = leaf.kind === "reference" ? parseType(replace(leaf.name) ?? "") : undefined;
    return other?.ok ? { ...other.type, nullable: leaf.nullable && other.type.kind !== "any" } : leaf;
  });
  return printType(replaced);
}

/** Spells each model as the project does, and puts our words for `int`, `Bool` and `URL` where no model has that name. */
export function inOurWords(set: SchemaSet, text: string): string {
  return withNames(text, (name) => {
    const [found, rival] = set.find(name);
    if (found) return rival || !PLAIN_NAME.test(name) ? undefined : set.nameOf(found);
    return FOREIGN_WORDS.get(name) ?? synonymOf(name) ?? TYPE_WORDS.find((word) => word === name.toLowerCase());
  });
}

/** The type that was perhaps meant, where this one names models that do not exist. */
export function corrected(set: SchemaSet, text: string): string | undefined {
  const words = [...TYPE_WORDS, ...set.names()];
  const unknown = unknownModels(set, text);
  const meant = withNames(text, (name) => (unknown.includes(name) ? nearest(name, words) : undefined));
  return unknown.length > 0 && parseType(meant).ok && unknownModels(set, meant).length === 0 ? meant : undefined;
}

/** Models are found by their letters and digits alone, so without this `user!` would be taken for `user`. */
export function typeProblem(set: SchemaSet, text: string): string | undefined {
  const problems = namesIn(text).map((name) => {
    const [found] = set.find(name);
    if (found && (PLAIN_NAME.test(name) || name.includes("#") || set.names().includes(name))) return undefined;
    const hasTypeWord = name.includes(" ") && name.split(" ").some((word) => TYPE_WORDS.includes(word));
    return PLAIN_NAME.test(name) && !hasTypeWord ? newModelProblem(name) : `"${name}" is not a type or a model's name`;
  });
  return problems.find(Boolean);
}
