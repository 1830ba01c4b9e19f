import type { Namespace } from "../../targets/target.ts";

/** A line for each name, which says whether two types wanted it. It is searched as bytes, and never parsed. */
export function packNamespace({ taken, contested }: Namespace): Buffer {
  const lines = [...taken, ...contested.map((name) => `!${name}`)];
  return Buffer.from(`\n${lines.join("\n")}\n`);
}

/**
 * The whole project's namespace after an edit that has changed an excerpt's. Nothing if some other type has a name that
 * is new, or wanted one that is gone. A name that is gone stays listed, which only makes a later edit more careful.
 */
export function namespaceAfter(whole: Buffer, before: Namespace, after: Namespace): Buffer | undefined {
  if (String(before.taken) === String(after.taken)) return whole;
  if (before.contested.length + after.contested.length > 0) return undefined;
  const [old, now] = [new Set(before.taken), new Set(after.taken)];
  const added = after.taken.filter((name) => !old.has(name));
  const removed = before.taken.filter((name) => !now.has(name));
  const isListed = (line: string): boolean => whole.includes(`\n${line}\n`);
  if (added.some(isListed) || removed.some((name) => isListed(`!${name}`))) return undefined;
  return Buffer.concat([whole, packNamespace({ taken: added, contested: [] })]);
}
