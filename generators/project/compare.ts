import type { Conflict } from "../model/run.ts";
import { hasTraceOfHeader, isPlankOutput, plainText, readHeader } from "./header.ts";
import type { Ownership } from "./ownership.ts";
import { absolutePath } from "./paths.ts";
import type { FileChange } from "./plan.ts";
import { readIfPresent } from "./read-source.ts";

/** The change that gives a generated file these bytes; nothing if it has them already. */
export function compareGenerated(
  root: string,
  file: string,
  after: Buffer,
  ownership?: Ownership,
): FileChange | undefined {
  const before = readIfPresent(absolutePath(root, file));
  if (!before) return { path: file, role: "generated", before, after };
  if (before.equals(after)) return undefined;
  const [current, text] = [plainText(before), after.toString()];
  if (current === text) return undefined;
  const kept = before.includes("\r\n") ? Buffer.from(text.replaceAll("\n", "\r\n")) : after;
  const change = { path: file, role: "generated", before, after: kept } as const;
  const header = readHeader(current);
  if (!header) return { ...change, conflict: conflictWithoutHeader(current) };
  // A merge that was settled by hand leaves the right code under a wrong checksum.
  const isRightCode = header.content === readHeader(text)?.content;
  const holder = ownership?.holderOf(file, header);
  if (holder === undefined) return { ...change, conflict: header.isEdited && !isRightCode ? "edited" : undefined };
  return isRightCode && !header.hasMergeMarkers ? undefined : { ...change, conflict: "other-project" };
}

/** The change that gives any other file these bytes; nothing if it has them already, and a conflict if it has others. */
export function compareFile(root: string, file: string, after: Buffer): FileChange | undefined {
  const before = readIfPresent(absolutePath(root, file));
  return before?.equals(after)
    ? undefined
    : { path: file, role: "other", before, after, conflict: before && "differs" };
}

function conflictWithoutHeader(current: string): Conflict | undefined {
  if (isPlankOutput(current)) return undefined;
  return hasTraceOfHeader(current) ? "edited" : "not-generated";
}
