import { error } from "../../model/diagnostics.ts";
import { printNonNull } from "../../model/type-expression.ts";
import type { NewModel } from "../entry.ts";
import { ancestorsOf, ownField } from "../schema/layout.ts";
import { isModel, shapeOf } from "../schema/shape.ts";
import type { Spot } from "../text/spot.ts";
import type { Blame, Context } from "./context.ts";

export function findParent(context: Context, name: string, blame: Blame): Spot {
  const parent = context.resolve(name, blame);
  if (parent.exists ? !isModel(context.set, parent) : !context.promiseOf(name)?.isModel)
    context.refuse(blame, `"${name}" is no object, so it cannot be a parent`);
  return parent;
}

export function checkNoCycle(context: Context, model: Spot, blame: Blame): void {
  if (ancestorsOf(context.set, model).some((ancestor) => ancestor.is(model))) {
    context.refuse(blame, `${context.set.nameOf(model)} would be its own ancestor`);
  }
}

/** The checks that wait until the model's ancestors are written too. */
export function checkInheritance(context: Context, model: Spot, entry: NewModel): void {
  const { set } = context;
  checkNoCycle(context, model, [entry, "extends"]);
  const ancestors = ancestorsOf(set, model);
  for (const field of entry.fields ?? []) {
    const ancestor = ancestors.findLast((each) => ownField(each, field.name));
    const [own, inherited] = [model, ancestor].map((each) => ancestor && each && ownField(each, field.name));
    if (!ancestor || !own || !inherited) continue;
    const type = printNonNull(shapeOf(set, inherited));
    if (![type, "any"].includes(printNonNull(shapeOf(set, own)))) {
      context.report(error, [field, "name"], `"${field.name}" is inherited from ${set.nameOf(ancestor)}, as ${type}`);
    }
  }
}
