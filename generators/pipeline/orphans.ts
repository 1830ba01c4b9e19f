import fs from "node:fs";
import path from "node:path";
import { plainText, readHeader } from "../project/header.ts";
import { listFiles } from "../project/list-files.ts";
import type { FileChange } from "../project/plan.ts";
import type { Project } from "../project/project.ts";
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
}

/** A file's own header is the only evidence, so this works in a fresh clone and never touches anything else. */
export function findLeftovers(
  { root, config }: Project,
  outputs: readonly Output[],
  isOurSchema: (path: string) => boolean,
): Leftovers {
  const leftovers: Leftovers = { orphans: [], usersFiles: [] };
  const current = new Set(outputs.map((output) => output.path.normalize("NFC")));
  for (const { target, out } of config.targets.filter(({ enabled }) => enabled)) {
    const extensions = new Set(
      outputs.filter((each) => each.config.target === target).map((each) => path.extname(each.path)),
    );
    for (const file of listFiles(root, out, (name) => extensions.size === 0 || extensions.has(path.extname(name)))) {
      if (current.has(file.normalize("NFC"))) continue;
      const before = fs.readFileSync(path.resolve(root, file));
      const header = readHeader(plainText(before));
      if (!header) leftovers.usersFiles.push({ path: file, bytes: before });
      if (header?.target !== target.name || header.schemaPath === undefined || !isOurSchema(header.schemaPath))
        continue;
      const conflict = header.isEdited ? "edited" : undefined;
      const { schemaPath } = header;
      leftovers.orphans.push({ path: file, role: "generated", before, after: undefined, conflict, schemaPath });
    }
  }
  return leftovers;
}
