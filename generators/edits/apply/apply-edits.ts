import type { Edit, EditKinds } from "../entry.ts";
import { isModel, partsOfShape, shapeOf } from "../schema/shape.ts";
import type { Spot } from "../text/spot.ts";
import { addCase, changeCase, removeCase, renameCase } from "./case-edits.ts";
import { changeField } from "./change-field.ts";
import type { Context } from "./context.ts";
import { extract } from "./extract.ts";
import { addField, findField, moveField, removeField, renameField } from "./field-edits.ts";
import { moveUp } from "./move-up.ts";
import { renameModel } from "./rename-model.ts";
import { setOptions } from "./set-options.ts";
import { addVariant, removeVariant, replaceVariant } from "./variant-edits.ts";

export function applyEdits(context: Context, start: Spot, edits: readonly Edit[]): void {
  let model = start;
  for (const edit of edits) {
    context.attempt(() => {
      if ("renameModel" in edit) model = renameModel(context, model, edit.renameModel, [edit, "renameModel"]);
      else applyEdit(context, model, edit);
    });
  }
}

function applyEdit(context: Context, model: Spot, edit: Exclude<Edit, Pick<EditKinds, "renameModel">>): void {
  if ("add" in edit && !isModel(context.set, model)) {
    context.refuse([edit], `${context.set.nameOf(model)} is no object, so it cannot have fields`);
  }
  if ("add" in edit) addField(context, model, edit.add);
  else if ("change" in edit) changeField(context, model, edit.change);
  else if ("rename" in edit) renameField(context, model, edit.rename);
  else if ("move" in edit) moveField(context, model, edit.move);
  else if ("remove" in edit) removeField(context, model, edit.remove, [edit, "remove"]);
  else if ("addCase" in edit) addCase(context, model, edit.addCase);
  else if ("renameCase" in edit) renameCase(context, model, edit.renameCase);
  else if ("changeCase" in edit) changeCase(context, model, edit.changeCase);
  else if ("removeCase" in edit) removeCase(context, model, edit.removeCase);
  else if ("addVariant" in edit) addVariant(context, model, edit.addVariant);
  else if ("replaceVariant" in edit) replaceVariant(context, model, edit.replaceVariant);
  else if ("removeVariant" in edit) removeVariant(context, model, edit.removeVariant);
  else if ("set" in edit) setOptions(context, model, edit.set);
  else if ("moveUp" in edit) moveUp(context, model, edit.moveUp, [edit, "moveUp"]);
  else if ("extract" in edit) extract(context, model, edit.extract);
  else applyEdits(context, inlineObject(context, model, edit.within), edit.within.edits);
}

function inlineObject(context: Context, model: Spot, spec: EditKinds["within"]): Spot {
  const parts = partsOfShape(shapeOf(context.set, findField(context, model, spec.field, [spec, "field"])));
  const objects = parts.filter(({ kind }) => kind === "object");
  const object = objects[(spec.object ?? 1) - 1];
  if (object && (objects.length === 1 || spec.object !== undefined)) return object.spot;
  if (objects.length > 0) context.refuse([spec, "object"], `"object" must be from 1 to ${objects.length} here`);
  const reference = parts.find((part) => part.kind === "reference");
  const hint = reference && `It refers to ${reference.name}: edit that model.`;
  return context.refuse([spec, "field"], `"${spec.field}" holds no inline object`, hint);
}
