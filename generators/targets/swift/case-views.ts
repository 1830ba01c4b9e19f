import type { Enum, Type, Union, Variant } from "../../model/graph.ts";
import { isCollection, isDeclared } from "../../model/queries.ts";
import type { SwiftContext } from "./context.ts";
import { caseNames } from "./member-names.ts";
import { choiceOf, codecOf, marksOf, optionsList, rulesList } from "./tables.ts";
import { docLines, labelled, list, stringLiteral, tallList } from "./text.ts";
import { type ScalarCodec, scalarCodec, scalarType, swiftType } from "./types.ts";

export interface EnumView {
  readonly kind: "enum";
  readonly rawType: string;
  /** The runtime's codec for `rawType`. */
  readonly rawCodec: string;
  readonly cases: readonly { readonly name: string; readonly value: string; readonly doc: readonly string[] }[];
  /** The name of the schema's default case. */
  readonly fallback: string | undefined;
}

export interface AdtView {
  readonly kind: "adt";
  readonly cases: readonly { readonly name: string; readonly type: string }[];
  /** The arguments of the ADT's `ADTCodec`, after its type. */
  readonly table: readonly string[];
}

/** `Int` has 32 bits on a watch. */
export function rawCodecOf({ base, cases }: Enum): ScalarCodec {
  if (base === "string") return "string";
  const values = cases.map(({ value }) => Number(value));
  if (values.every((value) => value === (value | 0))) return "int";
  return values.some((value) => value >= 2 ** 63) ? "uint64" : "int64";
}

export function enumView(type: Enum): EnumView {
  const names = caseNames(type);
  const rawCodec = rawCodecOf(type);
  return {
    kind: "enum",
    rawType: scalarType(rawCodec),
    rawCodec,
    cases: type.cases.map(({ value, description }, index) => ({
      name: names[index] ?? "",
      value: typeof value === "string" ? stringLiteral(value) : String(value),
      doc: docLines(description),
    })),
    fallback: names[type.cases.findIndex(({ value }) => value === type.fallback?.value)],
  };
}

/** A scalar is given to the narrowest variant that takes it. */
const TRIAL_ORDER: readonly (ScalarCodec | "enum")[] = [
  ...(["enum", "bool", "int", "int64", "uint64", "decimal", "double"] as const),
  ...(["date", "url", "decimalString", "data", "string"] as const),
];

function trialRank(type: Type): number {
  if (type.kind === "enum") return 0;
  return isDeclared(type) || isCollection(type) ? -1 : TRIAL_ORDER.indexOf(scalarCodec(type));
}

const TAGGINGS: Readonly<Record<Variant["tagging"], string | undefined>> = {
  never: undefined,
  "when-needed": ".whenNeeded",
  always: ".always",
};

export function adtView(union: Union, context: SwiftContext): AdtView {
  const names = caseNames(union);
  const rows = union.variants.map(({ type, marks, tagging }, index) => {
    const marking = TAGGINGS[tagging] ? labelled({ marks: marksOf(marks), tagging: TAGGINGS[tagging] }) : [];
    return `.variant(${[`Self.${names[index]}`, codecOf(type, context), ...marking].join(", ")})`;
  });
  const scalars = union.variants
    .map(({ type }, index) => ({ index, rank: trialRank(type) }))
    .filter(({ rank }) => rank >= 0)
    .toSorted((a, b) => a.rank - b.rank);
  return {
    kind: "adt",
    cases: union.variants.map(({ type }, index) => ({ name: names[index] ?? "", type: swiftType(type, context) })),
    table: labelled({
      variants: tallList(rows),
      scalars: scalars.length > 0 && list(scalars.map(({ index }) => String(index))),
      choice: choiceOf(union.choice),
      rules: rulesList(union.rules, context),
      options: optionsList({ coerces: context.settings.coerce }),
    }),
  };
}
