import { CLOSE_LIST, CLOSE_OBJECT, type JsonTokens, OPEN_LIST, OPEN_OBJECT, QUOTE } from "./json-tokens.ts";
import { MAX_NESTING } from "./limits.ts";

/** The strings in a piece of JSON by which it can bear on other schemas. Some may be in examples, and mean nothing. */
export interface Skim {
  readonly titles: string[];
  readonly references: Mention[];
  /** It has an `id` or `$id`, which may change what its references mean. */
  hasIdentifier: boolean;
}

export interface Mention {
  readonly reference: string;
  /** The key of the object that holds it, or its index. */
  readonly key: string | number;
  /** That object has nothing else, but for a description. */
  readonly isAlone: boolean;
}

/** A list finds a repeated key sooner than a set does, up to this many. */
const FEW_KEYS = 16;

/** Passes over a value without making nodes of it. It refuses all that the parser would. */
export function skim(tokens: JsonTokens, depth: number): Skim {
  const found: Skim = { titles: [], references: [], hasIdentifier: false };
  passValue(tokens, "", depth, found);
  return found;
}

function passValue(tokens: JsonTokens, key: string | number, depth: number, found: Skim): void {
  const first = tokens.peek();
  if (first === QUOTE) tokens.string();
  else if (first !== OPEN_OBJECT && first !== OPEN_LIST) tokens.literal();
  else if (depth >= MAX_NESTING) throw new SyntaxError();
  else if (first === OPEN_OBJECT) passObject(tokens, key, depth, found);
  else {
    for (let index = 0, more = tokens.enter(CLOSE_LIST); more; more = tokens.goesOn(CLOSE_LIST)) {
      passValue(tokens, index++, depth + 1, found);
    }
  }
}

function passObject(tokens: JsonTokens, ownKey: string | number, depth: number, found: Skim): void {
  const keys: string[] = [];
  let reference: string | undefined;
  for (let more = tokens.enter(CLOSE_OBJECT); more; more = tokens.goesOn(CLOSE_OBJECT)) {
    const key = tokens.key();
    if (keys.length < FEW_KEYS && keys.includes(key)) throw new SyntaxError();
    keys.push(key);
    if (tokens.peek() !== QUOTE) {
      passValue(tokens, key, depth + 1, found);
      continue;
    }
    const text = tokens.string();
    if (key === "$ref") reference = text;
    else if (key === "title") found.titles.push(text);
    else if (key === "$dynamicRef") found.references.push({ reference: text, key: ownKey, isAlone: false });
    else if (key === "id" || key === "$id") found.hasIdentifier = true;
  }
  if (keys.length > FEW_KEYS && new Set(keys).size < keys.length) throw new SyntaxError();
  if (reference === undefined) return;
  const isAlone = keys.length === (keys.includes("description") ? 2 : 1);
  found.references.push({ reference, key: ownKey, isAlone });
}
