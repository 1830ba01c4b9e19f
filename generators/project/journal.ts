import path from "node:path";
import fs from "fs-extra";
import { fitName, SYSTEM_NAME_LIMIT } from "../targets/common/file-names.ts";
import { tryStat } from "./disk.ts";
import { checksumOf } from "./header.ts";
import { PatientDisk } from "./patient-disk.ts";
import { codeOf, pause, readIfPresent } from "./read-source.ts";

/**
 * The journal exists only while a run writes. It keeps other runs out, and tells the next run what a killed one was
 * doing. Its lines are the process id, the entries, and a mark that is added once every new file is staged.
 */
export const JOURNAL_FILE = ".modelwright-journal";
const COMMIT_MARK = "commit";
const WAIT_MS = 30_000;
/** No write takes this long, so an older journal's process id has been reused. */
const STALE_MS = 300_000;

export interface JournalEntry {
  /** From the root. */
  readonly path: string;
  /** The checksum of what the file held; null if there was none. */
  readonly before: string | null;
  readonly deletes: boolean;
  /** The first release had none. */
  readonly tag?: string;
}

/** In the names of this run's hidden files, since a project with a journal of its own may share the folder. */
export const RUN_TAG = `.${process.pid}`;

export function stagedPath(file: string, tag = RUN_TAG): string {
  return hidden(file, `${tag}.mw-new`);
}

export function backupPath(file: string, tag = RUN_TAG): string {
  return hidden(file, `${tag}.mw-old`);
}

/** A file's name may leave no room for the ending. */
function hidden(file: string, ending: string): string {
  const start = file.lastIndexOf(path.sep) + 1;
  const name = fitName(file.slice(start), SYSTEM_NAME_LIMIT - ".".length - ending.length);
  return `${file.slice(0, start)}.${name}${ending}`;
}

export class Journal {
  private readonly file: string | undefined;
  private readonly disk: PatientDisk;

  /** Waits for any other run. Where the root is read-only though the output is not, there is no journal. */
  constructor(root: string, entries: readonly JournalEntry[], disk: PatientDisk) {
    this.disk = disk;
    const file = path.join(root, JOURNAL_FILE);
    for (;;) {
      recover(root);
      try {
        fs.writeFileSync(file, `${process.pid}\n${JSON.stringify(entries)}\n`, { flag: "wx" });
        this.file = file;
        return;
      } catch (thrown) {
        const code = codeOf(thrown) ?? "";
        if (["EACCES", "EPERM", "EROFS"].includes(code)) return;
        if (code === "EEXIST") continue;
        disk.remove(file);
        throw thrown;
      }
    }
  }

  commit(): void {
    const { file } = this;
    if (file) this.disk.retry(() => fs.appendFileSync(file, COMMIT_MARK));
  }

  close(): void {
    if (this.file) this.disk.remove(this.file);
  }
}

/** Finishes a killed run's write if all was staged, and otherwise clears it away. Says whether there was one. */
export function recover(root: string): boolean {
  const file = path.join(root, JOURNAL_FILE);
  const lines = abandonedJournal(file);
  if (!lines) return false;
  const disk = new PatientDisk();
  for (const entry of parseEntries(lines[1])) {
    const target = path.resolve(root, entry.path);
    const staged = stagedPath(target, entry.tag ?? "");
    if (lines[2] === COMMIT_MARK && isUnfinished(entry, target, staged)) {
      if (entry.deletes) disk.remove(target);
      else disk.rename(staged, target);
    }
    disk.remove(staged);
    disk.remove(backupPath(target, entry.tag ?? ""));
  }
  disk.remove(file);
  return true;
}

function abandonedJournal(file: string): string[] | undefined {
  const deadline = Date.now() + WAIT_MS;
  for (;;) {
    const lines = readIfPresent(file)?.toString().split("\n");
    if (!lines) return undefined;
    const age = Date.now() - (tryStat(file)?.mtimeMs ?? Date.now());
    // An empty journal may be one that its run is still writing.
    const isHeld = lines[0] === "" ? age < 1000 : age < STALE_MS && isRunning(Number(lines[0]));
    if (!isHeld) return lines;
    if (Date.now() > deadline) throw new Error(`another run (process ${lines[0]}) is still writing`);
    pause();
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (thrown) {
    return codeOf(thrown) === "EPERM";
  }
}

function parseEntries(line: string | undefined): JournalEntry[] {
  try {
    return (JSON.parse(line ?? "") as JournalEntry[]).filter((entry) => typeof entry.path === "string");
  } catch {
    // The run died while writing the journal, so it had staged nothing.
    return [];
  }
}

/** A file that someone has changed since the crash is left as they have it. */
function isUnfinished({ before }: JournalEntry, target: string, staged: string): boolean {
  const current = readIfPresent(target);
  return (!current || checksumOf(current) === before) && fs.pathExistsSync(staged);
}
