import path from "node:path";
import fs from "fs-extra";
import { type Diagnostic, error, warning } from "../model/diagnostics.ts";
import { backupPath, stagedPath } from "./journal.ts";
import { folderCheck } from "./list-files.ts";
import type { PatientDisk } from "./patient-disk.ts";
import type { FileChange } from "./plan.ts";
import { readIfPresent, reasonOf } from "./read-source.ts";

const LEFTOVER_HINT = "Every change was made. That file is not needed, so delete it when you can.";

export interface Step extends FileChange {
  /** Absolute, and past any link, so that a link stays one. */
  readonly file: string;
}

/** The stages of a write. Until the last, each can be undone. */
export class Writer {
  current: Step | undefined;
  private readonly disk: PatientDisk;
  private readonly undo: { step: Step; run: () => void }[] = [];
  private readonly leftovers: { step: Step; file: string }[] = [];
  private readonly folders = new Set<string>();

  constructor(disk: PatientDisk) {
    this.disk = disk;
  }

  /** A file must still be as the plan found it, unless another run has just made the same change. */
  verify(steps: readonly Step[]): { pending: Step[]; outdated: Diagnostic[] } {
    const deleted = new Set(steps.filter(({ after }) => !after).map(({ file }) => file.toLowerCase()));
    const hasFolder = folderCheck(".");
    const outdated: Diagnostic[] = [];
    const pending = steps.filter((step) => {
      this.current = step;
      const now = hasFolder(step.file) ? this.disk.retry(() => readIfPresent(step.file)) : undefined;
      if (isSame(now, step.before) || (!step.before && deleted.has(step.file.toLowerCase()))) return true;
      if (!isSame(now, step.after)) {
        outdated.push(
          error(step.path, "the file changed on disk meanwhile, so nothing was written", "Run the command again."),
        );
      }
      return false;
    });
    return { pending, outdated };
  }

  /** Puts the new content beside the file. For a deletion, an empty file there shows that the folder can be changed. */
  stage(step: Step): void {
    this.current = step;
    const staged = stagedPath(step.file);
    this.makeFolder(step, path.dirname(step.file));
    if (step.before) fs.accessSync(step.file, fs.constants.W_OK);
    this.undo.push({ step, run: () => this.disk.remove(staged) });
    // Only schemas are worth the wait for the disk: the rest can be generated again.
    fs.writeFileSync(staged, step.after ?? "", { flush: step.role === "schema" });
    if (step.before) fs.chmodSync(staged, fs.statSync(step.file).mode);
    if (!step.after) this.leftovers.push({ step, file: staged });
  }

  swap(step: Step): void {
    this.current = step;
    const { file, before, after } = step;
    if (before) {
      const backup = backupPath(file);
      if (!after || !tryLink(file, backup)) this.disk.rename(file, backup);
      this.leftovers.push({ step, file: backup });
      this.undo.push({ step, run: () => this.restore(backup, file) });
    }
    if (after) this.disk.rename(stagedPath(file), file);
    if (!before) this.undo.push({ step, run: () => this.disk.remove(file) });
  }

  /** Every change has been made by now, so what cannot be cleared away is only a warning. */
  discardBackups(): Diagnostic[] {
    return this.leftovers.flatMap(({ step, file }) =>
      attempt(
        () => this.disk.remove(file),
        (reason) =>
          warning(step.path, `cannot remove ${path.basename(file)}, which is beside it: ${reason}`, LEFTOVER_HINT),
      ),
    );
  }

  rollBack(): Diagnostic[] {
    return this.undo
      .reverse()
      .flatMap(({ step, run }) =>
        attempt(run, (reason) => error(step.path, `cannot put it back as it was: ${reason}`)),
      );
  }

  private makeFolder(step: Step, folder: string): void {
    if (this.folders.has(folder)) return;
    if (!fs.pathExistsSync(folder)) {
      this.makeFolder(step, path.dirname(folder));
      fs.ensureDirSync(folder);
      this.undo.push({ step, run: () => fs.rmdirSync(folder) });
    }
    this.folders.add(folder);
  }

  private restore(backup: string, file: string): void {
    // Where the file was too busy to be replaced, both are still names of the old one.
    const isUntouched = isSame(readIfPresent(file), readIfPresent(backup));
    if (!isUntouched) this.disk.rename(backup, file);
    this.disk.remove(backup);
  }
}

export function attempt(work: () => void, explain: (reason: string) => Diagnostic): Diagnostic[] {
  try {
    work();
    return [];
  } catch (thrown) {
    return [explain(reasonOf(thrown))];
  }
}

function isSame(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}

/** A second name keeps the old content with no moment in which the file is missing. Not every disk has links. */
function tryLink(file: string, backup: string): boolean {
  try {
    fs.linkSync(file, backup);
    return true;
  } catch {
    return false;
  }
}
