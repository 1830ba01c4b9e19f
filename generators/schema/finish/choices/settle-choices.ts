import type { Mark } from "../../../model/choice.ts";
import type { Declaration, Model, Union } from "../../../model/graph.ts";
import { lineage } from "../../../model/queries.ts";
import type { Draft } from "../../types/reading.ts";
import { labelVariants, settleTagging } from "../variants.ts";
import type { Claim } from "./claims.ts";
import { familyOf } from "./family.ts";
import { marksOf } from "./marks.ts";
import { fieldAt } from "./tag-fields.ts";
import { candidatesOf, type Knowledge, unionChoice } from "./union-choice.ts";

/** What the unions that list a model say of it. */
interface Listed {
  readonly claims: Claim[];
  readonly marks: Mark[];
  readonly keys: Set<string>;
}

/** Works out how each object finds its variant or subclass, and which discriminators each model keeps and writes. */
export function settleChoices(declarations: readonly Declaration[], known: Knowledge): void {
  const listed = new Map<Model, Listed>();
  for (const each of declarations) if (each.kind === "union") settleUnion(each, known, listed);
  const claimsOf = onceEach((model) => parentsClaims(model, known, listed.get(model)));
  const familyFor = onceEach((model) => familyOf(model, known, claimsOf));
  const models = declarations.filter((each) => each.kind === "model");
  for (const model of models) settleModel(model, known, claimsOf, familyFor, listed.get(model));
  for (const model of models) {
    if (!model.parent && !listed.get(model)?.keys.size && !known.hierarchy.isDiscriminated(model)) continue;
    const keys = lineage(model).flatMap((each) => [...(listed.get(each)?.keys ?? [])]);
    if (known.hierarchy.isDiscriminated(model)) keys.push(...claimsOf(model).map(({ key }) => key));
    keepKeys(model, keys);
  }
}

function settleUnion(union: Draft<Union>, known: Knowledge, listed: Map<Model, Listed>): void {
  labelVariants(union);
  const candidates = candidatesOf(union, known);
  union.choice = unionChoice(union, candidates);
  const marks = new Map<number, Mark[]>();
  for (const candidate of candidates) {
    const { model, index, claims, isStandIn } = candidate;
    if (!model) continue;
    const entry = listed.get(model) ?? { claims: [], marks: [], keys: new Set<string>() };
    listed.set(model, entry);
    entry.claims.push(...claims);
    for (const { key } of claims) entry.keys.add(key);
    if (candidates.length > 1) entry.keys.add(union.discriminator);
    const own = isStandIn ? [] : marksOf(candidate, union.choice);
    if (own.length === 0) continue;
    marks.set(index, own);
    entry.marks.push(...own);
  }
  settleTagging(union, marks, known.reader.report);
}

/** A union may know the model by values that its parents do not, and its family must not then disown it. */
function parentsClaims(model: Model, { claims, hierarchy }: Knowledge, listed: Listed | undefined): Claim[] {
  return claims.of(model, hierarchy.groupsOf(model)).map((claim) => {
    const more = (listed?.claims ?? []).flatMap(({ key, ranks }) => (key === claim.key ? [...ranks] : []));
    return { ...claim, ranks: new Map([...claim.ranks, ...more.filter(([value]) => !claim.ranks.has(value))]) };
  });
}

function settleModel(
  model: Draft<Model>,
  known: Knowledge,
  claimsOf: (model: Model) => Claim[],
  familyFor: (model: Model) => ReturnType<typeof familyOf>,
  listed?: Listed,
): void {
  const stated = listed?.marks ?? [];
  if (stated.length === 0 && !known.hierarchy.isDiscriminated(model)) return;
  // Alone, a model has no way to choose between unions that know it by different values.
  const agreed = stated.filter(({ key, value }) => stated.every((other) => other.key !== key || other.value === value));
  model.marks = [...new Map(agreed.map((mark) => [mark.key, mark])).values()];
  if (!known.hierarchy.isDiscriminated(model) || !known.claims.namedSchema(model) || !claimsOf(model)[0]) return;
  const { own, ...family } = familyFor(model);
  // Every key is kept then, which is all that a family of one would see to.
  if (family.models.length > 1 || known.reader.settings.unknownKeys === "drop") model.family = family;
  const [eldest] = known.hierarchy.groupsOf(model).map(({ declaration }) => declaration);
  // Its siblings share values with it, so its marks come from the whole hierarchy's choice.
  const whole = eldest?.kind === "model" ? familyFor(eldest) : family;
  const index = whole.models.indexOf(model);
  const marks = index < 0 ? marksOf(own, family.choice) : marksOf({ ...own, index }, whole.choice);
  model.marks = [...model.marks, ...marks.filter(({ key }) => model.marks.every((mark) => mark.key !== key))];
}

function onceEach<T>(workOut: (model: Model) => T): (model: Model) => T {
  const results = new Map<Model, T>();
  return (model) => {
    const result = results.get(model) ?? workOut(model);
    results.set(model, result);
    return result;
  };
}

function keepKeys(model: Draft<Model>, keys: readonly string[]): void {
  const added = [...new Set(keys)].filter(
    (key) => !fieldAt(model, key) && model.keptKeys.every((kept) => kept.key !== key),
  );
  if (added.length > 0) model.keptKeys = [...model.keptKeys, ...added.map((key) => ({ key, required: false }))];
}
