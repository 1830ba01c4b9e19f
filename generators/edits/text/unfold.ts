import { indentAt, insertion, type Splice, startsLine } from "./lines.ts";
import type { Container } from "./splices.ts";

export function hasLineEach({ text, entries }: Container): boolean {
  return entries.length > 0 && entries.every(({ start }) => startsLine(text, start));
}

/** Gives each entry of a bracketed object or list a line of its own. One that has comments between them is let be. */
export function unfold(container: Container): Splice[] {
  const { text, style, span, entries } = container;
  const starts = [span.start + 1, ...entries.map(({ value }) => value.end)];
  const gaps = starts.map((start, index) => ({ start, end: entries[index]?.start ?? span.end - 1 }));
  const hasComments = gaps.some(({ start, end }) => /[^\s,]/.test(text.slice(start, end)));
  if (entries.length === 0 || hasLineEach(container) || hasComments) return [];
  const indent = indentAt(text, span.start);
  const breaks = gaps.map((gap, index) => {
    const comma = text.slice(gap.start, gap.end).includes(",") ? "," : "";
    return { ...gap, text: comma + style.lineEnd + indent + (index < entries.length ? style.unit : "") };
  });
  const deepened = entries
    .filter(({ start }) => indentAt(text, start) === indent)
    .flatMap(({ start, value }) =>
      Array.from(text.slice(start, value.end).matchAll(/(?<=[\r\n])(?![\r\n])/g), ({ index }) =>
        insertion(start + index, style.unit),
      ),
    );
  return [...breaks, ...deepened];
}
