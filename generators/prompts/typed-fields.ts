import type { FieldSpec } from "../edits/entry.ts";
import { Inference } from "../from-sample/infer/infer-models.ts";
import { valuesByKey } from "../from-sample/infer/shape.ts";
import { KnownModels } from "../from-sample/known-models.ts";
import { objectsIn } from "../from-sample/read/envelopes.ts";
import { payloadsIn } from "../from-sample/read/payloads.ts";
import { andThen, type Outcome } from "../model/diagnostics.ts";
import { snakeCase } from "../model/words.ts";
import { readingOf } from "../pipeline/revise.ts";
import type { JsonNode } from "../schema/text/json-node.ts";
import { askField, finishType } from "./add-fields.ts";
import { type TypeAnswer, TypeQuestions } from "./ask-type.ts";
import type { Editor } from "./editor.ts";
import { readFieldLines } from "./field-lines.ts";
import { sayPropertyName } from "./field-names.ts";
import { corrected, unknownModels } from "./known-types.ts";
import { sentenceOf } from "./screen.ts";

/** The objects in text that is meant as JSON. A declaration's body also starts with a brace, but not with a value. */
function samplesIn(text: string): Outcome<JsonNode[]> | undefined {
  const isJson = /^(?:\[\s*[{\]]|\{\s*(?:\}|"(?:[^"\\]|\\.)*"\s*:\s*(?:[-\d"[{]|(?:true|false|null)\b)))/.test(text);
  return isJson ? andThen(payloadsIn({ path: "pasted.json", text }), objectsIn) : undefined;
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
  const added: [name: string, answer: TypeAnswer][] = [];
  const lines = readFieldLines(session.set, text);
  for (const line of lines) {
    const problem = line.ok
      ? editor.problemWith({ add: { name: line.field.name, type: "any" } })
      : sentenceOf({ message: line.problem });
    if (problem || !line.ok) {
      session.say(`✖ Left out ${line.text}  ${problem}`, "red");
      continue;
    }
    const field = await settled(editor, line.field, line.text);
    if (field?.type === undefined) {
      if (field) await askField(editor, field.name, field.description);
      continue;
    }
    const answer = await new TypeQuestions(session, editor).answer(field);
    const add = { ...field, ...answer.spec };
    if (!editor.editWith(answer.newModels, `add ${field.name}`, { add })) continue;
    sayPropertyName(editor, field.name);
    added.push([field.name, answer]);
  }
  for (const [name, answer] of added) await finishType(editor, name, answer);
}

/** A name that no model has may be a new model, a slip, or the rest of a key such as `og:title`. */
async function settled(editor: Editor, field: FieldSpec, text: string): Promise<FieldSpec | undefined> {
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

/** As with `--from`, a new model requires the keys that every sample has. An old one's stored data may lack them. */
function addSampled(editor: Editor, samples: readonly JsonNode[]): void {
  const { session, isDraft } = editor;
  const { graph } = readingOf(session.workspace, session.state.schemas);
  const inference = new Inference(new KnownModels(session.set, graph).asExisting());
  const owner = { name: snakeCase(editor.title) };
  const byKey = [...valuesByKey(samples)];
  const had = byKey.filter(([name]) => editor.problemWith({ add: { name, type: "any" } })).map(([name]) => name);
  if (had.length > 0) session.say(`${editor.title} already has ${had.join(", ")}.`);
  const guesses = byKey
    .filter(([name]) => !had.includes(name))
    .map(([name, values]) => inference.fieldOf(name, values, owner, isDraft && values.length === samples.length));
  if (guesses.length === 0) return;
  const newModels = inference.modelsFor(guesses.flatMap(({ uses }) => uses));
  const isAdded = editor.editWith(newModels, "add pasted fields", ...guesses.map(({ field }) => ({ add: field })));
  if (isAdded && newModels.length > 0) session.say(`New models: ${newModels.map(({ name }) => name).join(", ")}.`);
}
