import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { error } from "../../model/diagnostics.ts";
import { typesWithin } from "../../model/type-expression.ts";
import { snakeCase } from "../../model/words.ts";
import { UTF_8 } from "../../schema/text/encoding.ts";
import type { NewModel } from "../entry.ts";
import type { Dialect } from "../schema/file-index.ts";
import { referenceText } from "../schema/references.ts";
import { pathKey } from "../schema/schema-set.ts";
import { type Members, printDocument } from "../text/print.ts";
import type { Spot } from "../text/spot.ts";
import { styleOf } from "../text/style.ts";
import type { Blame, Context } from "./context.ts";
import { finishField } from "./finish-field.ts";
import { newModelProblem, splitModelName } from "./model-names.ts";
import { findParent } from "./parents.ts";
import { checkParts, readType } from "./read-type.ts";
import { type Destination, objcKeyword, objectKeywords, writingOf } from "./write-field.ts";
import { ownIdentifierKeyword, typeKeywords } from "./write-type.ts";

export function newModelPath({ set }: Context, text: string, extension = ".json"): string {
  const { folders, name } = splitModelName(text);
  return posix.join(set.folder, ...folders, snakeCase(name) + extension);
}

export function checkNewName(context: Context, name: string, blame: Blame): void {
  const problem = newModelProblem(name);
  if (problem) context.refuse(blame, `invalid name "${name}": ${problem}`);
}

function hasFields({ type = "object" }: NewModel): boolean {
  return type.trim() === "object";
}

/** Lets other entries refer to the model before it is written. */
export function promiseModel(context: Context, entry: NewModel): void {
  const { name } = entry;
  checkNewName(context, name, [entry, "name"]);
  if (context.promised.has(pathKey(name))) context.refuse([entry, "name"], `the model "${name}" is listed twice`);
  const path = newModelPath(context, name);
  context.set.expected.add(path);
  context.promised.set(pathKey(name), { name, path, isModel: hasFields(entry) });
}

export function createModel(context: Context, entry: NewModel, dialect: Dialect, force: boolean): Spot {
  const { set } = context;
  const ownPath = newModelPath(context, entry.name);
  // A namesake in another folder is this model, unless it has an entry of its own or this one has its own file.
  const found = set.find(entry.name).filter((spot) => spot.path === ownPath || !set.expected.has(spot.path));
  const existing = found.find((spot) => spot.path === ownPath) ?? found[0];
  const path = existing?.path ?? ownPath;
  const earlier = set.get(path);
  const { value: earlierValue } = set.root(path);
  const earlierKeys = set
    .root(path)
    .at("properties")
    .children.map(({ key }) => key);
  const text = printDocument(modelKeywords({ context, path, dialect }, entry), styleOf({ path, text: "" }));
  const subject = `the model "${entry.name}" already exists`;
  if (existing && existing.pointer.length > 0) {
    context.isWaiting = true;
    context.refuse([entry, "name"], `${subject}, inside ${path}`, "Choose another name, or change it with edit-model.");
  }
  set.put({ path, text, encoding: UTF_8 });
  const model = set.root(path);
  finishField(context, model, entry);
  const keys = model.at("properties").children.map(({ key }) => key);
  if (earlier && isDeepStrictEqual([model.value, keys], [earlierValue, earlierKeys])) {
    set.put(earlier);
  } else if (earlier && (!force || context.doomed.has(path))) {
    context.isWaiting = true;
    const message = existing ? `${subject} in ${path}, and differs` : `${path} already exists`;
    context.report(error, [entry, "name"], message, "Change it with edit-model, or replace it with --force.");
  }
  return model;
}

/** What a new file starts with. */
export function headKeywords({ path, dialect }: Destination, name: string): Members {
  const isPlank = dialect === "plank";
  return {
    $schema: isPlank ? "http://json-schema.org/schema#" : "http://json-schema.org/draft-07/schema#",
    // Validators compare a reference with `$id` after percent-encoding it.
    ...(isPlank ? { id: posix.basename(path) } : { $id: encodeURIComponent(posix.basename(path)) }),
    title: snakeCase(splitModelName(name).name),
  };
}

function modelKeywords(destination: Destination, entry: NewModel): Members {
  const head = headKeywords(destination, entry.name);
  const keywords = hasFields(entry) ? classKeywords : sharedKeywords;
  const body = destination.context.attempt(() => keywords(destination, entry)) ?? { type: "object" };
  return { ...head, description: entry.description, deprecated: entry.deprecated || undefined, ...body, ...head };
}

function classKeywords(destination: Destination, entry: NewModel): Members {
  const { context, path, dialect } = destination;
  context.attempt(() => checkParts(context, entry, [{ kind: "object", nullable: false }]));
  const name = entry.extends;
  const parent = name === undefined ? undefined : context.attempt(() => findParent(context, name, [entry, "extends"]));
  const reference = parent && { $ref: referenceText(path, parent) };
  return {
    type: "object",
    ...(dialect === "plank" ? { extends: reference } : { allOf: reference && [reference] }),
    [ownIdentifierKeyword(dialect)]: entry.typeIdentifier,
    ...objectKeywords(destination, entry.fields ?? []),
    "x-objc": objcKeyword(entry.objc),
  };
}

/** For an enum, an ADT or any other type that has a name and no class of fields. */
function sharedKeywords(destination: Destination, entry: NewModel): Members {
  const { context } = destination;
  for (const key of ["extends", "typeIdentifier", "objc"] as const) {
    if (entry[key] !== undefined) context.refuse([entry, key], `"${key}" is for a model with fields, and no "type"`);
  }
  const type = readType(context, entry.type ?? "", [entry, "type"]);
  if (!type) return {};
  if (type.kind === "any") context.refuse([entry, "type"], '"any" cannot have a name of its own');
  checkParts(context, entry, typesWithin(type));
  const keywords = typeKeywords(writingOf(destination, entry), type);
  // A file that says only `object` is a model with no fields.
  return type.kind === "map" ? { ...keywords, additionalProperties: keywords.additionalProperties ?? {} } : keywords;
}
