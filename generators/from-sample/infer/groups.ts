import { modelNameProblem } from "../../edits/apply/model-names.ts";
import type { Mark } from "../../model/choice.ts";
import { TYPE_WORDS } from "../../model/type-expression.ts";
import { nameKey, snakeCase } from "../../model/words.ts";
import { type JsonNode, member } from "../../schema/text/json-node.ts";
import { VAGUE_WORDS } from "./names.ts";
import { valuesByKey } from "./shape.ts";

/** What holds some values: a model that is being inferred, or one of the project. */
export interface Owner {
  readonly name: string;
  readonly parent?: Owner | undefined;
}

/** A model, and every object that is taken to be one of it. */
export interface Group extends Owner {
  /** The key that its objects stand under, in the singular; for a variant, its tag. */
  readonly word: string;
  readonly tag: Mark | undefined;
  readonly objects: Set<JsonNode>;
  readonly keys: Set<string>;
}

/** Decides which objects share a model, and what it is called. */
export class Groups {
  /** Those that have gained objects since their fields were worked out. */
  readonly stale = new Set<Group>();
  readonly all: Group[] = [];
  private readonly ofObject = new Map<JsonNode, Group>();

  /** `isTaken` tells the project's own names. */
  constructor(private readonly isTaken: (name: string) => boolean) {}

  add(name: string, parent: Owner | undefined, word: string, tag?: Mark): Group {
    const group = { name, parent, word, tag, objects: new Set<JsonNode>(), keys: new Set<string>() };
    this.all.push(group);
    return group;
  }

  join(group: Group, objects: readonly JsonNode[]): Group {
    const added = objects.filter((object) => !group.objects.has(object));
    for (const object of added) {
      group.objects.add(object);
      this.ofObject.set(object, group);
    }
    for (const key of valuesByKey(added).keys()) group.keys.add(key);
    if (added.length > 0) this.stale.add(group);
    return group;
  }

  /**
   * Objects share a model if they stand under the same word and mostly agree, if they have the same three or more keys,
   * or if they have most of the keys of a model that holds them.
   */
  place(objects: readonly JsonNode[], owner: Owner, key: string, tag?: Mark): Group {
    const word = tag ? snakeCase(String(tag.value)) : key;
    const keys = [...valuesByKey(objects).keys()];
    const admits = ({ tag: own }: Group): boolean =>
      own ? objects.every((object) => member(object, own.key)?.value === own.value) : !tag;
    const isAlike = (group: Group): boolean => {
      const common = keys.filter((each) => group.keys.has(each)).length;
      if (group.word === word) return common * 2 > Math.min(keys.length, group.keys.size);
      const isSubset = common === keys.length && common * 2 > group.keys.size;
      return isWithin(owner, group) ? isSubset && common > 1 : isSubset && common === group.keys.size && common > 2;
    };
    const known = [...new Set(objects.flatMap((object) => this.ofObject.get(object) ?? []))].find(admits);
    const found = known ?? this.all.find((group) => isAlike(group) && admits(group));
    const qualifier = tag && !VAGUE_WORDS.has(key) ? key : owner.name;
    return this.join(found ?? this.add(this.freeName(word, qualifier || owner.name), owner, word, tag), objects);
  }

  private freeName(word: string, qualifier: string): string {
    const isFree = (name: string): boolean =>
      !modelNameProblem(name) && !this.isTaken(name) && !this.all.some((each) => nameKey(each.name) === nameKey(name));
    if (/^\p{L}/u.test(word) && !TYPE_WORDS.includes(word) && !VAGUE_WORDS.has(word) && isFree(word)) return word;
    const joined = snakeCase(`${qualifier.slice(-40)}_${word.slice(0, 40) || "item"}`);
    const qualified = modelNameProblem(joined) || !/^\p{L}/u.test(joined) ? "model" : joined;
    let name = qualified;
    for (let number = 2; !isFree(name); number++) name = `${qualified}_${number}`;
    return name;
  }
}

function isWithin(owner: Owner | undefined, ancestor: Owner): boolean {
  return owner !== undefined && (owner === ancestor || isWithin(owner.parent, ancestor));
}
