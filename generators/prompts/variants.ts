import { adtIn, variantName } from "../edits/apply/variant-edits.ts";
import type { Shape } from "../edits/schema/shape.ts";
import { finishType } from "./add-fields.ts";
import { askType, NO_VARIANTS } from "./ask-type.ts";
import { Editor } from "./editor.ts";
import { type Action, runMenu } from "./menu.ts";
import { askModelName } from "./model-options.ts";

/** The variants of the ADT in a field, or with no field of the edited schema. */
export function editVariants(editor: Editor, field?: string): Promise<void> {
  const { ask, session } = editor;
  const where = field === undefined ? {} : { field };
  const variants = (): readonly Shape[] => adtIn(session.set, editor.shape(field)).variants;
  const pick = (among = variants()): Promise<Shape> =>
    ask.menu(
      "Which variant?",
      among.map((variant) => ({ name: variantName(variant), value: variant })),
    );
  const put = async (from?: string): Promise<void> => {
    const answer = await askType(editor, { message: "New variant", without: NO_VARIANTS });
    const { type = "any", ...parts } = answer.spec;
    const edit =
      from === undefined
        ? { addVariant: { ...where, type, ...parts } }
        : { replaceVariant: { ...where, from, to: type, ...parts } };
    if (editor.editWith(answer.newModels, `add the variant ${type}`, edit))
      await finishType(editor, field, { ...answer, cases: [] });
  };
  const remove: Action = async () => {
    const type = variantName(await pick());
    editor.edit(`remove the variant ${type}`, { removeVariant: { ...where, type } });
  };
  const named = (): Shape[] =>
    variants().filter(({ kind }) => kind === "reference" || (kind === "object" && field !== undefined));
  const rename: Action = async () => {
    const variant = await pick(named());
    const inline = editor.inside(field ?? "").find(({ spot }) => spot.is(variant.spot));
    if (!inline) session.say("A variant is named after its model, so this renames the model wherever it is used.");
    await askModelName(inline ?? new Editor(session, variantName(variant)));
  };
  return runMenu(editor, () => {
    session.say(`Variants: ${variants().map(variantName).join(" | ")}`);
    return [
      `Variants of ${field ?? editor.title}`,
      [
        { name: "Add a variant", value: () => put() },
        named().length > 0 && { name: "Rename a variant", value: rename },
        { name: "Replace a variant", value: async () => put(variantName(await pick())) },
        variants().length > 1 && { name: "Remove a variant", value: remove },
      ],
    ];
  });
}
