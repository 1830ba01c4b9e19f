import { nearest } from "../model/suggest.ts";
import type { Choice } from "./ask.ts";

/** Longer lists are cut: nobody scrolls so far, and a search draws each row at each key. */
const MOST_SHOWN = 200;

function plain(text: string): string {
  return text.toLowerCase().replace(/[\s_-]/g, "");
}

/** The choices that are the typed text, then those that start with it, then those that hold it. */
export function containing<T extends { readonly name: string }>(choices: readonly T[], term: string): T[] {
  const wanted = plain(term) || term;
  const tests = [
    (name: string): boolean => name === term,
    (name: string): boolean => plain(name) === wanted,
    (name: string): boolean => plain(name).startsWith(wanted),
    (name: string): boolean => plain(name).includes(wanted),
  ];
  return [...new Set(tests.flatMap((test) => choices.filter(({ name }) => test(name))))];
}

/** As `containing`, or failing that a near miss. */
export function matching<T extends { readonly name: string }>(choices: readonly T[], term: string): T[] {
  const found = containing(choices, term);
  if (found.length > 0) return found;
  const names = choices.map(({ name }) => name);
  const slip = nearest(term, names);
  return choices.filter(({ name }) => name === slip);
}

export function shortened<T>(choices: readonly Choice<T>[]): Choice<T>[] {
  const [cut] = choices.slice(MOST_SHOWN);
  const more = cut
    ? [{ ...cut, name: `${choices.length - MOST_SHOWN} more:`, disabled: "type to narrow the list" }]
    : [];
  return [...choices.slice(0, MOST_SHOWN), ...more];
}
