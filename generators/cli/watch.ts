import path from "node:path";
import fs from "fs-extra";
import { error, failure, messageOf, type Outcome } from "../model/diagnostics.ts";
import { planGenerateCommand } from "../pipeline/memory/generate.ts";
import { carryOut } from "../pipeline/plan-to-disk.ts";
import { SCHEMA_FILE } from "../pipeline/workspace.ts";
import { tryStat } from "../project/disk.ts";
import { FolderWatcher } from "../project/folder-watcher.ts";
import { isFolder, listFolders } from "../project/list-files.ts";
import type { FilePlan } from "../project/plan.ts";
import { openProject, rootFor, typedPath } from "../project/project.ts";
import { TARGETS } from "../targets/registry.ts";
import { EXIT } from "./exit-codes.ts";
import { finishPlan } from "./finish-plan.ts";
import type { Flags } from "./flags.ts";
import { print } from "./print.ts";
import { createProgress } from "./progress.ts";

/** Long enough for an editor to finish one save. */
const SETTLE_MS = 15;

/** Generates now and after each save. What `generate` remembers keeps each run to the work that is needed. */
export class Watch {
  private readonly named: readonly string[];
  private readonly flags: Flags;
  private readonly watcher = new FolderWatcher((file, wasFolder) => this.noteChange(file, wasFolder));
  /** The files outside the schemas folder that some run has read. */
  private readonly otherInputs = new Set<string>();
  /** The folders whose files are schemas or templates. */
  private inputFolders: ReadonlySet<string> = new Set();
  /** A save gets a report even if it changes nothing. */
  private owesReport = true;
  private timer: NodeJS.Timeout | undefined;

  constructor(named: readonly string[], flags: Flags) {
    this.named = named;
    this.flags = flags;
  }

  async start(): Promise<void> {
    process.on("SIGINT", () => process.exit(EXIT.interrupted));
    await this.run();
    if (!this.flags.quiet && !this.flags.json) print("Watching for changes. Press Ctrl-C to stop.\n");
  }

  private noteChange(file: string, wasFolder: boolean): void {
    const name = path.basename(file);
    const mayBeInput = SCHEMA_FILE.test(name) || name.endsWith(".ejs") || this.otherInputs.has(file);
    if (!(mayBeInput || wasFolder || isFolder(file)) || name.startsWith(".") || isOurOutput(file)) return;
    this.owesReport ||= this.otherInputs.has(file) || (mayBeInput && this.inputFolders.has(path.dirname(file)));
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.run(), SETTLE_MS);
  }

  private async run(): Promise<void> {
    const planned = await this.plan();
    const isNews = this.owesReport || !planned.ok || planned.value.changes.length > 0;
    // After a fault, the user waits to hear that it is gone.
    this.owesReport = isNews && (await finishPlan(planned, this.flags)) !== EXIT.done;
    if (!isNews) carryOut(planned, this.flags);
  }

  private async plan(): Promise<Outcome<FilePlan>> {
    try {
      // Before reading, so that no save falls between; and after, for the files that references led to.
      this.watchFolders();
      const progress = createProgress(this.flags);
      const onOtherInput = (file: string): unknown => this.otherInputs.add(file);
      const planned = await planGenerateCommand(this.flags, this.named, { progress, onOtherInput });
      this.watchFolders();
      return planned;
    } catch (thrown) {
      return failure(error(undefined, messageOf(thrown)));
    }
  }

  private watchFolders(): void {
    const opened = openProject(this.flags, TARGETS);
    if (!opened.ok) {
      this.watcher.watch([rootFor(this.flags)]);
      return;
    }
    const { root, config } = opened.value;
    const named = this.named.map((each) => typedPath(opened.value, each));
    const trees = [config.schemas, ...(config.templates ? [config.templates] : []), ...named];
    const absolute = (folders: readonly string[]): string[] => folders.map((folder) => path.resolve(root, folder));
    this.inputFolders = new Set(absolute(trees.flatMap((tree) => listFolders(root, tree))));
    const others = Array.from(this.otherInputs, (file) => path.dirname(file));
    this.watcher.watch([root, ...absolute(trees.flatMap(foldersAbove)), ...this.inputFolders, ...others]);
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
