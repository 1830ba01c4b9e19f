import type { Choice } from "../../../model/choice.ts";
import type { Declaration, Model, Union } from "../../../model/graph.ts";
import { pascalCase } from "../../../model/words.ts";
import { NamePool } from "../../common/name-pool.ts";
import { optionsOf, tagsOf } from "../narrowing.ts";
import { literal } from "../text.ts";
import type { TypeContext } from "../type-context.ts";
import { type Code, call, list, literals } from "./code.ts";
import { marksCode, modelShape } from "./model-shape.ts";
import type { SlotShapes } from "./slot-shapes.ts";
import { camelStart } from "./value-names.ts";

export const UNKNOWN_CASE = "unknownVariant";

/** For a model, an ADT or an alias, which may name shapes that are not yet there, and so must be built lazily. */
export function declarationShape(declaration: Declaration, context: TypeContext, shapes: SlotShapes): Code {
  if (declaration.kind === "alias") return shapes.slot(declaration);
  if (declaration.kind === "union") return unionShape(declaration, shapes);
  if (declaration.kind === "enum") return shapes.named(declaration);
  const own = modelShape(declaration, context, shapes);
  if (!declaration.family) return own;
  const { models, choice } = declaration.family;
  const names = caseNames(declaration);
  const variants = models.map((model, index) =>
    call("variant", literal(names[index] ?? ""), index === 0 ? own : shapes.named(model)),
  );
  return call("family", list(variants), choiceCode(choice));
}

/** What `match` calls each variant, or a model and each of its descendants. */
export function caseNames(declaration: Union | Model): string[] {
  const scope = new NamePool([UNKNOWN_CASE]);
  const labels =
    declaration.kind === "union"
      ? declaration.variants.map(({ label }) => label)
      : (declaration.family?.models ?? []).map(({ name }) => pascalCase(name));
  return labels.map((label) => scope.claim(camelStart(label)));
}

function unionShape(union: Union, shapes: SlotShapes): Code {
  const names = caseNames(union);
  const options = optionsOf(union);
  const tags = options ? tagsOf(options) : [];
  const hasString = union.variants.some(({ type }) => type.kind === "string");
  const variants = union.variants.map(({ type, marks }, index) => {
    const shape = type.kind === "uri" && hasString ? call("absoluteUri") : shapes.type(type);
    // A plain object is whichever variant it looks like, so it needs no key that the schema does not go by.
    const own = type.kind === "model" ? type.marks : [];
    const needed = marks.filter(({ key }) => tags[index]?.has(key) && own.every((mark) => mark.key !== key));
    return call("variant", literal(names[index] ?? ""), shape, needed.length > 0 && marksCode(needed));
  });
  return shapes.checked(call("union", list(variants), choiceCode(union.choice)), union.rules);
}

function choiceCode(choice: Choice): Code {
  if (choice.kind === "take") return call("take", String(choice.index), choice.keepsKeys && "true");
  if (choice.kind === "rank") return call("rank", ...choice.indexes.map(String));
  const branches = choice.branches.map((branch) => list([literals(branch.values), choiceCode(branch.choice)]));
  return call("byKey", literal(choice.key), list(branches), choiceCode(choice.other), choiceCode(choice.absent));
}
