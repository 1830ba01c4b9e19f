import path from "node:path";
import { type Diagnostic, identityOf } from "../model/diagnostics.ts";
import { print } from "./print.ts";
import { sumUp } from "./sum-up.ts";
import { type Colors, colorsFor, printable } from "./terminal.ts";

const EXCERPT_WIDTH = 120;

export interface DiagnosticOptions {
  /** Shows only errors. */
  readonly quiet?: boolean | undefined;
  /** Lists every warning, where many of one kind would be summed up. */
  readonly allWarnings?: boolean | undefined;
  /** The folder that the diagnostics' paths start from. */
  readonly root?: string | undefined;
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], options: DiagnosticOptions = {}): void {
  const { quiet, allWarnings, root } = options;
  const colors = colorsFor("stderr");
  const wanted = diagnostics.filter(({ severity }) => !quiet || severity === "error");
  const distinct = [...new Map(wanted.map((each) => [identityOf(each), each])).values()];
  const texts = (allWarnings ? distinct : sumUp(distinct)).map((each) =>
    formatDiagnostic({ ...each, path: each.path && linkable(each.path, root) }, colors),
  );
  if (texts.length > 0) print(texts.join(""), "stderr");
}

/** Xcode links only absolute paths, and an editor's terminal those from where the command runs. */
function linkable(file: string, root: string | undefined): string {
  if (root === undefined || file.startsWith("<")) return file;
  const absolute = path.resolve(root, file);
  if (process.env.XCODE_VERSION_ACTUAL) return absolute;
  const isBelowRoot = !path.relative(root, process.cwd()).startsWith("..");
  return isBelowRoot ? path.relative(process.cwd(), absolute) || "." : file;
}

export function formatDiagnostic(diagnostic: Diagnostic, colors: Colors): string {
  const { severity, message, hint, line, column, excerpt, excerptColumn = 1 } = diagnostic;
  const paint = { error: colors.red, warning: colors.yellow, note: colors.cyan }[severity];
  const where = [diagnostic.path ?? "modelwright", line, column].filter((part) => part !== undefined).join(":");
  const lines = [`${colors.bold(`${printable(where)}:`)} ${paint(`${severity}:`)} ${printable(message)}`];
  if (excerpt && column) {
    const before = column - excerptColumn;
    const start = Math.max(0, before + 1 - EXCERPT_WIDTH + 40);
    const shown = printable(excerpt.slice(start, start + EXCERPT_WIDTH));
    const indent = shown.slice(0, before - start).replace(/[^\t]/g, " ");
    lines.push(`  ${shown}`, `  ${indent}${paint("^")}`);
  }
  if (hint) lines.push(`  ${colors.dim("hint:")} ${printable(hint)}`);
  return `${lines.join("\n")}\n`;
}
