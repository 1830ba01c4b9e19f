import { createRequire } from "node:module";
import type * as Regexpp from "@eslint-community/regexpp";

const LAST_CODE_POINT = 0x10ffff;

/** The same pattern without named groups and `\p{…}`, which older releases of Hermes refuse. */
export function hermesPattern(source: string): string {
  if (!/\\[pP]\{|\(\?<[^=!]/.test(source)) return source;
  // Loaded here, so that other runs do not pay for it.
  const { RegExpParser, visitRegExpAST }: typeof Regexpp = createRequire(import.meta.filename)(
    "@eslint-community/regexpp",
  );
  const groups: Regexpp.AST.CapturingGroup[] = [];
  const edits: { start: number; end: number; text: () => string }[] = [];
  visitRegExpAST(new RegExpParser().parsePattern(source, 0, source.length, { unicode: true }), {
    onCapturingGroupEnter(group) {
      groups.push(group);
      if (group.name === null) return;
      edits.push({ start: group.start, end: source.indexOf(">", group.start) + 1, text: () => "(" });
    },
    onBackreferenceEnter({ start, end, resolved }) {
      // Of the groups that share a name, only one can have matched, and the others refer to nothing.
      const numbers = (): string[] => [resolved].flat().map((group) => `\\${groups.indexOf(group) + 1}`);
      edits.push({ start, end, text: () => `(?:${numbers().join("")})` });
    },
    onCharacterSetEnter({ kind, start, end, raw, parent }) {
      if (kind !== "property") return;
      edits.push({ start, end, text: () => (parent.type === "CharacterClass" ? rangesOf(raw) : `[${rangesOf(raw)}]`) });
    },
  });
  return edits.reduceRight((text, edit) => text.slice(0, edit.start) + edit.text() + text.slice(edit.end), source);
}

const rangesByProperty = new Map<string, string>();

/** The members of a character class, as this Node knows the property. */
function rangesOf(property: string): string {
  const known = rangesByProperty.get(property);
  if (known !== undefined) return known;
  const expression = new RegExp(property, "u");
  const escaped = (point: number): string => `\\u{${point.toString(16)}}`;
  let ranges = "";
  let start: number | undefined;
  for (let point = 0; point <= LAST_CODE_POINT + 1; point++) {
    if (point <= LAST_CODE_POINT && expression.test(String.fromCodePoint(point))) {
      start ??= point;
    } else if (start !== undefined) {
      ranges += start === point - 1 ? escaped(start) : `${escaped(start)}-${escaped(point - 1)}`;
      start = undefined;
    }
  }
  rangesByProperty.set(property, ranges);
  return ranges;
}
