import { isDeepStrictEqual } from "node:util";
import { type Change, type Effect, verdictOf } from "../edits/compare/change.ts";
import { ownerOf } from "../model/queries.ts";
import { CONFIG_FILE, type TargetConfig } from "../project/config.ts";
import type { Project } from "../project/project.ts";
import type { Snapshot } from "./read-revision.ts";
import { namesIn } from "./target-names.ts";

/** What the config's changes do to the generated code. Those that change how schemas are read show in the graph. */
export function compareConfigs(before: Snapshot, project: Project): Change[] {
  const settings = (["unknownKeys", "coerce", "rules"] as const).flatMap((key) => {
    const [was, is] = [before.project, project].map(({ config }) => config.settings[key]);
    return was === is ? [] : change(`"${key}" changes from ${was} to ${is}`, []);
  });
  const targets = project.config.targets.flatMap((config) => {
    const old = before.project.config.targets.find(({ target }) => target === config.target);
    const { title } = config.target;
    if (!old?.enabled) return config.enabled ? change(`${title} is now generated`, []) : [];
    return config.enabled
      ? compareOptions(before, project, old, config)
      : change(`${title} is no longer generated`, ["callers"]);
  });
  return [...settings, ...targets];
}

function compareOptions(before: Snapshot, project: Project, old: TargetConfig, config: TargetConfig): Change[] {
  if (isDeepStrictEqual(old.options, config.options)) return [];
  const { target } = config;
  return Object.entries(target.options).flatMap(([key, spec]) => {
    const [was, is] = [old.options[key], config.options[key]];
    if (was === is) return [];
    const message = `"${key}" of ${target.title} changes from ${shown(was)} to ${shown(is)}`;
    const renamed = renamedBy(before, project, old, { ...old, options: { ...old.options, [key]: is } });
    const [first] = renamed;
    // An option that comes on adds to the code. One that takes another value may take from it.
    const adds = was === undefined || is === true || spec.type === "path";
    if (!first) return change(message, adds ? [] : ["callers"]);
    // Objective-C's archives name their classes.
    const isArchived = target.name === "objc" && renamed.some(({ isType }) => isType);
    const affects = renamed.map(({ model }) => model);
    return change(
      `${message}, so ${first.was} becomes ${first.is}`,
      isArchived ? ["callers", "stored"] : ["callers"],
      affects,
    );
  });
}

interface Renamed {
  readonly model: string;
  readonly was: string;
  readonly is: string;
  readonly isType: boolean;
}

/** The first name that differs in each declaration, when the same schemas are rendered with other options. */
function renamedBy({ graph }: Snapshot, project: Project, old: TargetConfig, config: TargetConfig): Renamed[] {
  const [oldNames, newNames] = [namesIn(project, old, graph), namesIn(project, config, graph)];
  return graph.declarations.flatMap((declaration) => {
    const [earlier, later] = [oldNames(declaration), newNames(declaration)];
    if (!earlier || !later || ownerOf(declaration)) return [];
    const fields = Array.from(earlier.fields ?? [], ([key, was]) => ({
      was,
      is: later.fields?.get(key) ?? was,
      isType: false,
    }));
    const differing = [{ was: earlier.type, is: later.type, isType: true }, ...fields].find(
      ({ was, is }) => was !== is,
    );
    return differing ? { model: declaration.name, ...differing } : [];
  });
}

function change(message: string, effects: readonly Effect[], affects: readonly string[] = []): Change {
  return { message, path: CONFIG_FILE, affects, ...verdictOf(effects) };
}

function shown(value: string | boolean | undefined): string {
  return String(value ?? "") || "nothing";
}
