import type { Entry } from "../edits/entry.ts";
import { readCases } from "../edits/schema/cases.ts";
import { ownField, ownFields } from "../edits/schema/layout.ts";
import type { SchemaSet } from "../edits/schema/schema-set.ts";
import { type Shape, shapeOf } from "../edits/schema/shape.ts";
import { extractablePart, findTwinEnums, type TwinEnum } from "../edits/schema/twins.ts";
import { singular } from "../from-sample/infer/names.ts";
import { printNonNull } from "../model/type-expression.ts";
import { snakeCase } from "../model/words.ts";
import type { Choice } from "./ask.ts";
import type { Editor } from "./editor.ts";
import type { Action } from "./menu.ts";

const NOUNS: Readonly<Record<string, string>> = { enum: "enum", union: "ADT", object: "object" };

function partIn({ session, spot }: Editor, key: string): Shape | undefined {
  const field = ownField(spot, key);
  return field && extractablePart(session.set, field);
}

export function isExtractable(editor: Editor, key: string): boolean {
  return partIn(editor, key) !== undefined;
}

export function extractChoice(editor: Editor, key: string): Choice<Action> | false {
  const noun = NOUNS[partIn(editor, key)?.kind ?? ""];
  const value = (): Promise<void> => extractField(editor, key);
  return noun !== undefined && { name: `Extract its ${noun}`, detail: "give it a schema of its own, to share", value };
}

/** Moves a field's inline type to a schema of its own, and makes the `twins` refer to that too. */
export async function extractField(editor: Editor, key: string, twins: readonly TwinEnum[] = []): Promise<void> {
  const { session } = editor;
  const part = partIn(editor, key);
  const entriesFor = (name: string): Entry[] => [
    ...twins.flatMap(({ model, field }) =>
      field === undefined ? [] : { model, edits: [{ extract: { field, name } }] },
    ),
    editor.entryFor([{ extract: { field: key, name } }]),
  ];
  const word = snakeCase(part?.spot.at("title").text ?? twins[0]?.field ?? key);
  const suggested = "item" in editor.shape(key) ? singular(word) : word;
  const check = (name: string): string | undefined => session.problemWith(...entriesFor(name));
  const name =
    twins.find(({ field }) => field === undefined)?.model ??
    (await editor.ask.text(`Name of the shared ${NOUNS[part?.kind ?? ""]}`, { current: suggested, check }));
  session.commit(entriesFor(name), `extract ${name} from ${key}`, editor.name);
}

/** Where the project has a field's new enum or ADT already, offers to make the two one shared type. */
export async function offerToShare(editor: Editor, key: string): Promise<void> {
  const { set } = editor.session;
  const part = partIn(editor, key);
  const isOther = ({ model, field }: TwinEnum): boolean => field !== key || !set.find(model)[0]?.is(editor.spot);
  const found = part ? twinsOf(set, part).filter(isOther) : [];
  const [first] = found;
  if (!part || !first) return;
  const isShared = first.field === undefined;
  const twins = isShared ? [first] : found;
  const others = twins.map(({ model, field }) => (field === undefined ? model : `${model}.${field}`)).join(", ");
  const noun = NOUNS[part.kind];
  const choices = [
    isShared
      ? { name: `Use ${others}`, value: true, detail: `the shared ${noun}` }
      : { name: `Extract one shared ${noun}`, value: true, detail: "each field then has that type" },
    { name: "Keep them separate", value: false, detail: `${key} has an ${noun} of its own` },
  ];
  const message = `${key} has the same ${part.kind === "enum" ? "cases" : "variants"} as ${others}.`;
  if (await editor.ask.menu(message, choices)) await extractField(editor, key, twins);
}

function twinsOf(set: SchemaSet, part: Shape): TwinEnum[] {
  const cases = part.kind === "enum" ? readCases(part.spot) : [];
  // A single case is a tag, and two plain types, such as `string | integer`, are hardly worth a name.
  if (cases.length > 1) return findTwinEnums(set, cases);
  if (part.kind !== "union" || !part.variants.every(({ kind }) => kind === "reference")) return [];
  const isTwin = (other: Shape | undefined): boolean =>
    other !== undefined && printNonNull(other) === printNonNull(part);
  const named = set.named();
  return [
    ...named.filter((spot) => isTwin(shapeOf(set, spot))).map((spot) => ({ model: set.nameOf(spot) })),
    ...named.flatMap((model) =>
      ownFields(model)
        .filter((field) => isTwin(extractablePart(set, field)))
        .map(({ key }) => ({ model: set.nameOf(model), field: String(key) })),
    ),
  ];
}
