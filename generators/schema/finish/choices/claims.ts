import type { JsonScalar, Model, Union } from "../../../model/graph.ts";
import { isNamed } from "../../files/recognise.ts";
import { statedIdentifier } from "../../spelling/composition.ts";
import { type JsonNode, member, membersOf, stringOf } from "../../text/json-node.ts";
import type { Reader } from "../../types/reading.ts";
import { discriminatorKey } from "../../types/unite.ts";
import { fieldAt, listedValues, typedTags } from "./tag-fields.ts";

export type Follow = (reference: string, at: JsonNode) => JsonNode | undefined;

/** The values by which one discriminator knows a model. Where models share a value, the lowest rank has it. */
export interface Claim {
  readonly key: string;
  readonly ranks: ReadonlyMap<JsonScalar, number>;
  /** Whether a keyword names the discriminator, as opposed to a dialect. */
  readonly isExplicit: boolean;
}

/** A union or a parent that a model belongs to. With no keyword it has no discriminator of its own. */
export interface Group {
  readonly declaration: Model | Union;
  readonly keyword: JsonNode | undefined;
}

/** A value in an enum ranks lower the longer the enum is, so that a child's narrower one comes before its parent's. */
export const RANK = { mapped: 0, stated: 1, constant: 2, name: 3, listed: 4 } as const;

type Mapping = ReadonlyMap<JsonNode | string | undefined, readonly string[]>;

/** Reads what discriminators say of models. */
export class Claims {
  private readonly reader: Reader;
  private readonly follow: Follow;
  private readonly mappings = new Map<JsonNode, Mapping>();

  constructor(reader: Reader, follow: Follow) {
    this.reader = reader;
    this.follow = follow;
  }

  /** A claim for each of the groups, outermost first, whose discriminator has a value for the model. */
  of(model: Model, groups: readonly Group[]): Claim[] {
    return groups.flatMap(({ keyword }, level) => {
      if (!keyword) return [];
      const key = discriminatorKey(keyword);
      const inner = groups.slice(level + 1);
      const keywords = [keyword, ...inner.flatMap((group) => (discriminatorOf(group) === key && group.keyword) || [])];
      // An inner union, or a parent that goes on to another key, is chosen as a whole.
      const wholes = inner.filter((group) => group.declaration.kind === "union" || discriminatorOf(group) !== key);
      const members = [...wholes.map(({ declaration }) => declaration), model];
      const texts = members.flatMap((each) => this.textsOf(each, keywords));
      const stated = texts.filter(([, rank]) => rank !== RANK.name);
      const claim = claimOf(model, key, stated.length > 0 ? stated : texts, true);
      return claim.ranks.size > 0 ? [claim] : [];
    });
  }

  /** The keys of a discriminator's `mapping` that stand for the declaration. */
  mapped(declaration: Model | Union, keyword: JsonNode): string[] {
    const schema = this.namedSchema(declaration);
    if (!schema) return [];
    const mapping = this.mappingIn(keyword);
    return [...(mapping.get(schema) ?? []), ...((schema.parent && mapping.get(String(schema.key))) || [])];
  }

  /** The file's root or the definition that declares it. */
  namedSchema(declaration: Model | Union): JsonNode | undefined {
    const node = this.reader.origins.get(declaration)?.node;
    const schema = node && this.reader.conjunctions.endOf(node);
    return schema && isNamed(schema) ? schema : undefined;
  }

  /** Whether a parent may turn out to be it. One that only combines schemas for a field is known to that field alone. */
  isNamedChild(model: Model): boolean {
    return this.namedSchema(model) !== undefined && !this.reader.origins.get(model)?.holder;
  }

  private textsOf(declaration: Model | Union, keywords: readonly JsonNode[]): [string, number][] {
    const mapped = keywords.flatMap((keyword) => this.mapped(declaration, keyword));
    const schema = this.namedSchema(declaration);
    const stated = statedIdentifier(schema ?? this.reader.origins.get(declaration)?.node);
    const texts = mapped.map((text): [string, number] => [text, RANK.mapped]);
    if (stated !== undefined) return [...texts, [stated, RANK.stated]];
    if (texts.length > 0) return texts;
    const isOpenApi = keywords[0]?.key === "discriminator";
    if (isOpenApi && schema?.parent) return [[String(schema.key), RANK.name]];
    return declaration.kind === "model" && (schema || !isOpenApi) ? [[declaration.typeIdentifier, RANK.name]] : [];
  }

  private mappingIn(keyword: JsonNode): Mapping {
    const known = this.mappings.get(keyword);
    if (known) return known;
    const mapping = new Map<JsonNode | string | undefined, string[]>();
    for (const [value, node] of membersOf(member(keyword, "mapping")) ?? []) {
      const text = stringOf(node) ?? "";
      const isName = !/[#/.]/.test(text) || (!/[#/]/.test(text) && !/\.(?:json|ya?ml)$/.test(text));
      const found = isName ? text : this.follow(text, node);
      const target = typeof found === "object" ? this.reader.conjunctions.endOf(found) : found;
      mapping.set(target, [...(mapping.get(target) ?? []), value]);
    }
    this.mappings.set(keyword, mapping);
    return mapping;
  }
}

function discriminatorOf({ keyword }: Group): string | undefined {
  return keyword && discriminatorKey(keyword);
}

export function claimOf(model: Model, key: string, texts: readonly [string, number][], isExplicit: boolean): Claim {
  const field = fieldAt(model, key);
  const listed = listedValues(field);
  const ranks = new Map<JsonScalar, number>();
  const add = (value: JsonScalar, rank: number): unknown => ranks.set(value, Math.min(rank, ranks.get(value) ?? rank));
  for (const [text, rank] of texts) {
    for (const value of typedTags(field, text))
      if (rank !== RANK.name || !listed || listed.includes(value)) add(value, rank);
  }
  for (const value of listed ?? [])
    add(value, listed?.length === 1 ? RANK.constant : RANK.listed + (listed?.length ?? 0));
  return { key, ranks, isExplicit };
}
