import path from "node:path";
import { type Diagnostic, warning } from "../model/diagnostics.ts";
import { plainText, readHeader } from "../project/header.ts";
import { listFiles } from "../project/list-files.ts";
import type { Ownership } from "../project/ownership.ts";
import type { FileChange } from "../project/plan.ts";
import type { Project } from "../project/project.ts";
import { readIfPresent } from "../project/read-source.ts";
import type { Output } from "./graph-to-outputs.ts";

/** A file in an output folder that no output accounts for. */
export interface Stray {
  readonly path: string;
  readonly bytes: Buffer;
}

export interface Leftovers {
  /** Deletions of what these targets once generated from the project's schemas, and no longer do. */
  readonly orphans: (FileChange & { readonly schemaPath: string })[];
  /** The files that have no header of ours. */
  readonly usersFiles: Stray[];
  /** Of the files that are kept only because they may be another project's. */
  readonly doubts: Diagnostic[];
}

/** A file's own header says that it is ours, so this works in a fresh clone and never touches anything else. */
export function findLeftovers(
  { root, config }: Project,
  outputs: readonly Output[],
  isOurSchema: (path: string) => boolean,
  ownership: Ownership,
): Leftovers {
  const leftovers: Leftovers = { orphans: [], usersFiles: [], doubts: [] };
  const current = new Set(outputs.map((output) => output.path.normalize("NFC")));
  for (const { target, out } of config.targets.filter(({ enabled }) => enabled)) {
    const extensions = new Set(
      outputs.filter((each) => each.config.target === target).map((each) => path.extname(each.path)),
    );
    const unused: string[] = [];
    let isShared = false;
    for (const file of listFiles(root, out, (name) => extensions.size === 0 || extensions.has(path.extname(name)))) {
      if (current.has(file.normalize("NFC"))) continue;
      const before = readIfPresent(path.resolve(root, file));
      if (!before) continue;
      const header = readHeader(plainText(before));
      if (!header) leftovers.usersFiles.push({ path: file, bytes: before });
      if (header?.target !== target.name) continue;
      if (header.schemaPath === undefined) {
        unused.push(file);
        continue;
      }
      const isOurs = isOurSchema(header.schemaPath);
      const rival = isOurs ? ownership.rivalFor(file, header) : undefined;
      if (rival && !rival.isCertain) leftovers.doubts.push(doubtAbout(file, rival.project));
      isShared ||= !isOurs || rival !== undefined;
      if (!isOurs || rival) continue;
      const conflict = header.isEdited ? "edited" : undefined;
      const { schemaPath } = header;
      leftovers.orphans.push({ path: file, role: "generated", before, after: undefined, conflict, schemaPath });
    }
    const hasModels = outputs.some((each) => each.config.target === target && each.schemaPath !== undefined);
    if (hasModels && !isShared) leftovers.doubts.push(...unused.map(unusedRuntime));
  }
  return leftovers;
}

/** A runtime file names no schema and no project, so nothing proves that it is this project's to delete. */
function unusedRuntime(file: string): Diagnostic {
  return warning(file, "this project no longer generates this file", "Delete it, unless another project uses it.");
}

function doubtAbout(file: string, rival: string): Diagnostic {
  const hint = `If it is that project's, run "modelwright generate" there, which marks it so. If not, delete it.`;
  return warning(file, `this project does not generate this file, but ${rival} may, so it is kept`, hint);
}
