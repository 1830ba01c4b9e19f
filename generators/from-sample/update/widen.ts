import type { SchemaSet } from "../../edits/schema/schema-set.ts";
import type { Spot } from "../../edits/text/spot.ts";
import type { Collection, Type, Union } from "../../model/graph.ts";
import { isDeclared } from "../../model/queries.ts";
import { printNonNull } from "../../model/type-expression.ts";
import { childrenOf, type JsonNode, member, membersOf, toJson } from "../../schema/text/json-node.ts";
import type { Owner } from "../infer/groups.ts";
import { type Guess, type Inference, united } from "../infer/infer-models.ts";
import { singular } from "../infer/names.ts";
import { splitByTag } from "../infer/tags.ts";
import { follow, isAkin, variantFor, widerScalar } from "./homes.ts";
import { spotAt } from "./sites.ts";

/** A type's text as it is, and as some values need it. A new variant has no `from`. */
export interface Widening {
  readonly from?: string;
  readonly to: string;
  readonly uses: Guess["uses"];
}

/** Widens the types that are written within one field or named ADT. What they name is widened where it is declared. */
export class Widener {
  constructor(
    private readonly set: SchemaSet,
    private readonly within: Spot,
    private readonly inference: Inference,
    private readonly owner: Owner,
  ) {}

  /** `word` is the key that the values stand under, to name new models by. */
  whole(type: Type, values: readonly JsonNode[], word: string): Widening {
    const { types, uses } = this.widen(type, values, word);
    return { from: this.widen(type, [], word).types.join(" | "), to: types.join(" | "), uses };
  }

  /** Each variant of the ADT at the bottom of a type, if it is written here and nothing above it has to change. */
  variants(type: Type, values: readonly JsonNode[], word: string): Widening[] | undefined {
    const present = values.filter(({ value }) => value !== null);
    if (type.kind === "union") return this.isHere(type) ? this.variantsOf(type, present, word) : undefined;
    if (!("item" in type) || !present.every((value) => isAkin(type, value))) return undefined;
    const { kind, items, nullable } = collected(type, present);
    const isSame = kind === type.kind && nullable === type.item.nullable;
    return isSame ? this.variants(type.item.type, items, singular(word)) : undefined;
  }

  private variantsOf(union: Union, values: readonly JsonNode[], word: string): Widening[] {
    const { inference, owner } = this;
    const homes = values.map((value) => variantFor(union, value));
    const valuesOf = (type?: Type): JsonNode[] => values.filter((_, index) => homes[index] === type);
    const homeless = valuesOf();
    const [key = ""] = homeless.filter(membersOf).flatMap((object) => follow(union.choice, object).key ?? []);
    const isTagged = (value: JsonNode): boolean => key !== "" && typeof member(value, key)?.value === "string";
    const [tagged, untagged] = [homeless.filter(isTagged), homeless.filter((value) => !isTagged(value))];
    const { types, uses } = united([
      inference.variantsOf(splitByTag(tagged, key) ?? [], owner, word),
      inference.guess(untagged, owner, word),
    ]);
    const names = (to: string, name: string): boolean =>
      to
        .toLowerCase()
        .split(/[<>| ]+/)
        .includes(name);
    return [
      ...union.variants.map(({ type }) => this.whole(type, valuesOf(type), word)),
      ...types.map((to) => ({ to, uses: uses.filter(({ name }) => names(to, name)) })),
    ];
  }

  private widen(type: Type, values: readonly JsonNode[], word: string): Guess {
    const present = values.filter(({ value }) => value !== null);
    const [akin, others] = [
      present.filter((each) => isAkin(type, each)),
      present.filter((each) => !isAkin(type, each)),
    ];
    return united([this.widenAkin(type, akin, word), this.inference.guess(others, this.owner, word)]);
  }

  private widenAkin(type: Type, values: readonly JsonNode[], word: string): Guess {
    if (isDeclared(type)) {
      if (!this.isHere(type)) return { types: [this.set.nameOf(spotAt(this.set, type.place))], uses: [] };
      if (type.kind !== "union") return { types: [type.kind === "model" ? "object" : "enum"], uses: [] };
      return united(this.variantsOf(type, values, word).map(({ to, uses }) => ({ types: [to], uses })));
    }
    if ("item" in type) {
      const { kind, items, nullable } = collected(type, values);
      if (type.item.type.kind === "any") return { types: [kind], uses: [] };
      const { types, uses } = this.widen(type.item.type, items, singular(word));
      return { types: [`${kind}<${[...types, ...(nullable ? ["null"] : [])].join(" | ")}>`], uses };
    }
    const wider = values.flatMap((value) => widerScalar(type, value) ?? []);
    const text = wider.includes("number") ? "number" : (wider[0] ?? printNonNull({ ...type, nullable: false }));
    return { types: [text], uses: [] };
  }

  private isHere({ place }: Pick<Union, "place">): boolean {
    return spotAt(this.set, place).isWithin(this.within);
  }
}

/** The members of some values of a collection, and what they need it to be. A tuple is left as it is. */
function collected(
  type: Collection,
  values: readonly JsonNode[],
): { kind: string; items: JsonNode[]; nullable: boolean } {
  const lists = type.layout ? [] : values.map((value) => [...childrenOf(value)]);
  const hasRepeats = (list: readonly JsonNode[]): boolean =>
    new Set(list.map((item) => JSON.stringify(toJson(item)))).size < list.length;
  const items = lists.flat();
  const kind = type.kind === "set" && lists.some(hasRepeats) ? "array" : type.kind;
  return { kind, items, nullable: type.item.nullable || items.some(({ value }) => value === null) };
}
