import type { AST } from "@eslint-community/regexpp";
import { propertyName } from "./properties.ts";
import { Unportable } from "./refusal.ts";

/** The first and last code point. */
type Range = readonly [number, number];

/** A range, or a `\p{}` that the engines read themselves. */
type Member = Range | string;

const LAST = 0x10ffff;

/** Ranges from text that has the two ends of each in turn, in ascending order. */
function ranges(ends: string): Range[] {
  const points = Array.from(ends, (character) => character.codePointAt(0) ?? 0);
  return points.flatMap((first, index): Range[] => (index % 2 === 0 ? [[first, points[index + 1] ?? first]] : []));
}

const WIDE_SPACES = "\u1680\u1680\u2000\u200a\u2028\u2029\u202f\u202f\u205f\u205f\u3000\u3000";

/** The engines' own `\d`, `\w`, `\s` and `.` each differ from ECMA-262's. */
const SETS: Readonly<Record<string, readonly Range[]>> = {
  digit: ranges("09"),
  word: ranges("09AZ__az"),
  space: ranges(`\t\r  \xa0\xa0${WIDE_SPACES}\ufeff\ufeff`),
  lineEnd: ranges("\n\n\r\r\u2028\u2029"),
  Any: [[0, LAST]],
  ASCII: ranges("\0\x7f"),
  ASCII_Hex_Digit: ranges("09AFaf"),
  White_Space: ranges(`\t\r  \x85\x85\xa0\xa0${WIDE_SPACES}`),
};

/** What matches one code point. A class is flat, since the engines disagree on nested ones. */
export function oneCharacter(node: AST.Character | AST.CharacterSet | AST.CharacterClass): string {
  if (node.type === "Character") return isSurrogate(node.value) ? classOf(membersOf(node), false) : literal(node.value);
  if (node.type === "CharacterClass") return classOf(node.elements.flatMap(membersOf), node.negate);
  return node.kind === "any" ? classOf(SETS.lineEnd ?? [], true) : classOf(setOf(node), node.negate);
}

function membersOf(node: AST.CharacterClassElement): readonly Member[] {
  if (node.type === "Character") return [[node.value, node.value]];
  if (node.type === "CharacterClassRange") return [[node.min.value, node.max.value]];
  if (node.type !== "CharacterSet") throw new Unportable(`it uses ${node.raw}`);
  const members = setOf(node);
  if (!node.negate) return members;
  return typeof members[0] === "string" ? [members[0].replace("p", "P")] : complement(members.filter(isRange));
}

function setOf(node: AST.EscapeCharacterSet | AST.UnicodePropertyCharacterSet): readonly Member[] {
  if (node.kind !== "property") return SETS[node.kind] ?? [];
  const name = propertyName(node.key, node.value);
  const members = name === undefined ? SETS[node.key] : [`\\p{${name}}`];
  if (!members) throw new Unportable(`not every version of the platform knows ${node.raw}`);
  return members;
}

function complement(ascending: readonly Range[]): Range[] {
  const gaps = [...ascending, [LAST + 1]].map(
    ([first], index): Range => [(ascending[index - 1]?.[1] ?? -1) + 1, first - 1],
  );
  return gaps.filter(([first, last]) => first <= last);
}

function classOf(members: readonly Member[], isNegated: boolean): string {
  if (members.length === 0) return classOf([[0, LAST]], !isNegated);
  // ICU would join a high surrogate to a low one that follows it, so the low ones go first.
  const ordered = members.toSorted((a, b) => Number(startsLow(b)) - Number(startsLow(a)));
  return `[${isNegated ? "^" : ""}${ordered.map(memberText).join("")}]`;
}

function memberText(member: Member): string {
  return isRange(member) ? [...new Set(member)].map(literal).join("-") : member;
}

function startsLow(member: Member): boolean {
  return isRange(member) && isSurrogate(member[0]) && member[0] >= 0xdc00;
}

function literal(point: number): string {
  const character = String.fromCodePoint(point);
  if (/\w/.test(character)) return character;
  return /[!-~]/.test(character) ? `\\${character}` : `\\x{${point.toString(16).toUpperCase()}}`;
}

function isRange(member: Member): member is Range {
  return typeof member !== "string";
}

function isSurrogate(point: number): boolean {
  return point >= 0xd800 && point <= 0xdfff;
}
