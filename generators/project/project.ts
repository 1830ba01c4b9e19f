import path from "node:path";
import { andThen, error, failure, type Outcome, outcome } from "../model/diagnostics.ts";
import type { ProjectOptions } from "../model/run.ts";
import { didYouMean } from "../model/suggest.ts";
import type { SourceFile } from "../schema/text/encoding.ts";
import { parseSource } from "../schema/text/parse.ts";
import { findTarget, type Target } from "../targets/target.ts";
import { CONFIG_FILE, type Config, readConfig } from "./config.ts";
import { isFolder } from "./list-files.ts";
import { findUpward, projectPath, withForwardSlashes } from "./paths.ts";
import { readSource } from "./read-source.ts";

export interface Project {
  /** Absolute, as is `cwd`, from which the paths that the user types start. */
  readonly root: string;
  readonly cwd: string;
  /** With the overrides applied, and its folders as project paths. */
  readonly config: Config;
}

export function openProject(options: ProjectOptions, targets: readonly Target[]): Outcome<Project> {
  const cwd = path.resolve(withForwardSlashes(options.cwd ?? "."));
  if (!isFolder(cwd)) return failure(error(options.cwd, "there is no such folder"));
  const names = targets.map(({ name }) => name);
  const lang = options.lang?.map((typed) => findTarget(targets, typed)?.name ?? typed);
  const unknown = lang?.find((name) => !names.includes(name));
  if (unknown !== undefined)
    return failure(error(undefined, `unknown target "${unknown}"`, didYouMean(unknown, names)));

  const configured = findUpward(cwd, CONFIG_FILE);
  const root = configured ?? cwd;
  const file = configured
    ? andThen(readSource(path.join(root, CONFIG_FILE), CONFIG_FILE), parseSource)
    : outcome(undefined);
  const read = andThen(file, (node) => readConfig(node, targets));
  return andThen(read, (config) =>
    outcome({ root, cwd, config: applyOverrides(config, { ...options, lang }, root, cwd) }),
  );
}

/** The project's root, for when its config cannot be read. */
export function rootFor({ cwd = "." }: ProjectOptions): string {
  const folder = path.resolve(cwd);
  return findUpward(folder, CONFIG_FILE) ?? folder;
}

function applyOverrides(config: Config, { lang, out }: ProjectOptions, root: string, cwd: string): Config {
  return {
    ...config,
    schemas: projectPath(root, config.schemas),
    templates: config.templates && projectPath(root, config.templates),
    targets: config.targets.map((each) => ({
      ...each,
      enabled: lang?.includes(each.target.name) ?? each.enabled,
      out: projectPath(
        root,
        out === undefined ? each.out : path.resolve(cwd, withForwardSlashes(out), each.target.name),
      ),
    })),
  };
}

/** The project path of a path that the user typed. */
export function typedPath({ root, cwd }: Project, typed: string): string {
  return projectPath(root, path.resolve(cwd, withForwardSlashes(typed)));
}

const STANDARD_INPUT = 0;

/** Reads a file that the user named, or standard input for `-`. */
export function readTypedFile(project: Project, typed: string): Outcome<SourceFile> {
  const file = typedPath(project, typed);
  return typed === "-" ? readSource(STANDARD_INPUT, "<stdin>") : readSource(path.resolve(project.root, file), file);
}
