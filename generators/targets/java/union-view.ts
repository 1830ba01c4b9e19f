import type { Type, Union, Variant } from "../../model/graph.ts";
import { isCollection, mappedTags } from "../../model/queries.ts";
import { pascalPart } from "../common/identifiers.ts";
import { NamePool } from "../common/name-pool.ts";
import { type FileScope, holdsDates } from "./file-scope.ts";
import { ascii, stringLiteral } from "./text.ts";

export interface UnionView {
  readonly kind: "union";
  readonly modifiers: string;
  readonly discriminator: string;
  /** The calls that describe the variants to the runtime, in the order in which they are tried. */
  readonly statements: readonly string[];
  /** In schema order. Variants of one Java type, such as a string and a URI kept as `String`, are one entry. */
  readonly variants: readonly VariantView[];
  readonly hasGenerics: boolean;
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

const TAGGINGS: Readonly<Record<Variant["tagging"], string>> = {
  never: "NEVER",
  "when-needed": "WHEN_NEEDED",
  always: "ALWAYS",
};

export function unionView(union: Union, scope: FileScope): UnionView {
  const needsScheme = union.variants.some(({ type }) => type.kind === "string");
  const typed = union.variants.map((variant) => ({ ...variant, java: scope.typeOf(variant.type, { needsScheme }) }));
  const tried = typed.toSorted((a, b) => trialRank(a.type) - trialRank(b.type));
  const distinct = typed.filter((variant) => variant === typed.find(({ java }) => java.name === variant.java.name));

  const erasures = new Set<string>();
  const suffixes = new NamePool();
  const variants = distinct.map(({ type, label, java }, position): VariantView => {
    const indexes = tried.flatMap((other, index) => (other.java.name === java.name ? [index] : []));
    const erasure = java.name.replace(/<.*/, "");
    const suffix = erasures.has(erasure) ? ascii(suffixes.claim(pascalPart(label))) : "";
    erasures.add(erasure);
    return {
      type: java.name,
      indexes,
      labels: position === distinct.length - 1 ? "default:" : indexes.map((index) => `case ${index}:`).join(" "),
      value: holdsDates(type) ? "$CODEC.copyAt(variant, value)" : "value",
      match: `match${suffix}`,
      factory: suffix ? `of${suffix}` : undefined,
    };
  });
  return {
    kind: "union",
    modifiers: union.owner ? "static final" : "final",
    discriminator: stringLiteral(union.discriminator),
    statements: tried.map((variant) => `add(${variant.java.codec}${taggingArguments(variant)})`),
    variants,
    hasGenerics: union.variants.some(({ type }) => isCollection(type)),
  };
}

function taggingArguments(variant: Variant): string {
  const tags = mappedTags(variant).map(stringLiteral);
  if (variant.tagging === "never" && tags.length === 0) return "";
  return ["", `PlankModelRuntime.Tagging.${TAGGINGS[variant.tagging]}`, ...tags].join(", ");
}

function trialRank({ kind }: Type): number {
  return TRIAL_ORDER.includes(kind) ? TRIAL_ORDER.indexOf(kind) : TRIAL_ORDER.length;
}
