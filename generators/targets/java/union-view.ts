import type { Type, Union, Variant } from "../../model/graph.ts";
import { isCollection, mappedTags } from "../../model/queries.ts";
import { pascalPart } from "../common/identifiers.ts";
import { NamePool } from "../common/name-pool.ts";
import { codecOf, rulesOf } from "./codecs.ts";
import type { FileScope } from "./file-scope.ts";
import { choiceCall, type Description, inMethods, marksLiteral } from "./tables.ts";
import { ascii, stringLiteral } from "./text.ts";
import { type Demands, isMutable, typeName } from "./types.ts";

export interface UnionView {
  readonly kind: "union";
  readonly modifiers: string;
  readonly discriminator: string;
  /** The calls that describe it to the runtime, starting with the variants in the order in which they are tried. */
  readonly statements: readonly string[];
  readonly descriptions: readonly Description[];
  /** In schema order. Variants of one Java type, such as a string and a URI kept as `String`, are one entry. */
  readonly variants: readonly VariantView[];
  readonly hasGenerics: boolean;
  readonly nullable: string;
  readonly jsonType: string;
  readonly violationsType: string;
}

interface VariantView {
  readonly type: string;
  /** Its positions among `statements`. */
  readonly indexes: readonly number[];
  /** The `case` or `default` labels that choose it. */
  readonly labels: string;
  readonly value: string;
  /** The matcher's method. Java cannot overload on type arguments, so a second list has its own, and a `factory`. */
  readonly match: string;
  readonly factory?: string;
}

/** Narrower types are tried first; models and collections keep their schema order. */
const TRIAL_ORDER: readonly Type["kind"][] = ["enum", "integer", "number", "date-time", "uri", "string"];

export function unionView(union: Union, scope: FileScope): UnionView {
  const { isFirstEdition } = scope.context;
  const demands = { needsScheme: union.variants.some(({ type }) => type.kind === "string") };
  const tried = union.variants.toSorted((a, b) => trialRank(a.type) - trialRank(b.type));
  const positions = new Map(tried.map((variant, position) => [variant, position]));
  const positionAt = union.variants.map((variant) => positions.get(variant) ?? 0);
  const add = isFirstEdition ? firstEditionCall : addCall;
  const statements = [
    ...tried.map((variant) => add(codecOf(variant.type, scope, demands), variant)),
    ...(isFirstEdition ? [] : tablesOf(union, positionAt, scope)),
  ];
  return {
    kind: "union",
    modifiers: union.owner ? "static final" : "final",
    discriminator: stringLiteral(union.discriminator),
    statements,
    descriptions: inMethods(statements),
    variants: variantViews(union, positionAt, scope, demands),
    hasGenerics: union.variants.some(({ type }) => isCollection(type)),
    nullable: scope.nullability(true),
    jsonType: isFirstEdition ? "" : scope.platform("com.google.gson.JsonElement"),
    violationsType: scope.violationsType(),
  };
}

function variantViews(union: Union, positionAt: readonly number[], scope: FileScope, demands: Demands): VariantView[] {
  const byType = new Map<string, { first: Variant; indexes: number[] }>();
  for (const [index, variant] of union.variants.entries()) {
    const name = typeName(variant.type, scope, demands);
    const { first = variant, indexes = [] } = byType.get(name) ?? {};
    byType.set(name, { first, indexes: [...indexes, positionAt[index] ?? 0].sort((a, b) => a - b) });
  }
  const erasures = new Set<string>();
  const suffixes = new NamePool();
  return [...byType].map(([name, { first, indexes }], position) => {
    const erasure = name.replace(/<.*/, "");
    const suffix = erasures.has(erasure) ? ascii(suffixes.claim(pascalPart(first.label))) : "";
    erasures.add(erasure);
    return {
      type: name,
      indexes,
      labels: position === byType.size - 1 ? "default:" : indexes.map((index) => `case ${index}:`).join(" "),
      value: isMutable(first.type) ? "$CODEC.copyAt(variant, value)" : "value",
      match: `match${suffix}`,
      factory: suffix ? `of${suffix}` : undefined,
    };
  });
}

function addCall(codec: string, { tagging, marks }: Variant): string {
  if (tagging === "never" || marks.length === 0) return `add(${codec})`;
  return `add(${codec}).${tagging === "always" ? "mark" : "markWhenNeeded"}(${marksLiteral(marks)})`;
}

function firstEditionCall(codec: string, variant: Variant): string {
  const tagging = `PlankModelRuntime.Tagging.${variant.tagging.toUpperCase().replace("-", "_")}`;
  return `add(${[codec, tagging, ...mappedTags(variant).map(stringLiteral)].join(", ")})`;
}

function tablesOf({ variants, choice, rules }: Union, positionAt: readonly number[], scope: FileScope): string[] {
  const checks = rulesOf(rules, scope);
  const hasObjects = variants.some(({ type }) => type.kind === "model" || type.kind === "map");
  return [
    ...(hasObjects ? [choiceCall(choice, (index) => ({ index: positionAt[index] ?? 0, keepsKeys: false }))] : []),
    ...(checks ? [`check(${checks})`] : []),
  ];
}

function trialRank({ kind }: Type): number {
  return TRIAL_ORDER.includes(kind) ? TRIAL_ORDER.indexOf(kind) : TRIAL_ORDER.length;
}
