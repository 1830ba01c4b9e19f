import type { SchemaRecords } from "./schema-records.ts";

/** The part of a project that can tell what an edit to some files does. */
export interface Surroundings {
  /** The edited files, those that can see their fields, and those whose fields these can see. */
  readonly near: ReadonlySet<string>;
  /** What the near files refer to beyond themselves. Only that its types exist matters. */
  readonly edge: ReadonlySet<string>;
}

type Links = (file: string) => readonly string[];

/**
 * A file sees the fields of what it holds, but not of what that holds in turn. Files that build on one another see all
 * that the others do, in both directions: a parent's code depends on its children.
 */
export function surroundingsOf(records: SchemaRecords, edited: readonly string[]): Surroundings {
  const holds: Links = (file) => records[file]?.holds ?? [];
  const builds: Links = (file) => records[file]?.builds ?? [];
  const [heldBy, builtOnBy] = [reverse(records, holds), reverse(records, builds)];
  const relatives: Links = (file) => [...builds(file), ...builtOnBy(file)];
  const watchers = closure(step(closure(edited, relatives), heldBy), relatives);
  const near = closure(step(watchers, holds), builds);
  const edge = [...closure(step(near, holds), builds)].filter((file) => !near.has(file));
  return { near, edge: new Set(edge) };
}

function step(files: ReadonlySet<string>, links: Links): string[] {
  return [...files].flatMap((file) => [file, ...links(file)]);
}

function closure(files: readonly string[], links: Links): Set<string> {
  const found = new Set(files);
  for (const file of found) for (const next of links(file)) found.add(next);
  return found;
}

function reverse(records: SchemaRecords, links: Links): Links {
  const sources = new Map<string, string[]>();
  for (const file of Object.keys(records)) {
    for (const next of links(file)) {
      const known = sources.get(next);
      if (known) known.push(file);
      else sources.set(next, [file]);
    }
  }
  return (file) => sources.get(file) ?? [];
}
