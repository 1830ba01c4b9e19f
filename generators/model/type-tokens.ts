/** What is wrong with a type expression or a one-line field. */
export class Malformed extends Error {}

export type Parsed<T> = ({ readonly ok: true } & T) | { readonly ok: false; readonly problem: string };

export function attemptParse<T>(parse: () => T): Parsed<T> {
  try {
    return { ok: true, ...parse() };
  } catch (thrown) {
    if (thrown instanceof Malformed) return { ok: false, problem: thrown.message };
    throw thrown;
  }
}

export const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;

/** A word keeps the brackets that it opens itself, as in `string(phone)` and a model called `Page[User]`. */
const WORD = String.raw`[^\s<>|,()[\]](?:[^<>|,()[\]]|\([^<>|,()]+\)|\[(?!\s*\])[^<>|,[\]]+\])*`;
const TOKEN = new RegExp(`${QUOTED}|${WORD}|\\S`, "g");

export function tokensOf(text: string): string[] {
  return (text.match(TOKEN) ?? []).map((token) => token.trim());
}

/** The text in single or double quotes, with JSON's escapes. */
export function unquote(token: string): string {
  if (!new RegExp(`^(?:${QUOTED})$`).test(token)) throw new Malformed(`the quotes in ${token} are not closed`);
  const inner = token.slice(1, -1).replace(/\\.|"/g, (part) => (part === "\\'" ? "'" : part === '"' ? '\\"' : part));
  try {
    return JSON.parse(`"${inner}"`);
  } catch {
    throw new Malformed(`${token} is no valid string: write a backslash as \\\\`);
  }
}
