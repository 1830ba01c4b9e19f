import type { Choice } from "../../../model/choice.ts";
import type { Model, Type, Union } from "../../../model/graph.ts";
import { isPlankFile } from "../../files/recognise.ts";
import { statedIdentifier } from "../../spelling/composition.ts";
import type { Reader } from "../../types/reading.ts";
import { byConstants } from "./by-constants.ts";
import { type Claims, claimOf, type Group, RANK } from "./claims.ts";
import { type Candidate, decide, rankOf } from "./decide.ts";
import type { Hierarchy } from "./hierarchy.ts";
import { canCarry } from "./tag-fields.ts";

export interface Knowledge {
  readonly reader: Reader;
  readonly claims: Claims;
  readonly hierarchy: Hierarchy;
}

/** The union's models and maps, and after them the descendants that its models answer for. */
export function candidatesOf(union: Union, known: Knowledge): Candidate[] {
  const { claims, hierarchy } = known;
  const paths = unionsAround(union, known.reader);
  const claimsFor = (model: Model, variant: Model): Candidate["claims"] =>
    claims.of(model, groupsAround(paths.get(variant) ?? [], hierarchy.groupsOf(model)));
  const candidates = union.variants.flatMap(({ type }, index): Candidate[] => {
    if (type.kind === "map") return [{ index, model: undefined, claims: [], isStandIn: false }];
    return type.kind === "model" ? [{ index, model: type, claims: claimsFor(type, type), isStandIn: false }] : [];
  });
  if (candidates.every((each) => each.claims.length === 0)) return withDialectClaims(union, candidates, known.reader);
  const listed = new Set(candidates.map(({ model }) => model));
  const standIns = candidates.flatMap(({ index, model }) => {
    if (!model) return [];
    const isMapped = (each: Model): boolean =>
      paths.get(model)?.some(({ keyword }) => keyword && claims.mapped(each, keyword).length > 0) ?? false;
    return hierarchy
      .descendantsOf(model)
      .filter((each) => hierarchy.lineOf(each).find((one) => listed.has(one)) === model)
      .filter((each) => claims.isNamedChild(each) && (hierarchy.isDiscriminated(each) || isMapped(each)))
      .map((each) => ({ index, model: each, claims: claimsFor(each, model), isStandIn: true }));
  });
  return [...candidates, ...standIns.filter((each) => each.claims.length > 0)];
}

/** For each variant, the unions through which this one lists it, outermost first. */
function unionsAround(union: Union, reader: Reader): Map<Type, Group[]> {
  const paths = new Map<Type, Group[]>();
  const visit = (declaration: Union, outer: readonly Group[]): void => {
    const listing = reader.listings.get(declaration);
    const path = [...outer, { declaration, keyword: listing?.keyword }];
    for (const type of listing?.members ?? []) {
      if (paths.has(type)) continue;
      paths.set(type, path);
      if (type.kind === "union") visit(type, path);
    }
  };
  visit(union, []);
  return paths;
}

/** A union's own mapping comes before a parent's for the same key, and may name the same model otherwise. */
function groupsAround(unions: readonly Group[], parents: readonly Group[]): Group[] {
  return [...unions, ...parents.filter((parent) => unions.every(({ keyword }) => keyword !== parent.keyword))];
}

/** Plank's ADTs always go by `type`. So does one whose models each state an identifier. */
function withDialectClaims(union: Union, candidates: Candidate[], { origins }: Reader): Candidate[] {
  const models = candidates.flatMap(({ model }) => model ?? []);
  const node = origins.get(union)?.node;
  const areStated = models.every((model) => statedIdentifier(origins.get(model)?.node) !== undefined);
  if (models.length < 2 || !(areStated || (node && isPlankFile(node)))) return candidates;
  return candidates.map((candidate) => {
    const { model } = candidate;
    const claim = model && claimOf(model, union.discriminator, [[model.typeIdentifier, RANK.name]], false);
    return claim?.ranks.size ? { ...candidate, claims: [claim] } : candidate;
  });
}

export function unionChoice(union: Union, candidates: readonly Candidate[]): Choice {
  if (candidates.length < 2 && !candidates[0]?.claims.length) return rankOf(candidates);
  return decide(candidates, (rest, isNamed) => {
    const own = rest.filter(({ isStandIn }) => !isStandIn);
    if (isNamed && own.length < rest.length) return rankOf(rest);
    return byConstants(own, (alike) => byAddedTag(union, alike, candidates));
  });
}

/** Reads back the tag that a value built in code is given. It is no discriminator of the schema's, so it rules nothing out. */
function byAddedTag(
  { discriminator: key, variants }: Union,
  alike: readonly Candidate[],
  all: readonly Candidate[],
): Choice {
  const rank = rankOf(alike);
  if (alike.length < 2) return rank;
  const branches = alike.flatMap(({ index, model }) => {
    const isClaimed = all.some((each) => each.index === index && each.claims.some((claim) => claim.key === key));
    const values = (variants[index]?.tags ?? []).filter(
      (tag) =>
        model && canCarry(model, key, tag) && variants.every((other, at) => at === index || !other.tags.includes(tag)),
    );
    return values.length > 0 && !isClaimed
      ? [{ values, choice: { kind: "take", index, keepsKeys: true } as const }]
      : [];
  });
  return branches.length > 0 ? { kind: "key", key, branches, other: rank, absent: rank } : rank;
}
