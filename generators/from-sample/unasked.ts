import type { Entry } from "../edits/entry.ts";
import type { SchemaSet } from "../edits/schema/schema-set.ts";
import type { Spot } from "../edits/text/spot.ts";
import { andThen, collect, error, note, type Outcome, outcome } from "../model/diagnostics.ts";
import type { Workspace } from "../pipeline/workspace.ts";
import type { JsonNode } from "../schema/text/json-node.ts";
import { draftModels } from "./draft-models.ts";
import { type Content, contentsOf } from "./read/envelopes.ts";
import { type Capture, samplesOf } from "./read/read-samples.ts";
import { contentsFor, entriesOf, proposeUpdates } from "./update/propose.ts";

/** `new-model --from --yes`. What the prompts would have asked about becomes a note. */
export function newFromSamples(workspace: Workspace, name: string, captures: readonly Capture[]): Outcome<Entry[]> {
  const read = samplesIn(captures, (samples) => contentsOf(samples, name), note);
  return andThen(read, (samples) => {
    const { drafts, offers } = draftModels(workspace, name, samples);
    const notes = offers.map(({ path, fits: [fit] }) =>
      fit?.isLikely
        ? note(undefined, `${path} fits the model ${fit.name}, so it has that type`)
        : note(undefined, `${path} gets a new model, though its keys fit ${fit?.name}`, "To choose, leave out --yes."),
    );
    return outcome(drafts, notes);
  });
}

/** `edit-model --from --yes`, with a note for each change. An envelope would add its own keys, so it is refused. */
export function editFromSamples(
  workspace: Workspace,
  set: SchemaSet,
  spot: Spot,
  captures: readonly Capture[],
): Outcome<Entry[]> {
  const read = samplesIn(captures, (samples) => contentsFor(set, spot, samples), error);
  return andThen(
    andThen(read, (samples) => proposeUpdates(workspace, spot, samples)),
    (proposals) =>
      outcome(
        entriesOf(proposals),
        proposals.map(({ title, summary }) => note(undefined, `${title}: ${summary}`)),
      ),
  );
}

function samplesIn(
  captures: readonly Capture[],
  contentsIn: (samples: readonly JsonNode[]) => readonly Content[],
  remark: typeof note,
): Outcome<JsonNode[]> {
  const lists = captures.map((capture) =>
    andThen(samplesOf(capture), (samples) => {
      const content = capture.pointer === undefined ? contentsIn(samples).at(-1) : undefined;
      if (!content) return outcome(samples);
      const hint = `Add ${content.pointer} to the file's name to start there, or # alone for the whole payload.`;
      return outcome(samples, [remark(capture.path, `this looks like an envelope around ${content.pointer}`, hint)]);
    }),
  );
  return andThen(collect(lists), (samples) => outcome(samples.flat()));
}
