import type picocolors from "picocolors";
import type { Diagnostic } from "../model/diagnostics.ts";
import { upperFirst } from "../model/words.ts";
import type { FileChange, FilePlan } from "../project/plan.ts";

/** A renamed file has the path that it had before. */
export type ShownChange = FileChange & { readonly oldPath?: string };

/** How the prompts show things. The command layer provides it. */
export interface Screen {
  readonly colors: ReturnType<typeof picocolors.createColors>;
  readonly width: number;
  print(text: string): void;
  /** Users' text, on one line and harmless to the terminal. */
  clean(text: string): string;
  report(diagnostics: readonly Diagnostic[]): void;
  showDiff(change: ShownChange): Promise<void>;
  showFiles(plan: FilePlan): void;
}

export function fit(text: string, width: number): string {
  return text.length <= width ? text : `${text.slice(0, Math.max(0, width - 1))}…`;
}

export type Tone = "cyan" | "yellow" | "red" | "dim";

/** Indented lines that break between words. */
export function wrapped({ clean, colors, width }: Screen, text: string, tone: Tone): string {
  const lines = clean(text).match(new RegExp(`\\S.{0,${Math.max(20, width - 4)}}(?=\\s|$)|\\S+`, "g")) ?? [];
  return lines.map((line) => `  ${colors[tone](line)}\n`).join("");
}

/** A message starts in lower case, and may start with a name, which must keep its spelling. */
export function sentenceOf({ message, hint }: Pick<Diagnostic, "message" | "hint">): string {
  const isPlainStart = /^(?:the|an?|two|invalid|unknown|no|several|cannot|only|expected|unexpected)\b/.test(message);
  return `${isPlainStart ? upperFirst(message) : message}.${hint ? ` ${hint}` : ""}`;
}
