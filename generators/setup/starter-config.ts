import { CONFIG_OPTIONS } from "../project/config.ts";
import { TARGETS } from "../targets/registry.ts";
import type { OptionSpec, ProjectSurvey, Target, TargetOptions } from "../targets/target.ts";

/** What a new project has chosen. Each target has its `out`, and may have other options. */
export interface Setup {
  readonly schemas: string;
  readonly targets: ReadonlyMap<Target, TargetOptions>;
}

export const SCHEMAS_FOLDER = String(CONFIG_OPTIONS.schemas?.default);
const EDITOR_SCHEMA = "./node_modules/modelwright/dist/config.schema.json";
const EMPTY_PROJECT: ProjectSurvey = { files: [], readFile: () => undefined };

/** The named targets, or else the default ones. */
export function targetsNamed(lang: readonly string[] | undefined): Target[] {
  return TARGETS.filter(({ name, isDefault }) => lang?.includes(name) ?? isDefault);
}

export function defaultOut({ name }: Target): string {
  return `generated/${name}`;
}

/** The config that spells out the defaults, and so changes nothing. */
export function starterConfig(lang?: readonly string[]): object {
  const targets = targetsNamed(lang).map((target) => [target.name, { out: defaultOut(target) }]);
  return { $schema: EDITOR_SCHEMA, schemas: SCHEMAS_FOLDER, targets: Object.fromEntries(targets) };
}

/** The config of a new project: its choices, and every recommended value. */
export function recommendedConfig({ schemas, targets }: Setup): object {
  const byName = Array.from(targets, ([target, options]) => [target.name, targetEntry(target, options)]);
  return { $schema: EDITOR_SCHEMA, schemas, ...recommendedIn(CONFIG_OPTIONS), targets: Object.fromEntries(byName) };
}

export function targetEntry(target: Target, options: TargetOptions): Record<string, string | boolean> {
  const all = Object.entries({ out: defaultOut(target), ...recommendedIn(target.options), ...options });
  return Object.fromEntries(all.flatMap(([key, value]) => (value === undefined || value === "" ? [] : [[key, value]])));
}

export function recommendedIn(specs: Readonly<Record<string, OptionSpec>>): TargetOptions {
  const entries = Object.entries(specs).map(([key, { recommended }]) => [key, recommended] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/**
 * For a run that asks nothing. A script relies on the default targets and folders, so only the options that a target
 * wants in any project are guessed, such as Java's package.
 */
export function plainSetup(lang: readonly string[] | undefined, survey: ProjectSurvey): Setup {
  const optionsOf = ({ suggest }: Target): TargetOptions => {
    const wanted = suggest?.(EMPTY_PROJECT).options({}) ?? {};
    const guesses = Object.entries(suggest?.(survey).options({}) ?? {});
    return Object.fromEntries(guesses.filter(([key]) => wanted[key] !== undefined));
  };
  return { schemas: SCHEMAS_FOLDER, targets: new Map(targetsNamed(lang).map((each) => [each, optionsOf(each)])) };
}

/** The targets that the project's files speak for, or else the default ones. */
export function likelyTargets(survey: ProjectSurvey): Target[] {
  const found = TARGETS.filter(({ suggest }) => suggest?.(survey).evidence !== undefined);
  return found.length > 0 ? found : targetsNamed(undefined);
}

/** What answering each question with Enter gives. */
export function guessedSetup(lang: readonly string[] | undefined, survey: ProjectSurvey): Setup {
  const targets = lang ? targetsNamed(lang) : likelyTargets(survey);
  const guesses = targets.map((target) => [target, target.suggest?.(survey).options({}) ?? {}] as const);
  return { schemas: SCHEMAS_FOLDER, targets: new Map(guesses) };
}
