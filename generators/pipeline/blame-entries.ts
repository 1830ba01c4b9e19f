import { isNameOf } from "../edits/apply/model-names.ts";
import { type Entry, isNewModel, type Locate } from "../edits/entry.ts";
import { type Diagnostic, error, locate } from "../model/diagnostics.ts";
import type { Revision } from "./revise.ts";
import type { Workspace } from "./workspace.ts";

/** An error in schema text that was never written would point at nothing, so it moves to the entry that gave the text. */
export function blameEntries(
  diagnostics: readonly Diagnostic[],
  workspace: Workspace,
  { graph, schemas }: Revision,
  entries: readonly Entry[],
  locateEntry: Locate,
): Diagnostic[] {
  return diagnostics.map((diagnostic) => {
    const { path = "", line = 0, excerpt = "", severity, message, hint } = diagnostic;
    const original = workspace.schemas.get(path);
    if (severity !== "error" || original === schemas.get(path)) return diagnostic;
    const model = graph.declarations.find((each) => each.isRoot && each.place.source.path === path);
    const key = (model?.kind === "model" ? model.fields : []).findLast(({ place }) => locate(place).line <= line)?.key;
    const isFieldsOwn = key !== undefined && !/^ {0,2}"/.test(excerpt);
    const owner = model && ownerOf(entries, model.name, isFieldsOwn ? key : undefined);
    return owner ? error(locateEntry(owner) ?? path, message, hint) : diagnostic;
  });
}

/** The part of the entries that last said something about this field, or about the model as a whole. */
function ownerOf(entries: readonly Entry[], model: string, key: string | undefined): object | undefined {
  const parts = entries.flatMap((entry): (object | undefined)[] => {
    if (!isNameOf(model, isNewModel(entry) ? entry.name : entry.model)) return [];
    if (isNewModel(entry)) return [entry.fields?.find(({ name }) => name === key) ?? entry];
    return ("edits" in entry ? entry.edits : []).map((edit) => {
      if ("add" in edit || "change" in edit)
        return ("add" in edit ? edit.add : edit.change).name === key ? edit : undefined;
      return "set" in edit && key === undefined ? edit : undefined;
    });
  });
  return parts.findLast(Boolean);
}
