import fc from "fast-check";

const ATOMS =
  String.raw`a a a b b c _ - é 😀 \u{1F600} \uD83D\uDE00 \uD83D \uDE00 \n \r \v \0 \cJ \x41 \. \$ \/ & # . . \d \D \w \W
  \s \S \p{L} \P{Lu} \p{Script=Greek} \p{ASCII} \P{White_Space} \p{Alphabetic} \p{gc=Decimal_Number}`.split(/\s+/);
const MEMBERS =
  String.raw`a b a-c 0-9 \- \] [ && : $ { \^ \b \d \D \w \W \s \S \p{L} \P{L} \P{ASCII} é 😀 😀-🙏 \u{D83D}
  \u{DE00} \0-\uFFFF \n`.split(/\s+/);
const OPENINGS = ["(", "(", "(", "(?:", "(?=", "(?!", "(?<=", "(?<!"];
const REPEATS = ["", "", "", "", "", "*", "+", "?", "{2}", "{0,2}", "{2,}", "*?", "+?", "??", "{0}"];
const CHARACTERS = [..."aaaabbbcA_-1 .$&[:\n\r\v\0\béα٣😀😀🙏𝐀\u0085\u00a0\u2028\ufeff"];

const joined = (parts, separator, constraints) => fc.array(parts, constraints).map((each) => each.join(separator));

const { choice } = fc.letrec((tie) => {
  const characterClass = fc.tuple(fc.boolean(), joined(fc.constantFrom(...MEMBERS, " "), "", { maxLength: 3 }));
  const atom = fc.oneof(
    { maxDepth: 3 },
    { weight: 5, arbitrary: fc.constantFrom(...ATOMS, " ") },
    { weight: 4, arbitrary: fc.constantFrom("a", "b", "\\1") },
    { weight: 2, arbitrary: characterClass.map(([negated, members]) => `[${negated ? "^" : ""}${members}]`) },
    {
      weight: 4,
      arbitrary: fc.tuple(fc.constantFrom(...OPENINGS), tie("choice")).map((parts) => `${parts.join("")})`),
    },
  );
  const repeated = fc.tuple(atom, fc.constantFrom(...REPEATS)).map((parts) => parts.join(""));
  const term = fc.oneof(
    { weight: 6, arbitrary: repeated },
    { weight: 1, arbitrary: fc.constantFrom("^", "$", "\\b", "\\B") },
  );
  const sequence = joined(term, "", { minLength: 1, maxLength: 3 });
  return {
    choice: fc.oneof(
      sequence,
      sequence,
      sequence,
      joined(fc.oneof(sequence, fc.constant("")), "|", { minLength: 2, maxLength: 2 }),
    ),
  };
});

function isValid(source) {
  try {
    return Boolean(new RegExp(source, "u"));
  } catch {
    return false;
  }
}

/** Valid patterns of every construct, and strings of the characters that engines disagree on. */
export function randomPatterns(count, seed) {
  const sources = fc.sample(
    fc.oneof(
      choice,
      choice.map((source) => `^(?:${source})$`),
    ),
    { numRuns: count, seed },
  );
  const text = (characters) => joined(fc.constantFrom(...characters), "", { maxLength: 5 });
  const texts = fc.sample(fc.oneof(text(CHARACTERS), text("ab")), { numRuns: 120, seed });
  return { sources: [...new Set(sources.filter(isValid))], texts: [...new Set([...CHARACTERS, ...texts])] };
}
