import { type Diagnostic, isError } from "../model/diagnostics.ts";

/** More of one kind than this are summed up. */
const MOST_LISTED = 10;
const EXAMPLES = 3;

/** Of each kind of warning or note that is frequent, keeps the first few and then a count. Errors are all kept. */
export function sumUp(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const kinds = new Map<string, Diagnostic[]>();
  const groups = diagnostics.map((each) => {
    const kind = kindOf(each);
    const group = kinds.get(kind) ?? [];
    kinds.set(kind, group);
    group.push(each);
    return { each, group };
  });
  return groups.flatMap(({ each, group }) => {
    if (isError(each) || group.length <= MOST_LISTED) return [each];
    if (each !== group[0]) return [];
    const { severity } = each;
    const message = `and ${group.length - EXAMPLES} more like these, ${group.length} in all`;
    const path = group.every((other) => other.path === each.path) ? each.path : undefined;
    return [...group.slice(0, EXAMPLES), { severity, message, hint: "Add --all-warnings to list them.", path }];
  });
}

/** A message's own words are plain lower case. What varies is quoted, or has capitals, digits or punctuation. */
function kindOf({ severity, message }: Diagnostic): string {
  const words = message.replace(/"(?:[^"\\]|\\.)*"/g, '""').split(" ");
  return [severity, ...words.filter((word) => /^(?!(?:true|false|null)\b)[a-z']+[,:]?$/.test(word))].join(" ");
}
