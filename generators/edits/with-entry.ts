import { isDeepStrictEqual } from "node:util";
import { type ApplyOptions, applyEntries } from "./apply/apply-entries.ts";
import { isNameOf, splitModelName } from "./apply/model-names.ts";
import { type Entry, isNewModel, type NewModel } from "./entry.ts";
import { describeModel } from "./schema/describe.ts";
import { SchemaSet, type Schemas } from "./schema/schema-set.ts";

/** The entries and one more, as a person would write them: an edit to a new model becomes part of that model. */
export function withEntry(schemas: Schemas, entries: readonly Entry[], entry: Entry, options: ApplyOptions): Entry[] {
  if (isNewModel(entry)) return [...entries, entry];
  const last = entries.at(-1);
  const continues = last && "edits" in last && "edits" in entry && last.model === entry.model;
  const appended = continues
    ? entries.with(-1, { model: last.model, edits: [...last.edits, ...entry.edits] })
    : [...entries, entry];
  const draft = entries.filter(isNewModel).find(({ name }) => isNameOf(entry.model, name));
  const wanted = draft && applyEntries(schemas, appended, options);
  if (!wanted?.ok) return appended;

  const set = new SchemaSet(wanted.value.schemas, options.schemasFolder, options.listedNames);
  const newName = "edits" in entry ? entry.edits.findLast((edit) => "renameModel" in edit)?.renameModel : undefined;
  const redescribe = (model: NewModel): NewModel[] => {
    if (model !== draft && newName === undefined) return [model];
    const { folders, name } = splitModelName(model.name);
    const inFolder = (bare: string): string => [...folders, bare].join("/");
    return set.find(inFolder((model === draft && newName) || name)).map((spot) => {
      const described = describeModel(set, spot);
      return { ...described, name: inFolder(described.name) };
    });
  };
  const folded = entries.flatMap((each): Entry[] => (isNewModel(each) ? redescribe(each) : [each]));
  const result = applyEntries(schemas, folded, options);
  if (!result.ok || result.value.schemas.size !== set.files.size) return appended;
  const other = new SchemaSet(result.value.schemas, options.schemasFolder);
  const isSame = (path: string): boolean =>
    set.get(path) === other.get(path) || isDeepStrictEqual(meaningOf(set, path), meaningOf(other, path));
  return [...set.files.keys()].every(isSame) ? folded : appended;
}

/** What a file says, apart from its layout, the order of `required`, and `anyOf` where `oneOf` would do. */
function meaningOf(set: SchemaSet, path: string): unknown {
  const text = JSON.stringify(set.root(path).value ?? null).replaceAll('"anyOf":[', '"oneOf":[');
  return JSON.parse(text, (key, value) => (key === "required" && Array.isArray(value) ? value.toSorted() : value));
}
