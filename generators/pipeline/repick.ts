import type { Schemas } from "../edits/schema/schema-set.ts";
import { andThen, type Outcome, outcome, warning } from "../model/diagnostics.ts";
import type { ConfigEntry } from "../model/settings.ts";
import { CONFIG_FILE } from "../project/config.ts";
import type { FilePlan } from "../project/plan.ts";
import { type GraphReading, readSchemas } from "../schema/build-graph.ts";
import { Documents } from "../schema/files/documents.ts";
import { Catalog } from "../schema/picking/catalog.ts";
import { Matcher } from "../schema/picking/match.ts";
import { offersOf } from "../schema/picking/offers.ts";
import { type Reconfigured, reconfigure, setList } from "./config-edits.ts";
import { type ChangeOptions, planChanges } from "./schemas-to-graph.ts";
import { lookupFor, type Workspace } from "./workspace.ts";

/** A project whose config suits its changed schemas, and what it then generates from. */
export interface Repicked extends Reconfigured {
  readonly reading: GraphReading;
}

export function catalogOf(workspace: Workspace, schemas: Schemas): { catalog: Catalog; matcher: Matcher } {
  const { settings } = workspace.project.config;
  const catalog = new Catalog(new Documents([...schemas.values()], lookupFor(workspace)), settings);
  return { catalog, matcher: new Matcher(offersOf(catalog), settings.rename) };
}

export interface RepickOptions {
  /** The config to start from, if there is none. */
  readonly initial?: object;
  readonly isQuiet?: boolean;
  /** The name that a key of `rename` may have now. */
  readonly follow?: (name: string) => string;
}

/** Sets `include`, and takes out of the config the entries whose models the changed schemas no longer have. */
export function repick(
  workspace: Workspace,
  schemas: Schemas,
  include: readonly string[] | undefined,
  { initial = {}, isQuiet, follow = String }: RepickOptions = {},
): Outcome<Repicked> {
  const { project } = workspace;
  const old = project.config.settings;
  const isOld = ({ list, text }: ConfigEntry): boolean => list === "rename" || old.include?.includes(text) === true;
  const attempt = (gone: readonly ConfigEntry[], moved: readonly string[] = []): Outcome<Repicked> => {
    const isGone = (list: string, text: string): boolean =>
      gone.some((each) => each.list === list && each.text === text);
    const edited = reconfigure(project, initial, (top) => {
      if (include)
        setList(
          top.at("include"),
          include.filter((text) => !isGone("include", text)),
        );
      for (const from of Object.keys(old.rename)) if (isGone("rename", from)) top.at("rename", from).remove();
      for (const from of moved) top.at("rename", from).rename(follow(from));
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
    const lost = stale.filter(({ list, text }) => !slips.some((slip) => slip.list === list && slip.text === text));
    const keys = lost.flatMap(({ list, text }) => (list === "rename" && !(follow(text) in old.rename) ? text : []));
    const tried = keys.length > 0 ? attempt([], keys) : undefined;
    const moved = keys.filter(
      (key) => tried?.ok && tried.value.reading.unmatched.every(({ text }) => text !== follow(key)),
    );
    const gone = lost.filter(({ list, text }) => list === "include" || !moved.includes(text));
    const warnings = gone
      .filter(({ list }) => !isQuiet || list === "rename")
      .map(({ list, text }) => warning(CONFIG_FILE, `"${text}" is no longer there, so it leaves "${list}"`));
    return andThen(attempt(gone, moved), (last) => outcome(last, warnings));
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
