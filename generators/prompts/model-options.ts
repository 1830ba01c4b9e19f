import type { EditKinds } from "../edits/entry.ts";
import { describeOptions } from "../edits/schema/describe.ts";
import { isModel } from "../edits/schema/shape.ts";
import { OBJC_MODEL_OPTIONS } from "../model/objc-options.ts";
import type { Editor } from "./editor.ts";
import { runMenu } from "./menu.ts";
import { editObjcOptions } from "./objc-options.ts";
import { pickModel } from "./pick-model.ts";
import { rulesChoice } from "./rules-menu.ts";

function setOptions(editor: Editor, patch: EditKinds["set"]): boolean {
  return editor.edit(`change the options of ${editor.title}`, { set: patch });
}

export async function askDescription(editor: Editor): Promise<void> {
  const current = editor.spot.at("description").text;
  const description = await editor.ask.text("Description (optional)", { current });
  if (description !== (current ?? "")) setOptions(editor, { description: description || null });
}

export async function askParent(editor: Editor): Promise<void> {
  const { session, spot } = editor;
  const { set } = session;
  const current = describeOptions(set, spot).extends;
  const first = [
    ...(current === undefined ? [] : [{ name: current, value: current, detail: "Its parent now" }]),
    { name: "No parent", value: "", detail: "Or pick a model, to inherit its fields" },
  ];
  const canBeParent = (name: string): boolean =>
    set.find(name).every((other) => !other.is(spot) && isModel(set, other));
  for (;;) {
    const parent = await pickModel(session, "Parent model", first, canBeParent);
    if (parent === (current ?? "") || setOptions(editor, { extends: parent || null })) return;
  }
}

export async function askModelName(editor: Editor): Promise<void> {
  const { session, name: from } = editor;
  const current = editor.isInline ? editor.spot.at("title").text : from;
  const check = (name: string): string | undefined =>
    name === current ? undefined : editor.problemWith({ renameModel: name });
  const name = await editor.ask.text("New name", { current, check });
  if (name === current || !editor.edit(`rename ${editor.title} to ${name}`, { renameModel: name }) || editor.isInline)
    return;
  const to = session.set.find(name).map((spot) => session.set.nameOf(spot))[0] ?? name;
  session.state = { ...session.state, renames: [...session.state.renames, [from, to]] };
}

export function editModelOptions(editor: Editor): Promise<void> {
  const { ask, session } = editor;
  return runMenu(editor, () => {
    const options = describeOptions(session.set, editor.spot);
    const hasFields = isModel(session.set, editor.spot);
    const identifier = async (): Promise<boolean> => {
      const answer = await ask.text("The value by which ADTs know it", { current: options.typeIdentifier });
      return setOptions(editor, { typeIdentifier: answer || null });
    };
    const deprecate = async (): Promise<boolean> =>
      setOptions(editor, { deprecated: await ask.yesOrNo("Deprecated?", options.deprecated) });
    const objc = (): Promise<void> =>
      editObjcOptions(
        editor,
        OBJC_MODEL_OPTIONS,
        () => describeOptions(session.set, editor.spot).objc,
        (patch) => setOptions(editor, { objc: patch }),
      );
    return [
      `Options of ${editor.title}`,
      [
        { name: "Description", detail: options.description, value: () => askDescription(editor) },
        hasFields && { name: "Parent", detail: options.extends ?? "none", value: () => askParent(editor) },
        hasFields && { name: "ADT identifier", detail: options.typeIdentifier ?? "its name", value: identifier },
        rulesChoice(editor),
        { name: "Deprecated", detail: options.deprecated ? "yes" : "no", value: deprecate },
        hasFields &&
          session.hasObjc && {
            name: "Objective-C options…",
            detail: "mutable class, superclass, protocols, imports…",
            value: objc,
          },
      ],
    ];
  });
}
