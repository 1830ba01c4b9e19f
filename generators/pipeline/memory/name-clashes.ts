import type { Graph } from "../../model/graph.ts";
import { nameKey } from "../../model/words.ts";
import { namesByFile, type SchemaRecords } from "./schema-records.ts";

/** Names are settled across the whole project, so no name made from a new or removed field may be some type's. */
export function keepsNamesApart(
  before: Graph,
  after: Graph,
  edited: ReadonlySet<string>,
  records: SchemaRecords,
): boolean {
  const names = namesByFile(before);
  if ([...edited].some((file) => String(names.get(file)) !== String(records[file]?.names))) return false;
  const fieldsIn = ({ declarations }: Graph): string[] =>
    declarations.flatMap((model) =>
      model.kind === "model" && edited.has(model.place.source.path)
        ? model.fields.map(({ key }) => `${nameKey(model.name)} ${nameKey(key)}`)
        : [],
    );
  const [old, now] = [fieldsIn(before), fieldsIn(after)];
  const moved = [...old, ...now]
    .filter((each) => old.includes(each) !== now.includes(each))
    .map((each) => each.split(" "));
  const typeNames = new Set(moved.length > 0 ? Object.values(records).flatMap((record) => record.names) : []);
  return [...typeNames]
    .map(nameKey)
    .every((name) =>
      moved.every(
        ([model = "", key = ""]) => name !== key && !(name.startsWith(model) && name.includes(key, model.length)),
      ),
    );
}
