import { ANY, FORMATS, printType, SCALARS, type TypeExpression, unionOf } from "./type-expression.ts";
import { attemptParse, Malformed, type Parsed, tokensOf, unquote } from "./type-tokens.ts";

const MAX_DEPTH = 64;

/** Ours, and what TypeScript, Flow and Swift call them. */
const GENERICS = new Map<string, "array" | "set" | "map">([
  ...["array", "Array", "ReadonlyArray", "$ReadOnlyArray"].map((word) => [word, "array"] as const),
  ...["set", "Set", "ReadonlySet"].map((word) => [word, "set"] as const),
  ...["map", "Map", "Record", "Dictionary"].map((word) => [word, "map"] as const),
]);

export function parseType(text: string): Parsed<{ readonly type: TypeExpression }> {
  return attemptParse(() => {
    const tokens = tokensOf(text);
    const type = parseUnion(tokens, 0);
    if (tokens.length > 0) throw new Malformed(`unexpected "${tokens[0]}"`);
    return { type };
  });
}

function parseUnion(tokens: string[], depth: number): TypeExpression {
  const members: TypeExpression[] = [];
  let nullable = false;
  do {
    const member = take(tokens, "null") ? undefined : parseMember(tokens, depth);
    nullable ||= member?.nullable ?? true;
    if (member) members.push(...(member.kind === "union" ? member.variants : [{ ...member, nullable: false }]));
  } while (take(tokens, "|"));
  if (members.length === 0) throw new Malformed('null needs another type beside it, as in "string | null"');
  const variants = withLiteralsJoined(members);
  const printed = variants.map(printType);
  const repeated = printed.find((text, index) => printed.indexOf(text) < index);
  if (repeated) throw new Malformed(`"${repeated}" is a variant twice`);
  if (variants.length > 1 && printed.includes("any")) throw new Malformed('"any" cannot be a variant');
  return unionOf(variants, nullable);
}

/** The strings make one enum and the integers another, each where its first literal stands. */
function withLiteralsJoined(members: readonly TypeExpression[]): TypeExpression[] {
  const byBase = new Map<string, (string | number)[]>();
  return members.flatMap((member) => {
    if (member.kind !== "enum" || !member.values) return member;
    const base = typeof member.values[0];
    const values = byBase.get(base) ?? [];
    const isFirst = values.length === 0;
    byBase.set(base, values);
    for (const value of member.values) {
      if (values.includes(value)) throw new Malformed(`${JSON.stringify(value)} is a case twice`);
      values.push(value);
    }
    return isFirst ? { ...member, values } : [];
  });
}

function parseMember(tokens: string[], depth: number): TypeExpression {
  let type = parseSingle(tokens, deeper(depth));
  for (let level = depth; take(tokens, "["); level = deeper(level)) {
    close(tokens, "[", "]");
    type = { kind: "array", item: type, nullable: false };
  }
  if (tokens[0] === "?") throw new Malformed(`a type that allows null is written ${printType(type)} | null`);
  return type;
}

function deeper(depth: number): number {
  if (depth > MAX_DEPTH) throw new Malformed(`collections are nested more than ${MAX_DEPTH} deep`);
  return depth + 1;
}

function parseSingle(tokens: string[], depth: number): TypeExpression {
  const word = tokens.shift();
  if (word === undefined || /^[<>|,)\]]$/.test(word)) {
    throw new Malformed(word ? `expected a type before "${word}"` : "expected a type");
  }
  if (word === "(" || word === "[") {
    const item = parseUnion(tokens, depth);
    close(tokens, word, word === "(" ? ")" : "]");
    return word === "(" ? item : { kind: "array", item, nullable: false };
  }
  const kind = GENERICS.get(word);
  if (!take(tokens, "<")) return kind === word ? { kind, item: ANY, nullable: false } : parseWord(word);
  if (!kind) throw new Malformed(`only array, set and map take <…>, and "${word}" is none of them`);
  if (kind === "map" && tokens[0]?.toLowerCase() === "string" && tokens[1] === ",") tokens.splice(0, 2);
  const item = parseUnion(tokens, depth);
  if (tokens[0] === ",") throw new Malformed(`${kind} takes one type${kind === "map" ? ": its keys are strings" : ""}`);
  close(tokens, `${word}<`, ">");
  return { kind, item, nullable: false };
}

function parseWord(word: string): TypeExpression {
  if (word === "enum" || word === "object") return { kind: word, nullable: false };
  if (/^["']/.test(word)) return { kind: "enum", values: [unquote(word)], nullable: false };
  if (/^-?\d[\d.]*$/.test(word)) {
    if (!/^-?(?:0|[1-9]\d{0,14})$/.test(word)) throw new Malformed(`a case is a string or a whole number, not ${word}`);
    return { kind: "enum", values: [Number(word) || 0], nullable: false };
  }
  if (word.startsWith("{")) throw new Malformed('an inline object is written "object", and its fields come after');
  if (/^\?|\?$/.test(word))
    throw new Malformed(`a type that allows null is written ${word.replaceAll("?", "")} | null`);
  const [, base = word, format] = /^(string|integer|number)\((.+)\)$/.exec(word) ?? [];
  const scalar = SCALARS.find((kind) => kind === base);
  if (scalar) return { kind: scalar, ...(format === undefined ? {} : { format }), nullable: false };
  const kind = FORMATS.get(word);
  return kind ? { kind, format: word, nullable: false } : { kind: "reference", name: word, nullable: false };
}

function take(tokens: string[], token: string): boolean {
  return tokens[0] === token && tokens.shift() !== undefined;
}

function close(tokens: string[], opening: string, closing: string): void {
  if (!take(tokens, closing)) throw new Malformed(`"${opening}" is not closed with "${closing}"`);
}
