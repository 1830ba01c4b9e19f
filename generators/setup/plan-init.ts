import path from "node:path";
import { andThen, type Diagnostic, error, note, type Outcome, outcome } from "../model/diagnostics.ts";
import { changeJsonFile } from "../pipeline/config-edits.ts";
import { CONFIG_FILE, CONFIG_OPTIONS } from "../project/config.ts";
import { isFolder, statOf } from "../project/list-files.ts";
import { findUpward } from "../project/paths.ts";
import type { FileChange, FilePlan } from "../project/plan.ts";
import { membersOf } from "../schema/text/json-node.ts";
import type { ProjectSurvey } from "../targets/target.ts";
import { signOfUse } from "./signs-of-use.ts";
import {
  defaultOut,
  plainSetup,
  recommendedConfig,
  recommendedIn,
  SCHEMAS_FOLDER,
  type Setup,
  starterConfig,
  targetEntry,
  targetsNamed,
} from "./starter-config.ts";

const SCRIPTS = ["new-model", "edit-model", "generate"];

export interface InitRequest {
  readonly root: string;
  readonly survey: ProjectSurvey;
  readonly lang: readonly string[] | undefined;
}

/** Whether there is no config, and nothing whose code a config could change. */
export function isNewProject({ root, survey }: InitRequest): boolean {
  return !statOf(path.join(root, CONFIG_FILE)) && signOfUse(root, SCHEMAS_FOLDER, survey) === undefined;
}

/** Adds the config and the npm scripts that are missing, and changes nothing that is there. Only a new project has a `setup`. */
export function planInit(request: InitRequest, setup: Setup | undefined): Outcome<FilePlan> {
  const { root } = request;
  const config = setup ? changeJsonFile(root, CONFIG_FILE, recommendedConfig(setup), () => {}) : keepConfig(request);
  const isInstalled = findUpward(root, path.join("node_modules", "modelwright")) !== undefined;
  const missing = note(undefined, "the scripts need the modelwright package, which this project has not installed");
  return andThen(addScripts(root), (scripts) =>
    andThen(config, (changes) =>
      outcome({ root, changes: [...changes, ...scripts], unchanged: 0 }, isInstalled ? [] : [missing]),
    ),
  );
}

/** An existing project keeps its settings, or the defaults that it has gone by, and gains only the named targets. */
function keepConfig({ root, survey, lang }: InitRequest): Outcome<FileChange[]> {
  const inUse = targetsNamed(undefined).filter((target) => isFolder(path.join(root, defaultOut(target))));
  const initial = starterConfig(lang && [...lang, ...inUse.map(({ name }) => name)]);
  let sign: string | undefined;
  const changed = changeJsonFile(root, CONFIG_FILE, initial, (top) => {
    const targets = top.at("targets");
    // With no list the default targets are on, and they stay so.
    const defaults = targets.exists ? [] : targetsNamed(undefined);
    const added = targetsNamed(lang ?? []).filter((each) => !targets.at(each.name).exists && !defaults.includes(each));
    sign = signOfUse(root, top.at("schemas").text || SCHEMAS_FOLDER, survey);
    for (const target of added.length > 0 ? [...defaults, ...added] : []) {
      const guesses = sign || defaults.includes(target) ? undefined : plainSetup([target.name], survey).targets;
      targets
        .at(target.name)
        .set(guesses ? targetEntry(target, guesses.get(target) ?? {}) : { out: defaultOut(target) });
    }
  });
  return andThen(changed, (changes) => outcome(changes, sign && changes.length > 0 ? [keptDefaults(sign, lang)] : []));
}

function keptDefaults(sign: string, lang: readonly string[] | undefined): Diagnostic {
  const groups = [
    ["", CONFIG_OPTIONS] as const,
    ...targetsNamed(lang).map(({ name, options }) => [`${name}.`, options] as const),
  ];
  const values = groups.flatMap(([scope, specs]) =>
    Object.entries(recommendedIn(specs)).map(([key, value]) => `${scope}${key}: ${JSON.stringify(value)}`),
  );
  const message = "this project has models already, so no setting is written that would change their code";
  return note(sign, message, `A new project gets ${values.join(", ")}.`);
}

function addScripts(root: string): Outcome<FileChange[]> {
  const notes: Diagnostic[] = [];
  const changed = changeJsonFile(root, "package.json", { private: true }, (top) => {
    const scripts = top.at("scripts");
    const isSound = !scripts.exists || membersOf(scripts.node) !== undefined;
    if (!isSound) notes.push(error(scripts.node, '"scripts" must be an object'));
    for (const name of isSound ? SCRIPTS : []) {
      const script = scripts.at(name);
      if (!script.exists) script.set(`modelwright ${name}`);
      else if (!script.text?.includes("modelwright")) {
        const hint = `Run "npx modelwright ${name}" for ours.`;
        notes.push(note(script.node, `the script "${name}" is kept as it is`, hint));
      }
    }
  });
  return andThen(changed, (changes) => outcome(changes, notes));
}
