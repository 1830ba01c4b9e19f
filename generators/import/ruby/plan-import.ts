import { andThen, collect, type Outcome, type Place } from "../../model/diagnostics.ts";
import { pascalCase } from "../../model/words.ts";
import { planEntries } from "../../pipeline/entries-to-schemas.ts";
import { readingOf } from "../../pipeline/revise.ts";
import type { Workspace } from "../../pipeline/workspace.ts";
import type { FilePlan } from "../../project/plan.ts";
import { readTypedFile, typedPath } from "../../project/project.ts";
import type { DslClass } from "./dsl.ts";
import type { RubyParser } from "./parse-ruby.ts";
import { readClasses } from "./read-classes.ts";
import { type KnownModel, modelNameOf, toEntry } from "./to-entries.ts";

/** The schemas for the classes in some Ruby files, and the code for those. `force` replaces models that differ. */
export function planImport(
  workspace: Workspace,
  files: readonly string[],
  parse: RubyParser,
  force: boolean,
): Outcome<FilePlan> {
  const { config } = workspace.project;
  const distinct = new Map(files.map((file) => [typedPath(workspace.project, file), file]));
  const read = [...distinct.values()].map((file) =>
    andThen(readTypedFile(workspace.project, file), (source) =>
      andThen(parse(source), (calls) => readClasses(source.path, calls)),
    ),
  );
  return andThen(collect(read), (perFile) => {
    const classes = perFile.flat();
    const classPrefix = String(config.targets.find(({ target }) => target.name === "objc")?.options.classPrefix ?? "");
    const places = new Map<object, Place>();
    const context = { classPrefix, models: knownModels(workspace, classes, classPrefix), places };
    const entries = classes.map((each) => toEntry(each, context));
    return planEntries(workspace, entries, { force, locate: (owner) => places.get(owner) });
  });
}

function knownModels(workspace: Workspace, classes: readonly DslClass[], classPrefix: string): Map<string, KnownModel> {
  const models = new Map<string, KnownModel>();
  for (const each of readingOf(workspace).graph.declarations) {
    if (each.kind !== "model" || !each.isRoot) continue;
    const name = pascalCase(each.name);
    models.set(each.objc.name ?? classPrefix + name, { name, isMutable: each.objc.mutable === true });
  }
  for (const { name, options } of classes) {
    models.set(name, { name: modelNameOf(name, classPrefix), isMutable: options.mutable === true });
  }
  return models;
}
