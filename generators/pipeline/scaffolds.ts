import path from "node:path";
import { type Diagnostic, error, warning } from "../model/diagnostics.ts";
import { isPlankOutput, plainText, readHeader } from "../project/header.ts";
import type { FileChange } from "../project/plan.ts";
import { readIfPresent } from "../project/read-source.ts";
import type { Output } from "./graph-to-outputs.ts";
import type { Leftovers } from "./orphans.ts";

/** How a scaffold starts, until its owner changes that. */
const SCAFFOLD_MARK = "// This file is yours:";

/** A generated file in a scaffold's place is what the model gave before it became mutable, and has to make way. */
export function isScaffolded(root: string, { role, path: file }: Output): boolean {
  const bytes = role === "scaffold" ? readIfPresent(path.resolve(root, file)) : undefined;
  const text = bytes && plainText(bytes);
  return text !== undefined && !readHeader(text) && !isPlankOutput(text);
}

/** Refuses to overwrite a user's subclass, even by force, and warns of one whose base class is deleted. */
export function guardScaffolds(
  changes: readonly FileChange[],
  outputs: readonly Output[],
  { orphans, usersFiles }: Leftovers,
): Diagnostic[] {
  const leaving = new Map(orphans.map((orphan) => [path.posix.basename(orphan.path), orphan]));
  const orphanNamedIn = (bytes: Buffer): Leftovers["orphans"][number] | undefined =>
    Array.from(plainText(bytes).matchAll(/["</]([^"<>/\n]+)(?=[">])/g), ([, name = ""]) => leaving.get(name)).find(
      Boolean,
    );

  const foreign = changes.filter(({ conflict }) => conflict === "not-generated");
  const schemaPaths = new Map(foreign.length > 0 ? outputs.map((output) => [output.path, output.schemaPath]) : []);
  const refusals = foreign.flatMap(({ path: file, before = Buffer.alloc(0) }) => {
    const orphan = orphanNamedIn(before);
    const isSubclass =
      plainText(before).startsWith(SCAFFOLD_MARK) || (orphan && orphan.schemaPath === schemaPaths.get(file));
    const hint = "It is never overwritten. Move its code into a category, and delete it.";
    return isSubclass ? error(file, "this is your subclass, and an immutable class now needs its name", hint) : [];
  });

  const warnings = (leaving.size > 0 ? usersFiles : []).flatMap(({ path: file, bytes }) => {
    const orphan = orphanNamedIn(bytes);
    if (!orphan) return [];
    const [name, gone] = [file, orphan.path].map((each) => path.posix.basename(each));
    const hint = "It is yours, so it stays. Move its code to the new class, if there is one, and delete it.";
    return warning(file, `${name} imports ${gone}, which is no longer generated`, hint);
  });
  return [...refusals, ...warnings];
}
