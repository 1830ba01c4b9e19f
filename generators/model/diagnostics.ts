/** A file's decoded text. `path` is relative to the project's root, with forward slashes. */
export interface SourceText {
  readonly path: string;
  readonly text: string;
}

export interface Place {
  readonly source: SourceText;
  readonly offset: number;
}

export type Severity = "error" | "warning" | "note";

export interface Diagnostic {
  readonly severity: Severity;
  readonly message: string;
  readonly hint?: string;
  readonly path?: string;
  /** Counted from 1, as is `column`. */
  readonly line?: number;
  readonly column?: number;
  /** The text of the offending line; of a very long one, the part around `column`. */
  readonly excerpt?: string;
  /** The column at which such a part starts. */
  readonly excerptColumn?: number;
}

/** A place in a file, a whole file's path, or nowhere in particular. */
export type Where = Place | string | undefined;

/** A value and the warnings met on the way to it, or the errors that prevented it. */
export type Outcome<T> =
  | { readonly ok: true; readonly value: T; readonly diagnostics: readonly Diagnostic[] }
  | { readonly ok: false; readonly diagnostics: readonly Diagnostic[] };

export function error(where: Where, message: string, hint?: string): Diagnostic {
  return diagnostic("error", where, message, hint);
}

export function warning(where: Where, message: string, hint?: string): Diagnostic {
  return diagnostic("warning", where, message, hint);
}

export function note(where: Where, message: string, hint?: string): Diagnostic {
  return diagnostic("note", where, message, hint);
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

/** The same for two diagnostics that say the same of one place. */
export function identityOf({ path, line, column, message, hint }: Diagnostic): string {
  return [path, line, column, message, hint].join(":");
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(isError);
}

/** Succeeds with `value` unless one of the diagnostics is an error. */
export function outcome<T>(value: T, diagnostics: readonly Diagnostic[] = []): Outcome<T> {
  return hasErrors(diagnostics) ? { ok: false, diagnostics } : { ok: true, value, diagnostics };
}

export function failure(...diagnostics: readonly Diagnostic[]): Outcome<never> {
  return { ok: false, diagnostics };
}

/** Runs the next step only after a success, and keeps the diagnostics of both. */
export function andThen<T, U>(first: Outcome<T>, next: (value: T) => Outcome<U>): Outcome<U> {
  if (!first.ok) return first;
  const second = next(first.value);
  return { ...second, diagnostics: [...first.diagnostics, ...second.diagnostics] };
}

/** All the values, or all the errors. */
export function collect<T>(outcomes: readonly Outcome<T>[]): Outcome<T[]> {
  const values = outcomes.flatMap((each) => (each.ok ? [each.value] : []));
  return outcome(
    values,
    outcomes.flatMap(({ diagnostics }) => diagnostics),
  );
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

function diagnostic(severity: Severity, where: Where, message: string, hint: string | undefined): Diagnostic {
  const location = typeof where === "string" ? { path: where } : where && locate(where);
  return { severity, message, ...(hint === undefined ? {} : { hint }), ...location };
}

const lineStartsBySource = new WeakMap<SourceText, number[]>();
/** A minified file is one line of megabytes, which each of its diagnostics would otherwise repeat. */
const LONGEST_EXCERPT = 1000;

function lineStartsOf(source: SourceText): number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(source.text); ) starts.push(lineEnd.lastIndex);
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

type Location = Required<Pick<Diagnostic, "path" | "line" | "column" | "excerpt">> & Pick<Diagnostic, "excerptColumn">;

export function locate({ source, offset }: Place): Location {
  const starts = lineStartsOf(source);
  let index = 0;
  for (let step = 2 ** Math.floor(Math.log2(starts.length)); step >= 1; step /= 2) {
    if ((starts[index + step] ?? Number.POSITIVE_INFINITY) <= offset) index += step;
  }
  const [start = 0, end = source.text.length] = [starts[index], starts[index + 1]];
  const from = end - start > LONGEST_EXCERPT ? Math.max(start, offset - LONGEST_EXCERPT / 2) : start;
  const excerpt = source.text.slice(from, Math.min(end, from + LONGEST_EXCERPT)).trimEnd();
  const location = { path: source.path, line: index + 1, column: offset - start + 1, excerpt };
  return from === start ? location : { ...location, excerptColumn: from - start + 1 };
}
