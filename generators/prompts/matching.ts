import { nearest } from "../model/suggest.ts";
import type { Choice } from "./ask.ts";

/** Longer lists are cut: nobody scrolls so far, and a search draws each row at each key. */
const MOST_SHOWN = 200;

function plain(text: string): string {
  return text.toLowerCase().replace(/[\s_-]/g, "");
}

/** The choices that the typed text could mean: equal, then starting with it, then holding it, else a near miss. */
export function matching<T extends { readonly name: string }>(choices: readonly T[], term: string): T[] {
  const wanted = plain(term);
  const tests = [
    (name: string): boolean => name === term,
    (name: string): boolean => plain(name) === wanted,
    (name: string): boolean => plain(name).startsWith(wanted),
    (name: string): boolean => plain(name).includes(wanted),
  ];
  const found = new Set(tests.flatMap((test) => choices.filter(({ name }) => test(name))));
  const names = choices.map(({ name }) => name);
  const slip = found.size === 0 ? nearest(term, names) : undefined;
  return [...found, ...choices.filter(({ name }) => name === slip)];
}

export function shortened<T>(choices: readonly Choice<T>[]): Choice<T>[] {
  const [cut] = choices.slice(MOST_SHOWN);
  const more = cut
    ? [{ ...cut, name: `${choices.length - MOST_SHOWN} more:`, disabled: "type to narrow the list" }]
    : [];
  return [...choices.slice(0, MOST_SHOWN), ...more];
}
