import type { SchemaSet } from "../../edits/schema/schema-set.ts";
import type { Spot } from "../../edits/text/spot.ts";
import type { Slot, Type } from "../../model/graph.ts";
import { isDeclared } from "../../model/queries.ts";
import { printNonNull } from "../../model/type-expression.ts";
import { childrenOf, type JsonNode, toJson } from "../../schema/text/json-node.ts";
import { type Guess, united } from "../infer/infer-models.ts";
import { isAkin, widerScalar } from "./homes.ts";
import { spotAt } from "./sites.ts";

/** Writes the types that stand in one schema, made as wide as some values need. */
export class Widener {
  /** `guess` gives a type to values of a JSON kind that had no place. */
  constructor(
    private readonly set: SchemaSet,
    private readonly within: Spot,
    private readonly guess: (values: readonly JsonNode[]) => Guess,
  ) {}

  /** The type's text as it is and as it must be, if they differ. What it names is widened where that is declared. */
  change(type: Type, values: readonly JsonNode[]): { from: string; to: string; guess: Guess } | undefined {
    const guess = this.widen(type, values);
    const [from, to] = [this.widen(type, []).types.join(" | "), guess.types.join(" | ")];
    return from === to ? undefined : { from, to, guess };
  }

  private widen(type: Type, values: readonly JsonNode[]): Guess {
    const present = values.filter(({ value }) => value !== null);
    const others = present.filter((value) => !isAkin(type, value));
    const own = this.widenAkin(
      type,
      present.filter((value) => isAkin(type, value)),
    );
    return others.length === 0 ? own : united([own, this.guess(others)]);
  }

  private widenAkin(type: Type, values: readonly JsonNode[]): Guess {
    if (isDeclared(type)) {
      const spot = spotAt(this.set, type.place);
      if (!spot.isWithin(this.within)) return { types: [this.set.nameOf(spot)], uses: [] };
      if (type.kind === "union") return united(type.variants.map((variant) => this.widen(variant.type, [])));
      return { types: [type.kind === "model" ? "object" : "enum"], uses: [] };
    }
    if ("item" in type) {
      const lists = type.layout ? [] : values.map((value) => [...childrenOf(value)]);
      const kind = type.kind === "set" && lists.some(hasRepeats) ? "array" : type.kind;
      return this.collection(kind, type.item, lists.flat());
    }
    const wider = new Set(values.flatMap((value) => widerScalar(type, value) ?? []));
    return {
      types: [wider.has("number") ? "number" : ([...wider][0] ?? printNonNull({ ...type, nullable: false }))],
      uses: [],
    };
  }

  private collection(kind: string, { type, nullable }: Slot, items: readonly JsonNode[]): Guess {
    if (type.kind === "any") return { types: [kind], uses: [] };
    const guess = this.widen(type, items);
    const hasNull = nullable || items.some(({ value }) => value === null);
    return { ...guess, types: [`${kind}<${[...guess.types, ...(hasNull ? ["null"] : [])].join(" | ")}>`] };
  }
}

function hasRepeats(items: readonly JsonNode[]): boolean {
  return new Set(items.map((item) => JSON.stringify(toJson(item)))).size < items.length;
}
