import type { Edit } from "../edits/entry.ts";
import { isIdentifier } from "../targets/common/identifiers.ts";
import { objcPropertyName } from "../targets/objc/property-names.ts";
import type { Editor } from "./editor.ts";

export function propertyNameOf(editor: Editor, key: string): string {
  return editor.propertyNames.get(key) ?? editor.field(key).objc?.name ?? objcPropertyName(key);
}

/** Says so for each target in which a key's property is more than its camelCase form. */
export function sayPropertyName({ session, model }: Editor, key: string): void {
  const expected = key.replace(/_([a-z\d])/g, (_, letter: string) => letter.toUpperCase());
  const titles = new Map<string, string[]>();
  for (const target of session.targets) {
    const name = model && target.fieldNames?.(model).get(key);
    if (name && name !== expected) titles.set(name, [...(titles.get(name) ?? []), target.title]);
  }
  for (const [name, each] of titles) session.say(`In ${each.join(" and ")}, ${key} is ${name}.`);
}

export async function askPropertyName(editor: Editor, key: string): Promise<void> {
  const current = propertyNameOf(editor, key);
  const check = (answer: string): string | undefined => {
    const [rival] = [...editor.propertyNames].find(([other, name]) => other !== key && name === answer) ?? [];
    if (rival !== undefined) return `${answer} is the property of ${rival}.`;
    return answer === "" || isIdentifier(answer) ? undefined : "Use letters, digits and _, and start with a letter.";
  };
  const name = await editor.ask.text("Objective-C name", { current, check });
  if (name !== current)
    editor.edit(`name ${key} in Objective-C`, { change: { name: key, objc: { name: name || null } } });
}

/** Gives the field's key afterwards. */
export async function renameField(editor: Editor, from: string): Promise<string> {
  const { ask } = editor;
  const property = propertyNameOf(editor, from);
  const scope =
    editor.isDraft || !editor.session.hasObjc
      ? "both"
      : await ask.menu("What changes?", [
          {
            name: "The JSON key and the name in code",
            value: "both",
            detail: "breaks callers, stored archives and shipped apps",
          },
          { name: "Only the Objective-C name", value: "objc", detail: `the key stays ${from}` },
          { name: "Only the JSON key", value: "key", detail: `the property stays ${property}` },
        ]);
  if (scope === "objc") {
    await askPropertyName(editor, from);
    return from;
  }
  const check = (to: string): string | undefined =>
    to === "" ? "A field needs a name." : editor.problemWith({ rename: { from, to } });
  const to = await ask.text("New JSON key", { current: from, check });
  const given = editor.field(from).objc?.name;
  const wanted = scope === "key" && objcPropertyName(to) !== property ? property : undefined;
  const keepsName = wanted === given || ((editor.isDraft || !editor.session.hasObjc) && given !== undefined);
  const naming: Edit[] = keepsName ? [] : [{ change: { name: to, objc: { name: wanted ?? null } } }];
  if (to === from || !editor.edit(`rename ${from} to ${to}`, { rename: { from, to } }, ...naming)) return from;
  sayPropertyName(editor, to);
  return to;
}
