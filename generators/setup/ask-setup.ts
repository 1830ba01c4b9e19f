import { CONFIG_OPTIONS, optionsOf, unmetRule } from "../project/config.ts";
import { withForwardSlashes } from "../project/paths.ts";
import type { Ask } from "../prompts/ask.ts";
import { TARGETS } from "../targets/registry.ts";
import type { OptionSpec, ProjectSurvey, Target, TargetOptions } from "../targets/target.ts";
import { defaultOut, likelyTargets, SCHEMAS_FOLDER, type Setup, targetsNamed } from "./starter-config.ts";

/** Asks for the targets, unless `lang` names them, and then for the folders and each target's own questions. */
export function askSetup(ask: Ask, lang: readonly string[] | undefined, survey: ProjectSurvey): Promise<Setup> {
  return ask.trail.sequence(async () => {
    const chosen = lang ? targetsNamed(lang) : await askTargets(ask, survey);
    const schemas = await askOption(ask, "Folder for the schemas", CONFIG_OPTIONS.schemas, SCHEMAS_FOLDER);
    const targets = new Map<Target, TargetOptions>();
    for (const target of chosen) targets.set(target, await askTargetOptions(ask, target, survey));
    return { schemas, targets };
  });
}

function askTargets(ask: Ask, survey: ProjectSurvey): Promise<Target[]> {
  const rows = TARGETS.map((target) => {
    const evidence = target.suggest?.(survey).evidence;
    return { name: target.title, value: target, detail: evidence && `found ${evidence.replace(/\/$/, "")}` };
  });
  return ask.checklist("Which languages do you want?", rows, {
    ticked: likelyTargets(survey),
    total: (ticked) => ticked.map(({ title }) => title).join(", ") || "none",
    check: (ticked) => (ticked.length === 0 ? "Tick at least one, with Space." : undefined),
  });
}

async function askTargetOptions(ask: Ask, target: Target, survey: ProjectSurvey): Promise<TargetOptions> {
  const suggestion = target.suggest?.(survey);
  const specs = optionsOf(target);
  const questions = { ...suggestion?.questions, out: `Folder for the ${target.title} files` };
  const answers: Record<string, string> = {};
  const guesses = (): TargetOptions => ({ out: defaultOut(target), ...suggestion?.options(answers) });
  for (const [key, question] of Object.entries(questions)) {
    answers[key] = await askOption(ask, question, specs[key], String(guesses()[key] ?? ""));
  }
  return { ...guesses(), ...answers };
}

async function askOption(ask: Ask, question: string, spec: OptionSpec | undefined, guess: string): Promise<string> {
  const check = (answer: string): string | undefined => {
    const wanted = spec && unmetRule(spec, answer);
    return wanted && `That must be ${wanted}.`;
  };
  const answer = await ask.text(question, { current: guess || undefined, check });
  return spec?.type === "path" ? withForwardSlashes(answer) : answer;
}
