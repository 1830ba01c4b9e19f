import fs from "node:fs";
import path from "node:path";
import type { Conflict } from "../model/run.ts";
import { hasTraceOfHeader, isPlankOutput, plainText, readHeader } from "./header.ts";
import type { FileChange } from "./plan.ts";
import { codeOf } from "./read-source.ts";

/** Nothing if there is no such file; any other failure is thrown. */
export function readIfPresent(file: string): Buffer | undefined {
  if (!fs.existsSync(file)) return undefined;
  try {
    return fs.readFileSync(file);
  } catch (thrown) {
    if (codeOf(thrown) === "ENOENT") return undefined;
    throw thrown;
  }
}

/** The change that gives a generated file this text; nothing if it has it already. */
export function compareGenerated(root: string, file: string, text: string): FileChange | undefined {
  const before = readIfPresent(path.resolve(root, file));
  const after = Buffer.from(text);
  if (!before) return { path: file, role: "generated", before, after };
  if (before.equals(after)) return undefined;
  const current = plainText(before);
  if (current === text) return undefined;
  const kept = before.includes("\r\n") ? Buffer.from(text.replaceAll("\n", "\r\n")) : after;
  return { path: file, role: "generated", before, after: kept, conflict: conflictOf(current) };
}

/** The change that gives any other file these bytes; nothing if it has them already, and a conflict if it has others. */
export function compareFile(root: string, file: string, after: Buffer): FileChange | undefined {
  const before = readIfPresent(path.resolve(root, file));
  return before?.equals(after)
    ? undefined
    : { path: file, role: "other", before, after, conflict: before && "differs" };
}

function conflictOf(current: string): Conflict | undefined {
  const header = readHeader(current);
  if (header) return header.isEdited ? "edited" : undefined;
  if (isPlankOutput(current)) return undefined;
  return hasTraceOfHeader(current) ? "edited" : "not-generated";
}
