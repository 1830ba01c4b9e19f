import { remembering, upperFirst } from "../../model/words.ts";

const PLAIN = /^\w*$/;
const SIGNS: Readonly<Record<string, string>> = { "+": "plus_", "-": "minus_" };
const LIGATURES: Readonly<Record<string, string>> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", þ: "th" };

export function isIdentifier(text: string): boolean {
  return /^[\p{L}_][\p{L}\p{Nd}\p{M}_]*$/u.test(text);
}

/**
 * Splits any text into pieces that may stand in an identifier. Latin letters lose their accents, so that the name can
 * be typed anywhere; other scripts stay, as our targets' compilers accept them.
 */
export function identifierParts(text: string): string[] {
  if (PLAIN.test(text)) return text.split("_").filter(Boolean);
  return text
    .replace(/^[+-](?=\d|$)/, (sign) => SIGNS[sign] ?? "")
    .normalize("NFKD")
    .replace(/(?<=[a-z])\p{M}+/giu, "")
    .replace(/[ßæœøłđþ]/g, (letter) => LIGATURES[letter] ?? letter)
    .normalize("NFC")
    .split(/[^\p{L}\p{Nd}\p{M}]+|(?<![\p{L}\p{M}])\p{M}+/u)
    .filter(Boolean);
}

/** Any text as the tail of an identifier, in PascalCase. It may be empty or start with a digit. */
export const pascalPart = remembering((text) => identifierParts(text).map(upperFirst).join(""));

/** The first of `name`, `name2`, `name3`… that is free. */
export function firstFree(name: string, isTaken: (candidate: string) => boolean): string {
  if (!isTaken(name)) return name;
  const separator = /\d$/.test(name) ? "_" : "";
  let count = 2;
  while (isTaken(name + separator + count)) count++;
  return name + separator + count;
}
