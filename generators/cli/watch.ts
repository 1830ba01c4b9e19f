import path from "node:path";
import fs from "fs-extra";
import { andThen, error, failure, messageOf, type Outcome } from "../model/diagnostics.ts";
import { planGeneration } from "../pipeline/generate-command.ts";
import type { Output } from "../pipeline/graph-to-outputs.ts";
import { SourceCache } from "../pipeline/source-cache.ts";
import { openRecoveredProject, SCHEMA_FILE } from "../pipeline/workspace.ts";
import { tryStat } from "../project/disk.ts";
import { FolderWatcher } from "../project/folder-watcher.ts";
import { isFolder, listFolders } from "../project/list-files.ts";
import type { FilePlan } from "../project/plan.ts";
import { type Project, rootFor, typedPath } from "../project/project.ts";
import { EXIT } from "./exit-codes.ts";
import { finishPlan } from "./finish-plan.ts";
import type { Flags } from "./flags.ts";
import { print } from "./print.ts";
import { createProgress } from "./progress.ts";

/** Long enough for an editor to finish one save. */
const SETTLE_MS = 15;
const FULL_PASS_DELAY_MS = 400;

/**
 * Generates now and after each save. A quick pass renders only the saved schemas' own files. Then, once the saves
 * pause, a full pass finds whatever else they affect, and speaks only if there is something.
 */
export class Watch {
  private readonly named: readonly string[];
  private readonly flags: Flags;
  private readonly cache = new SourceCache();
  private readonly watcher = new FolderWatcher((file, wasFolder) => this.noteChange(file, wasFolder));
  private timer: NodeJS.Timeout | undefined;

  constructor(named: readonly string[], flags: Flags) {
    this.named = named;
    this.flags = flags;
  }

  async start(): Promise<void> {
    process.on("SIGINT", () => process.exit(EXIT.interrupted));
    await finishPlan(this.plan(), this.flags);
    this.cache.changed.clear();
    if (!this.flags.quiet && !this.flags.json) print("Watching for changes. Press Ctrl-C to stop.\n");
  }

  private noteChange(file: string, wasFolder: boolean): void {
    const name = path.basename(file);
    const isOrWasFolder = wasFolder || isFolder(file);
    const matters = isOrWasFolder || SCHEMA_FILE.test(name) || name.endsWith(".ejs") || this.cache.has(file);
    if (!matters || name.startsWith(".") || isOurOutput(file)) return;
    this.cache.invalidate(file);
    this.schedule(SETTLE_MS, () => this.quickPass());
  }

  private schedule(delay: number, pass: () => Promise<void>): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(pass, delay);
  }

  private async quickPass(): Promise<void> {
    const { changed } = this.cache;
    const planned = this.plan(({ schemaPath }) => !changed.has(schemaPath ?? ""));
    const isNews = !planned.ok || planned.value.changes.length > 0 || changed.size > 0;
    if (isNews && (await finishPlan(planned, this.flags)) !== EXIT.done) return;
    changed.clear();
    this.schedule(isNews ? FULL_PASS_DELAY_MS : 0, () => this.fullPass());
  }

  private async fullPass(): Promise<void> {
    const planned = this.plan();
    if (!planned.ok) await finishPlan(planned, this.flags);
    else if (planned.value.changes.length > 0) await finishPlan({ ...planned, diagnostics: [] }, this.flags);
  }

  private plan(isCurrent?: (output: Output) => boolean): Outcome<FilePlan> {
    try {
      const opened = openRecoveredProject(this.flags);
      // Before reading, so that no save falls between; and after, for the files that references led to.
      this.watcher.watch(this.folders(opened));
      const planned = andThen(opened, (project) => {
        const progress = createProgress(this.flags);
        return planGeneration({ ...project, read: this.cache.read }, this.named, { isCurrent, progress });
      });
      this.watcher.watch(this.folders(opened));
      return planned;
    } catch (thrown) {
      return failure(error(undefined, messageOf(thrown)));
    }
  }

  private folders(opened: Outcome<Project>): string[] {
    if (!opened.ok) return [rootFor(this.flags)];
    const { root, config } = opened.value;
    const named = this.named.map((each) => typedPath(opened.value, each));
    const trees = [config.schemas, ...(config.templates ? [config.templates] : []), ...named];
    const folders = trees.flatMap((tree) => [...foldersAbove(tree), ...listFolders(root, tree)]);
    return [root, ...folders.map((folder) => path.resolve(root, folder)), ...this.cache.files().map(path.dirname)];
  }
}

/** They are watched so that the folder is seen when it comes to be. */
function foldersAbove(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [] : [parent, ...foldersAbove(parent)];
}

/** Where a run's report is sent to a file, that must not start the next run. */
function isOurOutput(file: string): boolean {
  const stat = tryStat(file);
  const streams = [process.stdout, process.stderr].map(({ fd }) => fs.fstatSync(fd));
  return streams.some(({ dev, ino }) => dev === stat?.dev && ino === stat.ino);
}
