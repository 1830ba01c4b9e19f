import type { Outcome } from "../model/diagnostics.ts";
import { tryStat } from "../project/disk.ts";
import { readSource } from "../project/read-source.ts";
import type { SourceFile } from "../schema/text/encoding.ts";

/** Gives the same object for a file that has not changed, so that it is not parsed again either. */
export class SourceCache {
  /** The project paths of the files that were read from disk since this was last cleared. */
  readonly changed = new Set<string>();
  private readonly entries = new Map<string | number, { stamp: string; source: Outcome<SourceFile> }>();

  readonly read = (file: string | number, path: string): Outcome<SourceFile> => {
    const stat = tryStat(String(file));
    const stamp = `${stat?.ino} ${stat?.size} ${stat?.ctimeMs} ${path}`;
    const known = this.entries.get(file);
    if (known?.stamp === stamp) return known.source;
    const source = readSource(file, path);
    this.entries.set(file, { stamp, source });
    this.changed.add(path);
    return source;
  };

  /** Two saves can fall within one tick of the file system's clock. */
  invalidate(file: string): void {
    const known = this.entries.get(file);
    if (known) known.stamp = "";
  }

  has(file: string): boolean {
    return this.entries.has(file);
  }

  files(): string[] {
    return [...this.entries.keys()].map(String);
  }
}
