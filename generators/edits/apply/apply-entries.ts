import { hasErrors, type Outcome, outcome } from "../../model/diagnostics.ts";
import { type Entry, isNewModel, type Locate, type NewModel } from "../entry.ts";
import type { Dialect } from "../schema/file-index.ts";
import { type ListedName, SchemaSet, type Schemas } from "../schema/schema-set.ts";
import type { Spot } from "../text/spot.ts";
import { applyEdits } from "./apply-edits.ts";
import { Context, type Move } from "./context.ts";
import { deleteModel } from "./delete-model.ts";
import { createModel, promiseModel } from "./new-model.ts";
import { checkInheritance } from "./parents.ts";

export interface ApplyOptions {
  /** From the project's root, as the schemas' paths are. */
  readonly schemasFolder: string;
  readonly listedNames?: () => readonly ListedName[];
  /** Of new files. An edit keeps to the dialect of its file. */
  readonly dialect?: Dialect;
  /** Lets a new model replace a different one of the same name. */
  readonly force?: boolean;
  /** Places mistakes in the file that the entries came from. */
  readonly locate?: Locate;
}

export interface Applied {
  /** All the schemas. A file that has not changed is the object that was passed in. */
  readonly schemas: Schemas;
  /** The renamed models and fields, in the order of their renaming. */
  readonly moves: readonly Move[];
}

/** Applies all the entries to the schemas' text, or reports every mistake in them. It reads and writes no file. */
export function applyEntries(schemas: Schemas, entries: readonly Entry[], options: ApplyOptions): Outcome<Applied> {
  const set = new SchemaSet(schemas, options.schemasFolder, options.listedNames);
  const context = new Context(set, options.locate ?? (() => undefined));
  const created = new Map<NewModel, Spot>();
  const apply = (entry: Entry): void => {
    if (isNewModel(entry)) {
      created.set(entry, createModel(context, entry, options.dialect ?? "standard", options.force === true));
      return;
    }
    const model = context.resolve(entry.model, [entry, "model"]);
    context.isWaiting = !model.exists;
    if (!model.exists) context.refuse([entry, "model"], `unknown model "${entry.model}"`);
    if ("edits" in entry) applyEdits(context, model, entry.edits);
    else deleteModel(context, model, entry);
  };
  applyInAnyOrder(
    context,
    entries.filter((entry) => announce(context, entry)),
    apply,
  );
  for (const [entry, model] of created) {
    if (entry.extends !== undefined) context.attempt(() => checkInheritance(context, model, entry));
  }
  for (const [path, file] of set.files) {
    const original = schemas.get(path);
    if (original?.text === file.text) set.files.set(path, original);
  }
  return outcome({ schemas: set.files, moves: context.moves }, context.diagnostics);
}

/** Tells the other entries what this one will create or delete. Gives false if it cannot be applied at all. */
function announce(context: Context, entry: Entry): boolean {
  const count = context.diagnostics.length;
  if (isNewModel(entry)) context.attempt(() => promiseModel(context, entry));
  const [doomed] = "delete" in entry ? context.set.find(entry.model) : [];
  if (doomed?.pointer.length === 0) context.doomed.add(doomed.path);
  return context.diagnostics.length === count;
}

/** In the order given, except that an entry which needs a later one is undone and tried again after it. */
function applyInAnyOrder(context: Context, entries: readonly Entry[], apply: (entry: Entry) => void): void {
  const { set, diagnostics, moves } = context;
  let pending = entries;
  let isStuck = false;
  while (pending.length > 0) {
    const waiting = pending.filter((entry) => {
      const [undo, reported, moved] = [set.checkpoint(), diagnostics.length, moves.length];
      context.isWaiting = false;
      context.attempt(() => apply(entry));
      if (isStuck || !context.isWaiting || !hasErrors(diagnostics.slice(reported))) return false;
      undo();
      diagnostics.length = reported;
      moves.length = moved;
      return true;
    });
    isStuck = waiting.length === pending.length;
    pending = waiting;
  }
}
