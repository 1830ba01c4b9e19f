import { object, string } from "../support/schemas.ts";
import type { Case } from "./cases.ts";

/** A pattern, strings that it matches, and strings that it does not. ICU or Java, taken as it is, gets each wrong. */
const PATTERNS: [string, string[], string[]][] = [
  ["^a$", ["a"], ["a\n", "a\r\n", "a\u2028"]],
  ["^.$", ["😀", "\u0085", "\v", "\f"], ["\n", "\u2028", "ab"]],
  ["^\\d+$", ["09"], ["٣", "３"]],
  ["^\\w+$", ["a_Z9"], ["é", "名"]],
  ["^a\\s$", ["a\ufeff", "a\u00a0", "a\v", "a\u3000"], ["a\u0085", "a\u200b", "a\u001c"]],
  ["^a[^\\S\\n]$", ["a ", "a\ufeff"], ["a\n", "aa"]],
  ["\\bfoo\\b", ["éfooé", "a foo"], ["_foo", "foo1"]],
  ["^[[a&&b]$", ["[", "&", "a"], ["c"]],
  ["^[:alpha:]$", [":", "l"], ["b"]],
  ["^[^]$", ["\n", "😀"], [""]],
  ["a[]|b", ["b"], ["a", "a]"]],
  ["^\\v\\cj$", ["\v\n"], ["\n\n"]],
  ["^[\\u{1F600}-\\u{1F64F}]{2}$", ["😀🙏"], ["😀", "😀a"]],
  ["[^😀]", ["😀a"], ["😀😀"]],
  ["(?<=\\u{1F600})a", ["😀a"], ["a", "🙏a"]],
  ["^(?<the_quote>['\"])?a\\k<the_quote>$", ["a", "'a'"], ["'a\"", "'a"]],
  ["^\\p{Letter}\\p{Script=Greek}\\P{Lu}$", ["éαa"], ["éaa", "éαA"]],
  ["b", ["abc"], ["B"]],
];

export const PATTERN_CASE: Case = {
  name: "patterns",
  settings: { rules: true },
  schemas: { root: object(Object.fromEntries(PATTERNS.map(([pattern], at) => [`p${at}`, { ...string, pattern }]))) },
  trips: PATTERNS.flatMap(([, matching, others], at) => [
    ...matching.map((text) => ({ json: JSON.stringify({ [`p${at}`]: text }) })),
    ...others.map((text) => ({ json: JSON.stringify({ [`p${at}`]: text }), refused: `p${at}` })),
  ]),
};
