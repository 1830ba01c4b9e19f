import { ancestorsOf, ownField } from "../edits/schema/layout.ts";
import { Inference } from "../from-sample/infer/infer-models.ts";
import { valuesByKey } from "../from-sample/infer/shape.ts";
import { KnownModels } from "../from-sample/known-models.ts";
import { objectsIn } from "../from-sample/read/envelopes.ts";
import { payloadsIn } from "../from-sample/read/payloads.ts";
import { andThen, type Outcome } from "../model/diagnostics.ts";
import { snakeCase } from "../model/words.ts";
import { readingOf } from "../pipeline/revise.ts";
import type { JsonNode } from "../schema/text/json-node.ts";
import type { Editor } from "./editor.ts";

/** The objects in text that is meant as JSON. A declaration's body also starts with a brace, but not with a value. */
export function samplesIn(text: string): Outcome<JsonNode[]> | undefined {
  const isJson = /^(?:\[\s*[{\]]|\{\s*(?:\}|"(?:[^"\\]|\\.)*"\s*:\s*(?:[-\d"[{]|(?:true|false|null)\b)))/.test(text);
  return isJson ? andThen(payloadsIn({ path: "pasted.json", text }), objectsIn) : undefined;
}

/** As with `--from`, a new model requires the keys that every sample has. An old one's stored data may lack them. */
export function addSampled(editor: Editor, samples: readonly JsonNode[]): void {
  const { session, isDraft } = editor;
  const { graph } = readingOf(session.workspace, session.state.schemas);
  const inference = new Inference(new KnownModels(session.set, graph).asExisting());
  const owner = { name: snakeCase(editor.title) };
  const byKey = [...valuesByKey(samples)];
  const lineage = [editor.spot, ...ancestorsOf(session.set, editor.spot)];
  const had = byKey.map(([name]) => name).filter((name) => lineage.some((model) => ownField(model, name)));
  if (had.length > 0) session.say(`${editor.title} already has ${had.join(", ")}.`);
  const guesses = byKey
    .filter(([name]) => !had.includes(name))
    .map(([name, values]) => inference.fieldOf(name, values, owner, isDraft && values.length === samples.length));
  if (guesses.length === 0) return;
  const newModels = inference.modelsFor(guesses.flatMap(({ uses }) => uses));
  const isAdded = editor.editWith(newModels, "add pasted fields", ...guesses.map(({ field }) => ({ add: field })));
  if (isAdded && newModels.length > 0) session.say(`New models: ${newModels.map(({ name }) => name).join(", ")}.`);
}
