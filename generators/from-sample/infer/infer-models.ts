import { splitModelName } from "../../edits/apply/model-names.ts";
import type { FieldSpec, NewModel } from "../../edits/entry.ts";
import type { Mark } from "../../model/choice.ts";
import { TYPE_WORDS } from "../../model/type-expression.ts";
import { pascalCase, snakeCase } from "../../model/words.ts";
import type { JsonNode } from "../../schema/text/json-node.ts";
import { type Group, Groups, type Owner } from "./groups.ts";
import { singular } from "./names.ts";
import { looksLikeMap, shapeOf, valuesByKey } from "./shape.ts";
import { findTags, type Tagged } from "./tags.ts";

/** What the project has already. */
export interface Existing {
  isTaken(name: string): boolean;
  /** The model of the project to use for these objects, if there is one. */
  reuse?(objects: readonly JsonNode[], word: string, tag?: Mark): string | undefined;
}

/** The type of some values, as its variants, and the new models that it names. */
export interface Guess {
  readonly types: readonly string[];
  readonly uses: readonly Group[];
  readonly discriminator?: string | undefined;
}

/** The model that the samples are instances of, and then its nested models. It is an ADT if a tag tells them apart. */
export function inferModels(name: string, samples: readonly JsonNode[], existing: Existing): NewModel[] {
  const inference = new Inference(existing);
  const { folders, name: bare } = splitModelName(name);
  const word = snakeCase(bare);
  const tagged = findTags(samples);
  const root = inference.groups.add(word, undefined, word);
  const guess = tagged && inference.variantsOf(tagged, root, word);
  const models = inference.modelsFor(guess?.uses ?? [inference.groups.join(root, samples)]);
  const main = guess ? typeSpec(guess) : models.shift();
  // Nested models stand beside the main one, in its folder.
  return [{ ...main, name }, ...models.map((model) => ({ ...model, name: [...folders, model.name].join("/") }))];
}

export class Inference {
  readonly groups: Groups;
  private readonly drafts = new Map<Group, { model: NewModel; uses: readonly Group[] }>();

  constructor(private readonly existing: Existing) {
    this.groups = new Groups(existing.isTaken);
  }

  /** The models of these groups, and of all that they hold. Ask once every value has had its guess. */
  modelsFor(groups: readonly Group[]): NewModel[] {
    for (const group of this.groups.stale) {
      this.groups.stale.delete(group);
      this.drafts.set(group, this.draftOf(group));
    }
    const reached = new Set(groups);
    for (const group of reached) for (const used of this.drafts.get(group)?.uses ?? []) reached.add(used);
    return this.groups.all.flatMap((group) => (reached.has(group) && this.drafts.get(group)?.model) || []);
  }

  fieldOf(name: string, values: readonly JsonNode[], owner: Owner, required: boolean): Guess & { field: FieldSpec } {
    const guess = this.guess(values, owner, snakeCase(name));
    const nullable = guess.types.length > 0 && values.some(({ value }) => value === null);
    return {
      ...guess,
      field: { name, ...typeSpec(guess), ...(required && { required }), ...(nullable && { nullable }) },
    };
  }

  guess(values: readonly JsonNode[], owner: Owner, word: string): Guess {
    const { scalars, items, objects } = shapeOf(values);
    const list = items ? [this.collectionOf("array", items, owner, word)] : [];
    const object = objects.length > 0 ? [this.objectOf(objects, owner, word)] : [];
    return united([{ types: scalars, uses: [] }, ...list, ...object]);
  }

  variantsOf(kinds: readonly Tagged[], owner: Owner, word: string): Guess {
    const guess = united(kinds.map(({ objects, tag }) => this.modelOf(objects, owner, word, tag)));
    return { ...guess, discriminator: guess.types.length > 1 ? kinds[0]?.tag.key : undefined };
  }

  private draftOf(group: Group): { model: NewModel; uses: readonly Group[] } {
    const { name, tag, objects } = group;
    const guesses = Array.from(valuesByKey([...objects]), ([key, values]) =>
      this.fieldOf(key, values, group, values.length === objects.size),
    );
    const fields = guesses.map(({ field }) => (field.name === tag?.key ? { ...field, const: tag.value } : field));
    const identifier = typeof tag?.value === "string" && tag.value !== name && { typeIdentifier: tag.value };
    return { model: { name, ...identifier, fields }, uses: guesses.flatMap(({ uses }) => uses) };
  }

  private objectOf(objects: readonly JsonNode[], owner: Owner, word: string): Guess {
    const byKey = valuesByKey(objects);
    if (looksLikeMap([...byKey.keys()])) return this.collectionOf("map", [...byKey.values()].flat(), owner, word);
    return this.modelOf(objects, owner, word);
  }

  private modelOf(objects: readonly JsonNode[], owner: Owner, word: string, tag?: Mark): Guess {
    const known = this.existing.reuse?.(objects, word, tag);
    if (known !== undefined) return { types: [known], uses: [] };
    const tagged = tag ? undefined : findTags(objects);
    if (tagged) return this.variantsOf(tagged, owner, word);
    const group = this.groups.place(objects, owner, word, tag);
    return { types: [TYPE_WORDS.includes(group.name) ? pascalCase(group.name) : group.name], uses: [group] };
  }

  private collectionOf(kind: "array" | "map", items: readonly JsonNode[], owner: Owner, word: string): Guess {
    const guess = this.guess(items, owner, singular(word));
    const held = [...guess.types, ...(items.some(({ value }) => value === null) ? ["null"] : [])];
    return { ...guess, types: [guess.types.length === 0 ? kind : `${kind}<${held.join(" | ")}>`] };
  }
}

export function united(guesses: readonly Guess[]): Guess {
  return {
    types: [...new Set(guesses.flatMap(({ types }) => types))],
    uses: guesses.flatMap(({ uses }) => uses),
    discriminator: guesses.findLast(({ discriminator }) => discriminator !== undefined)?.discriminator,
  };
}

function typeSpec({ types, discriminator }: Guess): { type: string; discriminator?: string } {
  return { type: types.join(" | ") || "any", ...(discriminator && discriminator !== "type" && { discriminator }) };
}
