import { contentsFor, entriesOf, proposeUpdates } from "../from-sample/update/propose.ts";
import { outcome } from "../model/diagnostics.ts";
import { unlessBack } from "../prompts/ask.ts";
import { Editor } from "../prompts/editor.ts";
import type { Questions } from "../prompts/generator.ts";
import { editModels } from "../prompts/main-menu.ts";
import { reviewEntries } from "../prompts/open-review.ts";
import { pickModel } from "../prompts/pick-model.ts";
import { review } from "../prompts/review.ts";
import { askProposals, askSamples } from "../prompts/sample-questions.ts";
import { findModels } from "./find-model.ts";

export const askEditModel: Questions = async (session, { name, entries, captures }, planner) => {
  const { set, workspace } = session;
  const found = findModels(workspace, set, name);
  if (!found.ok) return found;
  const [given, rival] = found.value;
  const questions = async (): ReturnType<Questions> => {
    const model = given && !rival ? set.nameOf(given) : await pickModel(session, "Which model?");
    const editor = new Editor(session, model);
    if (captures) {
      const samples = await askSamples(session, captures, (objects) => contentsFor(set, editor.spot, objects));
      const proposed = samples.ok ? proposeUpdates(workspace, editor.spot, samples.value) : samples;
      if (!proposed.ok) return proposed;
      session.reportOnce([...samples.diagnostics, ...proposed.diagnostics]);
      if (proposed.value.length === 0) session.say(`There is nothing to add to ${model}.`);
      const taken = proposed.value.length === 0 ? [] : await askProposals(session, proposed.value);
      return taken.length === 0 ? outcome(undefined) : reviewEntries(session, entriesOf(taken), model, planner);
    }
    session.sayOldFaults();
    const last = await editModels(editor, "leave");
    return outcome(last && (await review(last, planner)));
  };
  if (entries) return reviewEntries(session, entries, name ?? "", planner);
  return (await unlessBack(() => session.sequence(questions))) ?? outcome(undefined);
};
