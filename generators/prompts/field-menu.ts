import type { FieldChange } from "../edits/entry.ts";
import { partsOfKind } from "../edits/schema/shape.ts";
import { OBJC_FIELD_OPTIONS } from "../model/objc-options.ts";
import { finishType } from "./add-fields.ts";
import { askType } from "./ask-type.ts";
import { caseChoice, casesIn, editCases } from "./cases.ts";
import type { Editor } from "./editor.ts";
import { askPropertyName, propertyNameOf, renameField } from "./field-names.ts";
import { askDefault, askMerge } from "./field-options.ts";
import { partsOf } from "./known-types.ts";
import { type Action, runMenu } from "./menu.ts";
import { editInlineObject } from "./model-menu.ts";
import { typeText } from "./model-table.ts";
import { editObjcOptions } from "./objc-options.ts";
import { rulesChoice } from "./rules-menu.ts";
import { extractChoice } from "./sharing.ts";
import { editVariants } from "./variants.ts";

type Change = Omit<FieldChange, "name">;

/** Everything about one field, each choice beside its present value. A field `isNew` has just had its name and type. */
export function editField(editor: Editor, firstKey: string, isNew = false): Promise<void> {
  const { ask, session } = editor;
  let name = firstKey;
  const change = (patch: Change): boolean => editor.edit(`change ${name}`, { change: { name, ...patch } });
  const rename: Action = async () => {
    name = await renameField(editor, name);
  };
  return runMenu(editor, () => {
    const field = editor.field(name);
    const shape = editor.shape(name);
    const cases = casesIn(editor, name);
    const isAdt = partsOfKind(session.set, shape, "union").length > 0;
    const flag = (label: string, key: "required" | "nullable" | "deprecated", message: string) => ({
      name: label,
      detail: field[key] ? "yes" : "no",
      value: async () => change({ [key]: await ask.yesOrNo(message, field[key] === true) }),
    });
    const text = (label: string, key: "description" | "discriminator", otherwise?: string) => ({
      name: label,
      detail: field[key] ?? otherwise,
      value: async () => change({ [key]: (await ask.text(label, { current: field[key] })) || null }),
    });
    const merges = "item" in shape || ["reference", "object"].includes(shape.kind) || field.merge !== undefined;
    const objc: Action = () =>
      editObjcOptions(
        editor,
        OBJC_FIELD_OPTIONS,
        () => editor.field(name).objc,
        (patch) => change({ objc: patch }),
      );
    return [
      `${editor.title}.${name}`,
      [
        !isNew && { name: "Name", detail: name, value: rename },
        !isNew && { name: "Type", detail: typeText(field), value: () => retype(editor, name) },
        cases.length > 0 && {
          name: "Cases…",
          detail: cases.map((each) => caseChoice(each).name).join(", "),
          value: () => editCases(editor, name),
        },
        isAdt && { name: "Variants…", value: () => editVariants(editor, name) },
        !isNew &&
          field.fields !== undefined && {
            name: "Fields…",
            detail: "step into the inline object",
            value: () => editInlineObject(editor, name),
          },
        !isNew && extractChoice(editor, name),
        flag("Required", "required", "Required?"),
        text("Description", "description"),
        field.type !== undefined && {
          name: "Default",
          detail: JSON.stringify(field.default),
          value: async () => change({ default: await askDefault(editor, name) }),
        },
        shape.kind !== "any" && flag("Nullable", "nullable", "May it be null?"),
        rulesChoice(editor, name),
        session.hasObjc && {
          name: "Objective-C name",
          detail: propertyNameOf(editor, name),
          value: () => askPropertyName(editor, name),
        },
        merges && {
          name: "Merge",
          detail: field.merge,
          value: async () => change({ merge: await askMerge(editor, name) }),
        },
        isAdt && text("Discriminator key", "discriminator", "type"),
        flag("Deprecated", "deprecated", "Deprecated?"),
        session.hasObjc && {
          name: "Objective-C options…",
          detail: Object.keys(field.objc ?? {}).join(", "),
          value: objc,
        },
      ],
    ];
  });
}

async function retype(editor: Editor, name: string): Promise<void> {
  const { type, objc } = editor.field(name);
  const first = type === undefined ? undefined : ([type, "Its type now. Tab copies it, to edit."] as const);
  const answer = await askType(editor, {
    message: `Type of ${name}`,
    first,
    kept: partsOf(type).map(({ kind }) => kind),
  });
  // An Objective-C type that stood alone would turn into the storage of the new type.
  const cleared = type === undefined && objc?.type !== undefined ? { objc: { type: null } } : {};
  const change = { name, type: "any", ...cleared, ...answer.spec };
  if (editor.editWith(answer.newModels, `retype ${name}`, { change })) await finishType(editor, name, answer);
}
