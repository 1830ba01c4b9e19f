import { isBody } from "../../schema/api/payloads.ts";
import { isNamed } from "../../schema/files/recognise.ts";
import type { DeleteModel } from "../entry.ts";
import { type Use, usesOf } from "../schema/references.ts";
import type { Spot } from "../text/spot.ts";
import type { Blame, Context } from "./context.ts";

export function deleteModel(context: Context, model: Spot, entry: DeleteModel): void {
  const { set, doomed } = context;
  const blame: Blame = [entry, "model"];
  if (model.node && !isNamed(model.node)) {
    if (isBody(model.node)) {
      context.refuse(blame, `"${entry.model}" belongs to an operation`, 'Take that out of "include" in the config.');
    }
    context.refuse(blame, `"${entry.model}" is an inline object`, "Remove the field that holds it.");
  }
  const uses = usesOf(set, model).filter(({ reference }) => !reference.isWithin(model) && !doomed.has(reference.path));
  if (uses.length > 0) {
    context.isWaiting = true;
    const users = [...new Set(uses.map((use) => describeUse(context, use)))];
    const list = users.slice(0, 20).join(", ") + (users.length > 20 ? ` and ${users.length - 20} more` : "");
    context.refuse(blame, `"${entry.model}" cannot be deleted: it is used by ${list}`, "Change or remove those first.");
  }
  if (model.pointer.length > 0) model.remove();
  else set.delete(model.path);
  doomed.delete(model.path);
}

/** `pin.board`, or `pin` for a parent. */
function describeUse({ set }: Context, { reference: { path, pointer } }: Use): string {
  const end = pointer.findIndex((key) =>
    ["properties", "allOf", "oneOf", "anyOf", "extends", "$ref"].includes(`${key}`),
  );
  const field = pointer.includes("properties") ? `.${pointer[pointer.indexOf("properties") + 1]}` : "";
  return set.nameOf(set.root(path).at(...pointer.slice(0, end))) + field;
}
