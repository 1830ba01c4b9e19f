import type { SchemaSet } from "../edits/schema/schema-set.ts";
import { singular } from "../from-sample/infer/names.ts";
import { parseType } from "../model/parse-type.ts";
import { FORMATS, printType } from "../model/type-expression.ts";
import type { Choice } from "./ask.ts";
import { corrected, inOurWords, typeProblem, unknownModels } from "./known-types.ts";
import { containing } from "./matching.ts";

type TypeKind = "array" | "set" | "map" | "adt" | "model" | "shared enum" | "shared adt" | "objc";
/** A whole type expression, or a kind of type that needs more questions. */
export type TypePick = { readonly text: string } | { readonly ask: TypeKind };

function plain(text: string, detail: string): Choice<TypePick> {
  return { name: text, value: { text }, detail };
}

const BUILT_IN: readonly Choice<TypePick>[] = [
  plain("string", 'Text. You can also type a whole type: string[], user | null, "new" | "sold".'),
  plain("integer", "A whole number"),
  plain("number", "A floating-point number"),
  plain("boolean", "True or false"),
  plain("date-time", "A moment, as RFC 3339 text"),
  plain("uri", "A URL"),
  plain("enum", "One of a fixed list of values"),
  { name: "array", value: { ask: "array" }, detail: "A list" },
  { name: "set", value: { ask: "set" }, detail: "A collection with no order and no repeats" },
  { name: "map", value: { ask: "map" }, detail: "A dictionary with string keys" },
  { name: "model…", value: { ask: "model" }, detail: "A reference to another model, this one or a new one" },
  { name: "ADT (one of)…", value: { ask: "adt" }, detail: "One of several types, such as user | board" },
  plain("object", "An inline object, with fields of its own"),
  plain("any", "Any JSON value"),
  { name: "shared enum…", value: { ask: "shared enum" }, detail: "A new enum with a name, for any model to use" },
  { name: "shared ADT…", value: { ask: "shared adt" }, detail: "A new ADT with a name, for any model to use" },
  { name: "Objective-C type…", value: { ask: "objc" }, detail: "Such as UIColor * or CGRect. It has no JSON form." },
];
const FORMAT_CHOICES = [...FORMATS].map(([format, kind]) => plain(format, `${kind}, in the format ${format}`));

export function modelChoices(set: SchemaSet): Choice<string>[] {
  const choices = [...set.named(), ...set.bodies()].map((spot) => {
    const name = set.nameOf(spot);
    const description = spot.at("description").text;
    return { name, value: name, detail: description ? `${spot.path}: ${description}` : spot.path };
  });
  const collator = new Intl.Collator("en", { numeric: true });
  return choices.sort((a, b) => collator.compare(a.name, b.name));
}

/** A type as a choice, which says so if it makes models. */
export function typeChoice(set: SchemaSet, text: string, detail: string): Choice<TypePick> {
  const unknown = unknownModels(set, text);
  if (unknown.length === 0) return plain(text, detail);
  const making = `Makes ${unknown.join(" and ")}, and asks for its fields next`;
  return { name: `${text} (new model)`, value: { text }, detail: making };
}

/**
 * The list of types for what has been typed. `first` leads it until then; `without` are kinds that do not apply.
 * Enter takes the top of the list, so that is never a type that leaves out some of what was typed.
 */
export function typeChoices(
  set: SchemaSet,
  first: readonly Choice<TypePick>[],
  without: readonly string[],
): (term: string) => Choice<TypePick>[] {
  const models = modelChoices(set).map(({ name, detail = "" }) => plain(name, detail));
  const builtIn = BUILT_IN.filter(({ value }) => !without.includes("ask" in value ? value.ask : value.text));
  const all = [...builtIn, ...models, ...FORMAT_CHOICES];
  const choiceOf = (text: string, detail: string): Choice<TypePick> =>
    all.find(({ name }) => name === text) ?? typeChoice(set, text, detail);
  return (typed) => {
    if (typed === "") return distinct([...first, ...builtIn]);
    // Tab copies a choice's whole name.
    const term = typed.replace(" (new model)", "");
    const found = containing(all, term);
    if (found[0]?.name === term) return found;
    const parsed = parseType(term);
    const problem = parsed.ok ? typeProblem(set, term) : parsed.problem;
    if (!parsed.ok || problem) return found.length > 0 ? found : [{ ...plain(term, ""), disabled: `(${problem})` }];
    const text = inOurWords(set, printType(parsed.type));
    const own = choiceOf(text, "As you typed it");
    if (unknownModels(set, text).length === 0) return distinct([own, ...found]);
    const item = inOurWords(set, singular(text));
    const isPlural = item !== text && /^\w+$/.test(text) && unknownModels(set, item).length === 0;
    const meant = isPlural ? `array<${item}>` : corrected(set, text);
    const guess = meant === undefined ? [] : [choiceOf(meant, "Did you mean this?")];
    const dropsSome = meant !== undefined && meant.length < text.length;
    return distinct(dropsSome ? [...found, own, ...guess] : [...found, ...guess, own]);
  };
}

function distinct(choices: readonly Choice<TypePick>[]): Choice<TypePick>[] {
  const seen = new Set<string>();
  return choices.filter(({ name }) => !seen.has(name) && seen.add(name));
}
