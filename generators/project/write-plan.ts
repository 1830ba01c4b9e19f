import path from "node:path";
import fs from "fs-extra";
import { type Diagnostic, error, type Outcome, outcome, warning } from "../model/diagnostics.ts";
import { checksumOf } from "./header.ts";
import { JOURNAL_FILE, Journal, type JournalEntry, RUN_TAG } from "./journal.ts";
import { absolutePath } from "./paths.ts";
import { PatientDisk } from "./patient-disk.ts";
import type { FileChange, FilePlan } from "./plan.ts";
import { reasonOf } from "./read-source.ts";
import { attempt, type Step, Writer } from "./writer.ts";

export type Progress = (activity: string, done: number, total: number) => void;

/** Writes every change or none. Conflicts are the caller's to settle first. */
export function writePlan({ root, changes, onWritten }: FilePlan, progress?: Progress): Outcome<undefined> {
  if (changes.length === 0) {
    onWritten?.([], Date.now());
    return outcome(undefined);
  }
  // Deletions go first: where case is ignored, a new name may be the old one.
  const steps = changes.map((change) => stepFor(root, change)).sort((a, b) => Number(!!a.after) - Number(!!b.after));
  const disk = new PatientDisk();
  const writer = new Writer(disk);
  const diagnostics: Diagnostic[] = [];
  let journal: Journal | undefined;
  let made: { steps: Step[]; startedAt: number } | undefined;
  try {
    journal = new Journal(
      root,
      steps.map((step) => entryFor(root, step)),
      disk,
    );
    const { pending, outdated } = writer.verify(steps);
    diagnostics.push(...outdated);
    if (outdated.length === 0) {
      pending.forEach((step, index) => {
        writer.stage(step);
        progress?.("Writing", index + 1, pending.length);
      });
      journal.commit();
      const startedAt = Date.now();
      for (const step of pending) writer.swap(step);
      made = { steps: pending, startedAt };
    }
  } catch (thrown) {
    const stuck = writer.rollBack();
    const hint = stuck.length === 0 ? "Nothing was changed." : undefined;
    diagnostics.push(
      error(writer.current?.path ?? JOURNAL_FILE, `cannot write it: ${reasonOf(thrown)}`, hint),
      ...stuck,
    );
  }
  if (made) diagnostics.push(...writer.discardBackups());
  const explain = (reason: string): Diagnostic =>
    warning(JOURNAL_FILE, `cannot remove it: ${reason}`, "The next run will.");
  diagnostics.push(...attempt(() => journal?.close(), explain));
  if (made) onWritten?.(made.steps, made.startedAt);
  return outcome(undefined, diagnostics);
}

function stepFor(root: string, change: FileChange): Step {
  const file = absolutePath(root, change.path);
  const isLink = change.before && change.after && fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return { file: isLink && fs.pathExistsSync(file) ? fs.realpathSync(file) : file, ...change };
}

function entryFor(root: string, { file, before, after }: Step): JournalEntry {
  const relative = file.startsWith(root + path.sep) ? file.slice(root.length + 1) : path.relative(root, file);
  return { path: relative, before: before ? checksumOf(before) : null, deletes: !after, tag: RUN_TAG };
}
