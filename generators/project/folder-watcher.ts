import path from "node:path";
import fs from "fs-extra";
import { statOf } from "./list-files.ts";

type Listener = (file: string, wasFolder: boolean) => void;

/** Watches folders rather than files, since editors save by replacing a file. */
export class FolderWatcher {
  private readonly onChange: Listener;
  private watchers = new Map<string, fs.FSWatcher>();

  constructor(onChange: Listener) {
    this.onChange = onChange;
  }

  /** Replaces what is watched. Folders that do not exist are passed over. */
  watch(folders: Iterable<string>): void {
    const next = new Map<string, fs.FSWatcher>();
    // By this list, not the latest: a folder may have left that one before the news of its going arrives.
    const notify = (file: string): void => this.onChange(file, next.has(file));
    for (const folder of new Set(folders)) {
      if (!statOf(folder)?.isDirectory()) continue;
      // Always anew: a folder that was removed and made again has lost its watcher.
      const watcher = fs.watch(folder, (_, name) => notify(path.join(folder, name ?? "")));
      next.set(
        folder,
        watcher.on("error", () => notify(folder)),
      );
    }
    // Events that the old watchers hold are delivered first.
    const old = this.watchers;
    setImmediate(() => setImmediate(() => old.forEach((watcher) => void watcher.close())));
    this.watchers = next;
  }
}
