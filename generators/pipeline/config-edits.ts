import path from "node:path";
import { Spot } from "../edits/text/spot.ts";
import { andThen, error, failure, type Outcome, outcome } from "../model/diagnostics.ts";
import { CONFIG_FILE, readConfig } from "../project/config.ts";
import { statOf } from "../project/list-files.ts";
import type { FileChange } from "../project/plan.ts";
import type { Project } from "../project/project.ts";
import { readSource } from "../project/read-source.ts";
import { decodeSource, encodeSource, type SourceFile, UTF_8 } from "../schema/text/encoding.ts";
import { membersOf } from "../schema/text/json-node.ts";
import { parseSource } from "../schema/text/parse.ts";
import { TARGETS } from "../targets/registry.ts";

/** Edits a JSON file and keeps the rest of its text. If there is none, it starts as `initial`. */
export function changeJsonFile(
  root: string,
  file: string,
  initial: object,
  edit: (top: Spot) => void,
): Outcome<FileChange[]> {
  const absolute = path.join(root, file);
  const exists = statOf(absolute) !== undefined;
  const fresh: SourceFile = { path: file, text: `${JSON.stringify(initial, null, 2)}\n`, encoding: UTF_8 };
  return andThen(exists ? readSource(absolute, file) : outcome(fresh), (original) =>
    andThen(parseSource(original), (node) => {
      if (!membersOf(node)) return failure(error(node, "the file must hold an object"));
      let current = original;
      const put = (edited: SourceFile): void => {
        current = edited;
      };
      edit(new Spot({ get: () => current, put }, file));
      if (exists && current.text === original.text) return outcome([]);
      const before = exists ? encodeSource(original) : undefined;
      return outcome<FileChange[]>([{ path: file, role: "other", before, after: encodeSource(current) }]);
    }),
  );
}

/** A project as it will be once its config has changed. */
export interface Reconfigured {
  readonly project: Project;
  readonly changes: readonly FileChange[];
}

/** Edits the config, in memory. The project's folders and targets stay those that the command line chose. */
export function reconfigure(project: Project, initial: object, edit: (top: Spot) => void): Outcome<Reconfigured> {
  return andThen(changeJsonFile(project.root, CONFIG_FILE, initial, edit), (changes) => {
    const bytes = changes[0]?.after;
    if (!bytes) return outcome({ project, changes });
    const node = andThen(decodeSource(CONFIG_FILE, bytes), parseSource);
    return andThen(
      andThen(node, (root) => readConfig(root, TARGETS)),
      ({ settings, targets: fresh }) => {
        const targets = project.config.targets.map((each, at) => ({ ...each, options: fresh[at]?.options ?? {} }));
        return outcome({ project: { ...project, config: { ...project.config, settings, targets } }, changes });
      },
    );
  });
}

/** Past this many changes, a list is written anew. */
const MOST_SPLICES = 20;

/** Gives a list of strings these entries, and keeps the text of those that it has. */
export function setList(list: Spot, entries: readonly string[]): void {
  const present = list.children.map(({ text }) => text ?? "");
  const added = entries.filter((entry) => !present.includes(entry));
  const removed = present.flatMap((entry, index) => (entries.includes(entry) ? [] : index));
  if (!list.exists || added.length + removed.length > MOST_SPLICES) {
    list.set([...entries]);
    return;
  }
  for (const entry of added) list.insert(undefined, entry);
  for (const index of removed.reverse()) list.at(index).remove();
}
