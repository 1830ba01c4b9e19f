import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { isNamed } from "../../schema/files/recognise.ts";
import type { EditKinds } from "../entry.ts";
import { readCases } from "../schema/cases.ts";
import { referenceText } from "../schema/references.ts";
import { carried, relocate } from "../schema/relocate.ts";
import { type Shape, shapeOf } from "../schema/shape.ts";
import { extractablePart } from "../schema/twins.ts";
import { type Members, printDocument } from "../text/print.ts";
import type { Spot } from "../text/spot.ts";
import { styleOf } from "../text/style.ts";
import type { Context } from "./context.ts";
import { findField } from "./field-edits.ts";
import { spelledLike } from "./model-names.ts";
import { checkNewName, headKeywords, newModelPath } from "./new-model.ts";
import { setNullable } from "./nullability.ts";
import { keywordsOf } from "./rewrite-type.ts";
import { destinationAt, writingOf } from "./write-field.ts";

type Spec = EditKinds["extract"];

/** Moves a field's inline enum, ADT or object to a schema of its own. Null and the field's options stay with the field. */
export function extract(context: Context, model: Spot, spec: Spec): void {
  const { set } = context;
  const field = findField(context, model, spec.field, [spec, "field"]);
  checkNewName(context, spec.name, [spec, "name"]);
  const problem = `"${spec.field}" holds no inline enum, ADT or object`;
  const findPart = (): Shape => extractablePart(set, field) ?? context.refuse([spec, "field"], problem);
  const writing = writingOf(destinationAt(context, field), {});
  const { nullable } = findPart();
  setNullable(writing, findPart(), false);
  const part = findPart();
  const { spot } = part;
  const moving = keywordsOf(part, field).map((keyword) => spot.at(keyword));
  relocate(set, spot, moving, () => {
    const target = namesake(context, part, moving, spec) ?? create(context, model, moving, spec);
    const index = spot.children.findIndex((child) => moving.some((each) => each.is(child)));
    spot.at("$ref").set(referenceText(spot.path, target), index);
    for (const member of moving) member.remove();
    return target;
  });
  setNullable(writing, shapeOf(set, part.outer), nullable);
}

/** The schema that has the name already, if it says all that the inline one does. */
function namesake(context: Context, part: Shape, moving: readonly Spot[], spec: Spec): Spot | undefined {
  const { set } = context;
  const found = set.find(spec.name).filter((spot) => !spot.is(part.spot));
  if (found.length === 0 && !context.promiseOf(spec.name)) return undefined;
  const [other] = found;
  if (other?.node && isNamed(other.node) && found.length === 1 && isTwin(context, part, moving, other)) return other;
  context.isWaiting = true;
  const message = `the name "${spec.name}" is taken${other ? `, by something else in ${other.path}` : ""}`;
  return context.refuse([spec, "name"], message);
}

function isTwin({ set }: Context, part: Shape, moving: readonly Spot[], other: Spot): boolean {
  const shape = shapeOf(set, other);
  if (shape.kind !== part.kind || shape.nullable) return false;
  if (part.kind !== "enum") {
    const own = moving.filter(({ key }) => key !== "title");
    const theirs = keywordsOf(shape, other).filter((keyword) => keyword !== "title");
    const isSame = ({ key, value }: Spot): boolean => isDeepStrictEqual(value, other.at(key).value);
    const sharesReferences = posix.dirname(other.path) === posix.dirname(part.spot.path);
    return own.length === theirs.length && own.every(isSame) && sharesReferences;
  }
  const [own, theirs] = [readCases(part.spot), readCases(shape.spot)];
  const isKept = own.every((mine) => {
    const same = theirs.find(({ value }) => value === mine.value);
    return (
      same && (mine.name ?? same.name) === same.name && (mine.description ?? same.description) === same.description
    );
  });
  return isKept && own.length === theirs.length;
}

/** Beside a model that is a definition, the new schema is one too. Otherwise it is a file like the model's. */
function create(context: Context, model: Spot, moving: readonly Spot[], spec: Spec): Spot {
  const { set } = context;
  let owner = model;
  while (owner.node && !isNamed(owner.node)) owner = owner.parent;
  const isDefinition = owner.pointer.length > 0 && !spec.name.includes("/");
  const extension = /\.(?:jsonc|ya?ml)$/i.exec(model.path)?.[0];
  const path = isDefinition ? model.path : newModelPath(context, spec.name, extension);
  const kept = moving.filter(({ key }) => key !== "title");
  const members: Members = Object.fromEntries(kept.map((each) => [each.key, carried(set, each, path)]));
  if (isDefinition) {
    const definition = owner.parent.at(spelledLike(String(owner.key), spec.name));
    definition.set(new Map(Object.entries(members).map(([key, value = null]) => [key, value])));
    return definition;
  }
  const source = set.get(model.path);
  if (!source || set.get(path)) return context.refuse([spec, "name"], `${path} already exists`);
  const head = headKeywords({ context, path, dialect: context.dialectAt(model) }, spec.name);
  // The keywords that move are in their file's draft.
  const draft = set.root(model.path).at("$schema").text ?? head.$schema;
  const isDraft4 = /draft-0[34]/.test(String(draft));
  const { $id, ...withoutId } = head;
  const text = printDocument({ ...(isDraft4 ? withoutId : head), $schema: draft, ...members }, styleOf(source));
  set.put({ ...source, path, text });
  set.expected.add(path);
  return set.root(path);
}
