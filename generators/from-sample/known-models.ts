import type { SchemaSet } from "../edits/schema/schema-set.ts";
import type { Mark } from "../model/choice.ts";
import type { Graph, Model, Union } from "../model/graph.ts";
import { isObjcOnly, jsonFields } from "../model/queries.ts";
import { nameKey, snakeCase } from "../model/words.ts";
import { type JsonNode, member } from "../schema/text/json-node.ts";
import { type Existing, Inference } from "./infer/infer-models.ts";
import { valuesByKey } from "./infer/shape.ts";
import { findGaps } from "./update/gaps.ts";
import { spotAt } from "./update/sites.ts";
import { Survey } from "./update/survey.ts";

/** A model of the project that reads some objects whole. */
export interface Fit {
  readonly name: string;
  /** More than the keys speaks for it, or the keys say a lot. Such a model is used where nobody can be asked. */
  readonly isLikely: boolean;
}

const MOST_FITS = 5;
/** Any model may have these. */
const COMMON_KEYS = new Set("id name title type kind url description value label key created_at updated_at".split(" "));
const PERSON =
  /(?:^|_)(?:user|person|member|author|owner|creator|editor|sender|recipient|assignee|reviewer|buyer|seller|friend|by)$/;

/** Finds the project's models that objects in samples may be. */
export class KnownModels {
  constructor(
    private readonly set: SchemaSet,
    private readonly graph: Graph,
  ) {}

  /** For an inference that makes no model where a likely one exists. */
  asExisting(): Existing {
    return {
      isTaken: (name) => this.set.find(name).length > 0,
      reuse: (objects, word, tag) => this.fitting(objects, word, tag).find(({ isLikely }) => isLikely)?.name,
    };
  }

  /** The best first. `word` is the key that the objects stand under; with `tag`, they are one variant of an ADT. */
  fitting(objects: readonly JsonNode[], word: string, tag?: Mark): Fit[] {
    const keys = [...valuesByKey(objects).keys()];
    const candidates = this.graph.declarations.flatMap((type) => {
      const isCandidate =
        (type.kind === "model" && mayHold(type, keys, tag)) ||
        (type.kind === "union" && !tag && isTagged(type, objects));
      return isCandidate && !isObjcOnly(type) ? { type, ...likelihood(type, keys, word, tag) } : [];
    });
    const fits: Fit[] = [];
    for (const { type, isLikely } of candidates.sort((a, b) => b.score - a.score)) {
      const name = this.set.nameOf(spotAt(this.set, type.place));
      if (!name.includes("#") && this.reads(type, objects) && fits.push({ name, isLikely }) === MOST_FITS) break;
    }
    return fits;
  }

  private reads(type: Model | Union, objects: readonly JsonNode[]): boolean {
    return findGaps(this.set, new Survey(type, objects), new Inference({ isTaken: () => false })).length === 0;
  }
}

function likelihood(
  type: Model | Union,
  keys: readonly string[],
  word: string,
  tag?: Mark,
): { isLikely: boolean; score: number } {
  const coverage = type.kind === "model" ? keys.length / jsonFields(type).length : 1;
  const isNamed = isNamedFor(type.name, word);
  const signs = [coverage === 1, keys.length > 2, keys.some((key) => !COMMON_KEYS.has(snakeCase(key)))];
  const areKeysEnough = keys.length > 1 && coverage >= 0.5 && signs.filter(Boolean).length > 1;
  const isLikely = isNamed || areKeysEnough || tag !== undefined || type.kind === "union";
  return { isLikely, score: Number(isLikely) * 4 + Number(isNamed) * 2 + coverage };
}

function mayHold(model: Model, keys: readonly string[], tag: Mark | undefined): boolean {
  const fields = jsonFields(model);
  // Only its own constant makes a model that variant in any ADT.
  const isVariant = !tag || fields.some(({ key, constant }) => key === tag.key && constant === tag.value);
  return isVariant && keys.every((key) => fields.some((field) => field.key === key));
}

function isTagged({ choice, owner }: Union, objects: readonly JsonNode[]): boolean {
  return !owner && choice.kind === "key" && objects.every((object) => member(object, choice.key));
}

/** `user` is named for `user`, `invited_user` and `author`; `post_meta` for `meta`. */
function isNamedFor(model: string, word: string): boolean {
  const name = snakeCase(model);
  const isPart = nameKey(name) === nameKey(word) || word.endsWith(`_${name}`) || name.endsWith(`_${word}`);
  return isPart || (/^(?:user|person|member|account|profile)$/.test(name) && PERSON.test(word));
}
