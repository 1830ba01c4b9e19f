import type { FieldSpec } from "../edits/entry.ts";
import { askField, finishType } from "./add-fields.ts";
import { type TypeAnswer, TypeQuestions } from "./ask-type.ts";
import type { Editor } from "./editor.ts";
import { readFieldLines } from "./field-lines.ts";
import { sayPropertyName } from "./field-names.ts";
import { corrected, unknownModels } from "./known-types.ts";
import { addSampled, samplesIn } from "./pasted-json.ts";
import { sentenceOf } from "./screen.ts";

/** A field that was given in one line. */
interface Typed {
  readonly text: string;
  readonly add: FieldSpec;
  readonly answer: TypeAnswer;
}

/** Why the answer to the field question will not do. Of several lines, the bad ones are left out later instead. */
export function problemWithTyped(editor: Editor, text: string): string | undefined {
  const samples = samplesIn(text);
  if (samples) {
    const [fault] = samples.ok ? [] : samples.diagnostics;
    return fault && `${text.includes("\n") ? `Line ${fault.line}: ` : ""}${sentenceOf(fault)}`;
  }
  const [line, other] = readFieldLines(editor.session.set, text);
  if (!line) return "There is no field in that.";
  if (other) return undefined;
  if (!line.ok) return sentenceOf({ message: line.problem });
  return editor.problemWith({ add: { name: line.field.name, type: "any" } });
}

/** Adds what the field question was given: a name, fields in one line each, or a JSON sample. */
export async function addTyped(editor: Editor, text: string): Promise<void> {
  const { session } = editor;
  const samples = samplesIn(text);
  if (samples?.ok) return addSampled(editor, samples.value);
  const added: Typed[] = [];
  // Lines that need no question are added together, since each commit reads the whole project.
  const waiting: Typed[] = [];
  const addWaiting = (): unknown => added.push(...addTogether(editor, waiting.splice(0)));
  for (const line of readFieldLines(session.set, text)) {
    if (!line.ok) {
      sayLeftOut(editor, line.text, sentenceOf({ message: line.problem }));
      continue;
    }
    if (line.field.type === undefined || unknownModels(session.set, line.field.type).length > 0) addWaiting();
    const field = await settled(editor, line.field, line.text);
    if (field.type === undefined) {
      await askField(editor, field.name, field.description);
      continue;
    }
    const answer = await new TypeQuestions(session, editor).answer(field);
    waiting.push({ text: line.text, add: { ...field, ...answer.spec }, answer });
  }
  addWaiting();
  for (const { add, answer } of added) await finishType(editor, add.name, answer);
}

/** Gives those that were added. If they do not all fit, they are tried one by one. */
function addTogether(editor: Editor, lines: readonly Typed[]): readonly Typed[] {
  const [first, second] = lines;
  if (!first) return [];
  const edits = lines.map(({ add }) => ({ add }));
  const newModels = lines.flatMap(({ answer }) => answer.newModels);
  const problem = editor.session.problemWith(...newModels, editor.entryFor(edits));
  if (problem && !second) sayLeftOut(editor, first.text, problem);
  const label = second ? `add ${lines.length} fields` : `add ${first.add.name}`;
  if (problem || !editor.editWith(newModels, label, ...edits)) {
    return second ? lines.flatMap((line) => addTogether(editor, [line])) : [];
  }
  for (const { add } of lines) sayPropertyName(editor, add.name);
  return lines;
}

function sayLeftOut({ session }: Editor, text: string, problem: string): void {
  session.say(`✖ Left out ${text}. ${problem}`, "red");
}

/** A name that no model has may be a new model, a slip, or the rest of a key such as `og:title`. */
async function settled(editor: Editor, field: FieldSpec, text: string): Promise<FieldSpec> {
  const { set } = editor.session;
  const unknown = unknownModels(set, field.type).join(" and ");
  if (!unknown) return field;
  const meant = corrected(set, field.type ?? "");
  const choices = [
    meant !== undefined && { name: `Use ${meant}`, value: { ...field, type: meant } },
    { name: `Make ${unknown}`, value: field, detail: "a new model, whose fields come next" },
    { name: "Pick another type", value: { name: field.name, description: field.description } },
    /^\w+(?::\w+)+$/.test(text) && { name: `Take "${text}" as the key`, value: { name: text } },
  ];
  const offered = choices.filter((choice) => choice !== false);
  return editor.ask.menu<FieldSpec>(`${field.name}: there is no model ${unknown}.`, offered);
}
