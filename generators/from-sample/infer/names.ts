/** These say nothing alone, or are the names of system types. */
export const VAGUE_WORDS: ReadonlySet<string> = new Set(
  "data meta metadata info item result value detail type class error attribute link".split(" "),
);

export function singular(word: string): string {
  if (/(?:^|_)(?:children|people)$/.test(word)) return word.replace(/children$/, "child").replace(/people$/, "person");
  if (/(?:ss|us|is|series|news)$/.test(word)) return word;
  if (/(?:ss|x|ch|sh|tus)es$/.test(word)) return word.slice(0, -2);
  return word.replace(/(?<!mov|cook)ies$/, "y").replace(/(?<=..)s$/, "");
}
