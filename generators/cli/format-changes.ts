import { type Change, isBreaking, listed } from "../edits/compare/change.ts";
import { type Colors, plural, printable } from "./terminal.ts";

/** The changes under their files, and a line that sums them up. */
export function formatChanges(changes: readonly Change[], colors: Colors): string {
  if (changes.length === 0) return "No changes.\n";
  const lines = new Map<string, string[]>();
  for (const change of changes) {
    const { path, breaks, affects, remark } = change;
    const mark = isBreaking(change) ? colors.red("breaking") : colors.green("safe    ");
    const others = isBreaking(change) && affects.length > 1 ? ` It affects ${listed(affects)}.` : "";
    const detail = isBreaking(change) ? `Breaks ${listed(breaks)}.${others}` : remark;
    const own = lines.get(path) ?? [colors.bold(oneLine(path))];
    own.push(
      `  ${mark}  ${oneLine(change.message)}`,
      ...(detail ? [`            ${colors.dim(oneLine(detail))}`] : []),
    );
    lines.set(path, own);
  }
  const breaking = changes.filter(isBreaking).length;
  const summary = `${plural(changes.length, "change")}, ${breaking === 0 ? "none" : breaking} breaking.`;
  return `${[...lines.values()].flat().join("\n")}\n\n${summary}\n`;
}

export function oneLine(text: string): string {
  return printable(text.replace(/\r?\n/g, "\\n"));
}
