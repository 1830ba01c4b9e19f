import path from "node:path";
import type { Schemas } from "../../edits/schema/schema-set.ts";
import { andThen, type Outcome } from "../../model/diagnostics.ts";
import { tryStat } from "../../project/disk.ts";
import { JOURNAL_FILE } from "../../project/journal.ts";
import { Observations } from "../../project/observations.ts";
import { absolutePath, packagePath } from "../../project/paths.ts";
import type { FilePlan } from "../../project/plan.ts";
import { openProject } from "../../project/project.ts";
import { readIfPresent } from "../../project/read-source.ts";
import type { GraphReading } from "../../schema/build-graph.ts";
import { TARGETS } from "../../targets/registry.ts";
import type { Namespace } from "../../targets/target.ts";
import { planGeneration } from "../generate-command.ts";
import { recoverProject, SCHEMA_FILE, type WorkspaceOptions } from "../workspace.ts";
import type { Listeners } from "./generate.ts";
import { type PackedSchemas, packSchemas } from "./known-schemas.ts";
import type { LastRun, Memory } from "./last-run.ts";
import { packNamespace } from "./namespace.ts";
import { recordSchemas } from "./schema-records.ts";
import { planSmallEdit } from "./small-edit.ts";

interface Context extends Listeners {
  /** None for a run that must trust nothing. */
  readonly memory: Memory | undefined;
  readonly last: LastRun | undefined;
}

/** Plans a run while recording what it sees of the disk. The plan saves that once it has been written. */
export function planAndRemember(
  options: WorkspaceOptions,
  named: readonly string[],
  { memory, last, progress, onOtherInput }: Context,
): Outcome<FilePlan> {
  const seen = new Observations();
  const opened = seen.record(() => openProject(options, TARGETS));
  const recovered = andThen(opened, (project) => recoverProject(project, options));
  const isCalm = recovered.diagnostics.length === opened.diagnostics.length;
  if (!recovered.ok) return recovered;
  const project = recovered.value;
  if (!memory) return andThen(recovered, () => planGeneration(project, named, { progress }));
  const small = isCalm ? last?.observations.record(() => planSmallEdit(project, last)) : undefined;
  if (last && small)
    return remembering(small.planned, memory, last.observations, small.schemas, last.report.otherInputs);

  let schemas = packSchemas({}, [], Buffer.alloc(0));
  const planned = seen.record(() => {
    observeOwnBuild(seen);
    seen.kinds.add(path.join(project.root, JOURNAL_FILE), "none");
    const onRead = (read: Schemas, reading: GraphReading, namespace: Namespace): void => {
      schemas = packSchemas(recordSchemas(read, reading), read.values(), packNamespace(namespace));
    };
    return andThen(recovered, () => planGeneration(project, named, { progress, onRead }));
  });
  const folder = path.resolve(project.root, project.config.schemas) + path.sep;
  const otherInputs = [...seen.inputs].filter((file) => !file.startsWith(folder));
  for (const file of otherInputs) onOtherInput?.(file);
  return isCalm ? remembering(planned, memory, seen, schemas, otherInputs) : planned;
}

/** It is an input like any other, except that it was read when the process began. */
function observeOwnBuild(seen: Observations): void {
  const startedAt = Date.now() - process.uptime() * 1000;
  for (const file of [import.meta.filename, packagePath("package.json")]) {
    readIfPresent(file);
    if ((tryStat(file)?.ctimeMs ?? startedAt) > startedAt) seen.giveUp();
  }
}

function remembering(
  planned: Outcome<FilePlan>,
  memory: Memory,
  seen: Observations,
  schemas: PackedSchemas,
  otherInputs: readonly string[],
): Outcome<FilePlan> {
  if (!planned.ok) return planned;
  const { root, changes, unchanged } = planned.value;
  // After any of these, the next run has something else to report.
  if (changes.some(({ path: file, after, conflict }) => !after || conflict || SCHEMA_FILE.test(file))) return planned;
  const report = { root, files: unchanged + changes.length, diagnostics: planned.diagnostics, otherInputs };
  const onWritten: FilePlan["onWritten"] = (made, startedAt) => {
    for (const { path: file, after } of made) if (after) seen.applyWrite(absolutePath(root, file), after, startedAt);
    if (seen.isRepeatable) memory.save(report, seen, schemas);
  };
  return { ...planned, value: { ...planned.value, onWritten } };
}
