import { contentsOf } from "../from-sample/read/envelopes.ts";
import { outcome } from "../model/diagnostics.ts";
import { unlessBack } from "../prompts/ask.ts";
import type { Questions } from "../prompts/generator.ts";
import { confirmLeaving } from "../prompts/main-menu.ts";
import { type ModelStart, makeModel } from "../prompts/make-model.ts";
import { reviewEntries } from "../prompts/open-review.ts";
import { inSnakeCase } from "../prompts/pick-model.ts";
import { review } from "../prompts/review.ts";
import { askDrafts, askSamples } from "../prompts/sample-questions.ts";

export const askNewModel: Questions = async (session, { name, entries, captures }, planner) => {
  const model = inSnakeCase(name?.replace(/:.*/, "") ?? "");
  if (entries) return reviewEntries(session, entries, model, planner);
  if (captures) {
    const fromSamples = async (): ReturnType<Questions> => {
      const samples = await askSamples(session, captures, (objects) => contentsOf(objects, model));
      if (!samples.ok) return samples;
      session.reportOnce(samples.diagnostics);
      return reviewEntries(session, await askDrafts(session, name ?? "", samples.value), model, planner);
    };
    return (await unlessBack(() => session.sequence(fromSamples))) ?? outcome(undefined);
  }
  // A name from the command line is asked for after all, if the user goes back so far.
  for (let start: ModelStart = { given: name }; ; start = { current: name }) {
    const questions = async (): ReturnType<Questions> =>
      outcome(await review(await makeModel(session, start), planner, true));
    const result = await unlessBack(() => session.sequence(questions));
    if (result) return result;
    const leave = (): Promise<boolean> => confirmLeaving(session, session.ask.trail.hasTakenBack);
    if (start.given === undefined && (await unlessBack(leave))) return outcome(undefined);
  }
};
