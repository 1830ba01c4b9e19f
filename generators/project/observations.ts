import path from "node:path";
import { entriesIn, type Kind, kindOf, resolveLinks, tryStat } from "./disk.ts";
import { confirm, type Stamp, stampOf } from "./stamps.ts";

export interface SavedObservations {
  readonly kinds: readonly [string, Kind][];
  readonly links: readonly [string, string][];
  readonly folders: readonly [string, [string, Kind][]][];
  readonly contents: readonly [string, Stamp][];
}

let current: Observations | undefined;

/** Those of the run that is being recorded, if one is. Whatever reads the disk adds what it saw. */
export function recording(): Observations | undefined {
  return current;
}

/** Keeps the first sight, so that a change in the middle of a run is seen by the next. */
class Sightings<T> extends Map<string, T> {
  add(file: string, seen: T): void {
    if (!this.has(file)) this.set(file, seen);
  }
}

/** All that a run saw of the disk, by absolute path. While all of it holds, the run would end as it did. */
export class Observations {
  readonly kinds: Sightings<Kind>;
  readonly links: Sightings<string>;
  readonly folders: Sightings<Map<string, Kind>>;
  readonly contents: Sightings<Stamp>;
  /** The files whose text went into the result, as opposed to being compared with it. */
  readonly inputs = new Set<string>();
  isRepeatable = true;
  /** A stamp has become cheaper to confirm. */
  isWorthSaving = false;

  constructor(saved?: SavedObservations) {
    this.kinds = new Sightings(saved?.kinds);
    this.links = new Sightings(saved?.links);
    this.folders = new Sightings(saved?.folders.map(([folder, entries]) => [folder, new Map(entries)]));
    this.contents = new Sightings(saved?.contents);
  }

  /** `work` must be synchronous. */
  record<T>(work: () => T): T {
    const outer = current;
    current = this;
    try {
      return work();
    } finally {
      current = outer;
    }
  }

  /** For a run that has depended on something which these cannot show. */
  giveUp(): void {
    this.isRepeatable = false;
  }

  /** The files whose content has changed, which are forgotten. Nothing if anything else has changed. */
  takeChangedFiles(): string[] | undefined {
    for (const [file, kind] of this.kinds) if (kindOf(tryStat(file)) !== kind) return undefined;
    for (const [file, real] of this.links) if (resolveLinks(file) !== real) return undefined;
    for (const [folder, entries] of this.folders) if (!isSame(entriesIn(folder), entries)) return undefined;
    const now = Date.now();
    const changed: string[] = [];
    this.contents.forEach((stamp, file) => {
      const confirmed = confirm(file, stamp, now);
      if (!confirmed) changed.push(file);
      else if (confirmed !== stamp) this.contents.set(file, confirmed);
      this.isWorthSaving ||= confirmed !== stamp;
    });
    for (const file of changed) this.contents.delete(file);
    return changed;
  }

  /** Takes in the run's own change to a file, made no earlier than `startedAt`. */
  applyWrite(file: string, bytes: Buffer, startedAt: number): void {
    if (this.inputs.has(file)) this.giveUp();
    const now = Date.now();
    this.contents.set(file, stampOf(tryStat(file), bytes, now, startedAt));
    this.applyEntry(file, "file");
  }

  /** Folders are not listed again, since that would also take in what others have added meanwhile. */
  private applyEntry(file: string, kind: Kind): void {
    const folder = path.dirname(file);
    if (folder !== file && !this.folders.has(folder)) this.applyEntry(folder, "folder");
    const siblings = this.folders.get(folder);
    const name = path.basename(file);
    const isNew = this.kinds.get(file) === "none" || siblings?.has(name) === false;
    if (!isNew) return;
    siblings?.set(name, kind);
    if (this.kinds.has(file)) this.kinds.set(file, kind);
    if (kind === "folder") this.folders.set(file, new Map());
  }

  toJSON(): SavedObservations {
    const folders = Array.from(this.folders, ([folder, entries]): [string, [string, Kind][]] => [folder, [...entries]]);
    return { kinds: [...this.kinds], links: [...this.links], folders, contents: [...this.contents] };
  }
}

function isSame(a: ReadonlyMap<string, Kind>, b: ReadonlyMap<string, Kind>): boolean {
  for (const [name, kind] of a) if (b.get(name) !== kind) return false;
  return a.size === b.size;
}
