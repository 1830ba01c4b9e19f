import type { Choice } from "../../model/choice.ts";
import type { JsonScalar, Model, Type, Union } from "../../model/graph.ts";
import { isDemanded, jsonFields, permittedValues } from "../../model/queries.ts";

/** By key, the only values besides null that an object can have there. */
export type Tags = ReadonlyMap<string, readonly JsonScalar[]>;

const NO_TAGS: Tags = new Map();

/** What an object is chosen among: an ADT's variants, or a model and its descendants. */
export interface Options {
  readonly types: readonly Type[];
  readonly choice: Choice;
}

export function optionsOf(declaration: Union | Model): Options | undefined {
  if (declaration.kind === "model")
    return declaration.family && { ...declaration.family, types: declaration.family.models };
  return { types: declaration.variants.map(({ type }) => type), choice: declaration.choice };
}

/** For each option, what holds on every way through the choice that leads a valid object to it. */
export function tagsOf({ types, choice }: Options): Tags[] {
  if (choice.kind !== "key") return types.map(() => NO_TAGS);
  const found: (Tags | undefined)[] = types.map(() => undefined);
  const visit = (node: Choice, tags: Tags, absent: readonly string[]): void => {
    if (node.kind === "key") {
      const { key, branches, other } = node;
      for (const branch of branches) visit(branch.choice, new Map([...tags, [key, branch.values]]), absent);
      visit(other, tags, absent);
      visit(node.absent, new Map([...tags, [key, []]]), [...absent, key]);
      return;
    }
    for (const index of node.kind === "take" ? [node.index] : node.indexes) {
      const type = types[index];
      if (type?.kind === "model" && !needsAny(type, absent)) found[index] = either(found[index] ?? tags, tags);
    }
  };
  visit(choice, new Map(), []);
  // In Plank's dialect every ADT goes by `type` without saying so, and a plain field of that name keeps its type.
  const stated = new Set(types.flatMap((type) => (type.kind === "model" ? type.marks.map(({ key }) => key) : [])));
  return types.map((type, index) => {
    const narrows = (key: string): boolean => stated.has(key) || (type.kind === "model" && !isPlainField(type, key));
    return new Map([...(found[index] ?? [])].filter(([key]) => narrows(key)));
  });
}

function isPlainField(model: Model, key: string): boolean {
  return jsonFields(model).some((field) => field.key === key) && !listedAt(model, key);
}

function needsAny(model: Model, keys: readonly string[]): boolean {
  return (
    keys.length > 0 &&
    jsonFields(model).some((field) => keys.includes(field.key) && isDemanded(field) && !field.nullable)
  );
}

/** What holds of an object that has the first tags or the second. */
export function either(first: Tags, second: Tags): Tags {
  const shared = [...first].filter(([key]) => second.has(key));
  return new Map(shared.map(([key, values]) => [key, [...new Set([...values, ...(second.get(key) ?? [])])]]));
}

/** Whether an object may be none of the options. */
export function mayBeUnknown(choice: Choice): boolean {
  if (choice.kind !== "key") return choice.kind === "rank";
  return [choice.other, choice.absent, ...choice.branches.map((branch) => branch.choice)].some(mayBeUnknown);
}

/** The only values that the model's schema allows under the key, if it lists them. */
export function listedAt(model: Model, key: string): readonly JsonScalar[] | undefined {
  const field = jsonFields(model).find((each) => each.key === key);
  const cases = field?.type.kind === "enum" ? field.type.cases.map(({ value }) => value) : undefined;
  return field && (permittedValues(field) ?? cases);
}

export function isWithin(listed: readonly JsonScalar[] | undefined, values: readonly JsonScalar[]): boolean {
  return listed?.every((value) => value === null || values.includes(value)) ?? false;
}
