import type { SchemaEdits } from "./schema-edits.ts";
import type { SchemaRecords } from "./schema-records.ts";

/** The part of a project that can tell what an edit to some files does. */
export interface Surroundings {
  /** Those that must come out as they are on disk, which shows that nothing farther away bears on the edited files. */
  readonly witnesses: ReadonlySet<string>;
  /** Those, and the files that can see the edited ones' fields. */
  readonly watchers: ReadonlySet<string>;
  /** Those, and the files whose fields they can see. */
  readonly near: ReadonlySet<string>;
  /** What the near files refer to beyond themselves. Only that its types exist matters. */
  readonly edge: ReadonlySet<string>;
}

type Links = (file: string) => readonly string[];

/**
 * A file sees the fields of what it holds, but not of what that holds in turn. Files that build on one another see all
 * that the others do, in both directions: a parent's code depends on its children.
 */
export function surroundingsOf(records: SchemaRecords, { sources, changesTypes, referred }: SchemaEdits): Surroundings {
  const edited = [...sources.keys()];
  const holds: Links = (file) => records[file]?.holds ?? [];
  const lists: Links = (file) => records[file]?.lists ?? [];
  const builds: Links = (file) => records[file]?.builds ?? [];
  const [heldBy, builtOnBy] = [reverse(records, holds), reverse(records, builds)];
  const relatives: Links = (file) => [...builds(file), ...builtOnBy(file)];
  const witnesses = new Set(edited);
  let seen = closure(edited, relatives);
  let listers: string[] = [];
  if (changesTypes) {
    // Whether a model is Sendable, or has a request type, comes from all that it holds, at any depth.
    for (const file of closure([...step(witnesses, holds), ...referred], builds)) witnesses.add(file);
    // A variant's discriminator is settled among all the ADTs that list it, and the fields that hold it.
    listers = step(closure([...witnesses], relatives), reverse(records, lists));
    // A shared enum's values are as much a part of a field as those written there.
    if ([...seen].some((file) => records[file]?.declares === "values")) seen = closure(step(seen, heldBy), relatives);
  }
  const watchers = closure([...step(seen, heldBy), ...witnesses, ...listers], relatives);
  const near = closure(step(watchers, holds), builds);
  const edge = [...closure(step(near, holds), builds)].filter((file) => !near.has(file));
  return { witnesses, watchers, near, edge: new Set(edge) };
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
