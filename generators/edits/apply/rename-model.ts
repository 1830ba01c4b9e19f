import { posix } from "node:path";
import { note } from "../../model/diagnostics.ts";
import { pascalCase } from "../../model/words.ts";
import { isBody } from "../../schema/api/payloads.ts";
import { stemOf } from "../../schema/files/documents.ts";
import { isNamed } from "../../schema/files/recognise.ts";
import { choosersOf, mappingsTo } from "../schema/discriminators.ts";
import { setKeyword } from "../schema/layout.ts";
import { moveFile, renameKey } from "../schema/references.ts";
import { isModel } from "../schema/shape.ts";
import type { Spot } from "../text/spot.ts";
import type { Blame, Context } from "./context.ts";
import { modelNameProblem, spelledLike } from "./model-names.ts";
import { BEFORE_FIELDS, identifierKeyword } from "./set-options.ts";

/** Gives the model's new place. */
export function renameModel(context: Context, model: Spot, name: string, blame: Blame): Spot {
  const { set } = context;
  const problem = modelNameProblem(name);
  if (problem) context.refuse(blame, `invalid name "${name}": ${problem}`);
  const isRoot = model.pointer.length === 0;
  const isDefined = !isRoot && model.node !== undefined && isNamed(model.node);
  if (!isDefined && model.node && isBody(model.node)) {
    const hint = `Add "rename": { "${set.nameOf(model)}": "${pascalCase(name)}" } to the config.`;
    context.refuse(blame, "a request or response is named after its operation", hint);
  }
  const stem = stemOf(model.path);
  const title = model.at("title").text;
  const oldName = title ?? (isRoot ? stem : String(model.key));
  const fileName = spelledLike(stem, name) + posix.basename(model.path).slice(stem.length);
  const key = spelledLike(String(model.key), name);
  const inFile = isDefined ? model.parent.at(key) : model;
  const moved = isRoot ? set.root(posix.join(posix.dirname(model.path), fileName)) : inFile;
  const rival = [...set.find(name), moved].find(
    (other) => !other.is(model) && (other.exists || (isRoot && set.get(other.path))),
  );
  if (rival) {
    context.isWaiting = true;
    context.refuse(blame, `the name "${name}" is taken, in ${rival.path}`);
  }
  const newName = spelledLike(oldName, name);
  // A model made in this run has no payloads yet.
  const isNew = set.expected.has(model.path);
  if (isNew) set.expected.add(moved.path);
  if (!isNew && (newName !== oldName || (isDefined && !moved.is(model))) && isModel(set, model))
    keepIdentifier(context, model, oldName, newName, blame);
  if (title !== undefined || !(isRoot || isDefined)) setKeyword(model, "title", newName, []);
  if (moved.is(model)) return model;
  for (const entry of choosersOf(set, model).flatMap((chooser) => mappingsTo(set, chooser, model))) {
    if (entry.text === model.key) entry.set(key);
  }
  if (isRoot) moveFile(set, model.path, moved.path);
  else renameKey(set, model, key);
  context.moves.push({ from: model, to: moved });
  return moved;
}

/** Payloads name a variant by its identifier, so a model that is one keeps it. */
function keepIdentifier(context: Context, model: Spot, oldName: string, newName: string, blame: Blame): void {
  const keyword = identifierKeyword(context, model);
  const given = model.at(keyword).text;
  const choosers = choosersOf(context.set, model);
  const [mapped] = choosers.flatMap((chooser) => mappingsTo(context.set, chooser, model));
  if (given === undefined && mapped) {
    context.report(note, blame, `the ADT identifier stays "${mapped.key}", as the discriminator's mapping has it`);
    return;
  }
  if (given === undefined && choosers.length === 0) {
    context.report(
      note,
      blame,
      `the ADT identifier changes from "${oldName}" to "${newName}"; no ADT holds this model`,
    );
    return;
  }
  // OpenAPI knows a model by the name of its definition, whatever its title.
  const isByKey = model.pointer.length > 0 && choosers.some((each) => each.at("discriminator").exists);
  const kept = given ?? (isByKey ? String(model.key) : oldName);
  setKeyword(model, keyword, kept, BEFORE_FIELDS);
  const message = `the ADT identifier stays "${kept}", so that payloads still match`;
  context.report(note, blame, message, `To make it "${newName}", clear the model's typeIdentifier.`);
}
