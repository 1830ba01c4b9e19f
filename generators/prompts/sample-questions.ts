import type { NewModel } from "../edits/entry.ts";
import { draftModels } from "../from-sample/draft-models.ts";
import { valuesByKey } from "../from-sample/infer/shape.ts";
import { type Content, spread } from "../from-sample/read/envelopes.ts";
import { type Capture, samplesOf } from "../from-sample/read/read-samples.ts";
import type { Proposal } from "../from-sample/update/propose.ts";
import { andThen, collect, type Outcome, outcome } from "../model/diagnostics.ts";
import type { JsonNode } from "../schema/text/json-node.ts";
import { matching } from "./matching.ts";
import type { Session } from "./session.ts";

function keysOf(objects: readonly JsonNode[]): string {
  return `{ ${[...valuesByKey(objects).keys()].join(", ")} }`;
}

/** Asks which request of a HAR file is meant, and whether the model is inside an envelope that `contentsIn` finds. */
export async function askSamples(
  session: Session,
  captures: readonly Capture[],
  contentsIn: (samples: readonly JsonNode[]) => readonly Content[],
): Promise<Outcome<JsonNode[]>> {
  const { ask } = session;
  const found: Outcome<readonly JsonNode[]>[] = [];
  const answers = new Map<string, number>();
  for (const capture of captures) {
    const requests = capture.requests.map((request) => {
      const { length } = request.urls;
      const detail = `${length} response${length === 1 ? "" : "s"}: ${keysOf(spread(request.payloads))}`;
      return { name: request.label, value: [request], detail };
    });
    const pick = () => ask.search(`Which request of ${capture.path}?`, (term) => matching(requests, term));
    const samples = samplesOf(requests.length > 1 ? { ...capture, requests: await pick() } : capture);
    if (!samples.ok) return samples;
    const contents = capture.pointer === undefined ? contentsIn(samples.value) : [];
    const places = [...contents.toReversed(), { pointer: "The whole payload", objects: samples.value }];
    const choices = places.map(({ pointer, objects }, value) => ({ name: pointer, value, detail: keysOf(objects) }));
    // Files with the same envelope are asked about once.
    const key = contents.map(({ pointer }) => pointer).join();
    const message = `${capture.path} looks like an envelope. Where is the model?`;
    const index = contents.length === 0 ? 0 : (answers.get(key) ?? (await ask.menu(message, choices)));
    answers.set(key, index);
    found.push(outcome(places[index]?.objects ?? [], samples.diagnostics));
  }
  return andThen(collect(found), (lists) => outcome(lists.flat()));
}

/** The models for the samples. Where a model of the project fits a nested object, the user decides. */
export async function askDrafts(session: Session, name: string, samples: readonly JsonNode[]): Promise<NewModel[]> {
  const picks = new Map<JsonNode | undefined, string | undefined>();
  for (;;) {
    const { drafts, offers } = draftModels(session.workspace, name, samples, picks);
    const [offer] = offers;
    if (!offer) return drafts;
    const { objects, path, fits } = offer;
    const choices = [
      ...fits.map((fit) => ({ name: `Use ${fit.name}`, value: fit.name, detail: "a model of the project" })),
      { name: "Make a new model", value: "", detail: keysOf(objects) },
    ];
    const likely = fits.find(({ isLikely }) => isLikely)?.name ?? "";
    const picked = await session.ask.menu(`The keys of ${path} fit a model that you have.`, choices, likely);
    picks.set(objects[0], picked || undefined);
  }
}

export function askProposals({ ask }: Session, proposals: readonly Proposal[]): Promise<Proposal[]> {
  const choices = proposals.map((value) => ({ name: value.title, value, detail: value.summary }));
  const total = ({ length }: Proposal[]): string => `${length} of ${proposals.length} changes`;
  return ask.checklist("Which changes do you take?", choices, { ticked: proposals, total });
}
