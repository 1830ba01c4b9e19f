import type { Diagnostic } from "../../model/diagnostics.ts";
import type { ProjectOptions } from "../../model/run.ts";
import { CacheFile, toSection } from "../../project/cache-file.ts";
import { Observations, type SavedObservations } from "../../project/observations.ts";
import type { PackedSchemas } from "./known-schemas.ts";

/** What `generate` would report if it ran again at once. */
export interface Report {
  readonly root: string;
  readonly files: number;
  readonly diagnostics: readonly Diagnostic[];
  /** The absolute paths of the files outside the schemas folder that it would read. */
  readonly otherInputs: readonly string[];
}

export interface LastRun {
  readonly report: Report;
  readonly observations: Observations;
  /** The files whose content has changed since. All else is as the run left it. */
  readonly changed: readonly string[];
  readonly schemas: PackedSchemas;
}

/** What is remembered of the last `generate` that this installation ran in this folder, with these arguments. */
export class Memory {
  private readonly file: CacheFile;

  constructor(cwd: string, { lang, out }: ProjectOptions, named: readonly string[]) {
    this.file = new CacheFile(JSON.stringify([import.meta.filename, process.version, cwd, lang, out, named]));
  }

  recall(): LastRun | undefined {
    const [run, records, texts, namespace] = this.file.read() ?? [];
    if (!run || !records || !texts || !namespace) return undefined;
    try {
      const { report, seen }: { report: Report; seen: SavedObservations } = JSON.parse(run.toString());
      const observations = new Observations(seen);
      const changed = observations.takeChangedFiles();
      return changed && { report, observations, changed, schemas: [records, texts, namespace] };
    } catch {
      // Something can no longer be read, and a whole run will say what.
      return undefined;
    }
  }

  save(report: Report, seen: Observations, schemas: PackedSchemas): void {
    this.file.write([toSection({ report, seen }), ...schemas]);
  }
}
