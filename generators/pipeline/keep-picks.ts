import type { Move } from "../edits/apply/context.ts";
import type { Schemas } from "../edits/schema/schema-set.ts";
import type { Spot } from "../edits/text/spot.ts";
import { andThen, type Outcome, outcome, warning } from "../model/diagnostics.ts";
import type { ConfigEntry } from "../model/settings.ts";
import { CONFIG_FILE } from "../project/config.ts";
import type { FilePlan } from "../project/plan.ts";
import { type GraphReading, readSchemas } from "../schema/build-graph.ts";
import { Documents } from "../schema/files/documents.ts";
import { Catalog } from "../schema/picking/catalog.ts";
import { Matcher } from "../schema/picking/match.ts";
import { type Offer, offersOf } from "../schema/picking/offers.ts";
import { pathOf } from "../schema/text/json-node.ts";
import { type Reconfigured, reconfigure } from "./config-edits.ts";
import { type ChangeOptions, planChanges } from "./schemas-to-graph.ts";
import { lookupFor, type Workspace } from "./workspace.ts";

/** A project whose config suits its changed schemas, and what it then generates from. */
export interface Repicked extends Reconfigured {
  readonly reading: GraphReading;
}

/** Past this many changes, the list is written anew. */
const MOST_SPLICES = 20;

export function catalogOf(workspace: Workspace, schemas: Schemas): { catalog: Catalog; matcher: Matcher } {
  const { settings } = workspace.project.config;
  const catalog = new Catalog(new Documents([...schemas.values()], lookupFor(workspace)), settings);
  return { catalog, matcher: new Matcher(offersOf(catalog), settings.rename) };
}

/**
 * Keeps the config true after edits: `include` follows a model that is renamed, and gains one that is new.
 * Gives nothing for a project with neither `include` nor `rename`.
 */
export function keepPicks(
  workspace: Workspace,
  schemas: Schemas,
  moves: readonly Move[],
): Outcome<Repicked> | undefined {
  const { include, rename } = workspace.project.config.settings;
  if (!include) return Object.keys(rename).length > 0 ? repick(workspace, schemas, undefined) : undefined;
  const [before, after] = [catalogOf(workspace, workspace.schemas).matcher, catalogOf(workspace, schemas).matcher];
  const steps = moves.map(({ from, to }) => [from, to].map(({ path, pointer }) => [path, ...pointer].map(String)));
  const addressOf = ({ node }: Offer): string[] => [node.source.path, ...pathOf(node).map(String)];
  const movedAddress = (offer: Offer): string =>
    steps
      .reduce((address, [from = [], to = []]) => {
        return from.every((key, at) => key === address[at]) ? [...to, ...address.slice(from.length)] : address;
      }, addressOf(offer))
      .join("\n");
  const picked = new Set(include.flatMap((entry) => before.match(entry)));
  const passedOver = new Set(before.offers.filter((offer) => !picked.has(offer)).map(movedAddress));
  const wanted = after.offers.filter((offer) => !passedOver.has(addressOf(offer).join("\n")));
  const entries = after.entriesFor(new Set([...wanted, ...include.flatMap((entry) => after.match(entry))]), include);
  // That the config follows an edit is no cause for a warning.
  return repick(workspace, schemas, entries, { isQuiet: true });
}

export interface RepickOptions {
  /** The config to start from, if there is none. */
  readonly initial?: object;
  readonly isQuiet?: boolean;
}

/** Sets `include`, and takes out of the config the entries whose models the changed schemas no longer have. */
export function repick(
  workspace: Workspace,
  schemas: Schemas,
  include: readonly string[] | undefined,
  { initial = {}, isQuiet }: RepickOptions = {},
): Outcome<Repicked> {
  const { project } = workspace;
  const old = project.config.settings;
  const isOld = ({ list, text }: ConfigEntry): boolean => list === "rename" || old.include?.includes(text) === true;
  const attempt = (gone: readonly ConfigEntry[]): Outcome<Repicked> => {
    const isGone = (list: string, text: string): boolean =>
      gone.some((each) => each.list === list && each.text === text);
    const edited = reconfigure(project, initial, (top) => {
      if (include)
        setList(
          top.at("include"),
          include.filter((text) => !isGone("include", text)),
        );
      for (const from of Object.keys(old.rename)) if (isGone("rename", from)) top.at("rename", from).remove();
    });
    return andThen(edited, (reconfigured) => {
      const lookup = lookupFor({ ...workspace, project: reconfigured.project });
      // A fault is shown in the config that is on the disk.
      const settings = { ...reconfigured.project.config.settings, placeOf: old.placeOf };
      return outcome({ ...reconfigured, reading: readSchemas([...schemas.values()], { ...lookup, settings }) });
    });
  };
  return andThen(attempt([]), (first) => {
    const stale = first.reading.unmatched.filter(isOld);
    if (stale.length === 0) return outcome(first);
    // What matched nothing before is a slip, and stays an error.
    const slips = readSchemas([...workspace.schemas.values()], lookupFor(workspace)).unmatched;
    const gone = stale.filter(({ list, text }) => !slips.some((slip) => slip.list === list && slip.text === text));
    const warnings = gone
      .filter(({ list }) => !isQuiet || list === "rename")
      .map(({ list, text }) => warning(CONFIG_FILE, `"${text}" is no longer there, so it leaves "${list}"`));
    return andThen(attempt(gone), (second) => outcome(second, warnings));
  });
}

/** The plan for the config, the changed schemas and the code of what is picked. */
export function planRepicked(
  workspace: Workspace,
  schemas: Schemas,
  { project, changes, reading }: Repicked,
  options: ChangeOptions = {},
): Outcome<FilePlan> {
  const planned = andThen(outcome(reading.graph, reading.diagnostics), (graph) =>
    planChanges({ ...workspace, project }, schemas, { ...options, graph }),
  );
  return andThen(planned, (plan) => outcome({ ...plan, changes: [...changes, ...plan.changes] }));
}

function setList(list: Spot, entries: readonly string[]): void {
  const present = list.children.map(({ text }) => text ?? "");
  const added = entries.filter((entry) => !present.includes(entry));
  const removed = present.flatMap((entry, index) => (entries.includes(entry) ? [] : index));
  if (!list.exists || added.length + removed.length > MOST_SPLICES) {
    list.set([...entries]);
    return;
  }
  for (const entry of added) list.insert(undefined, entry);
  for (const index of removed.reverse()) list.at(index).remove();
}
