import path from "node:path";
import { type Diagnostic, error, type Outcome, outcome, type SourceText, warning } from "../model/diagnostics.ts";
import { listFiles, statOf } from "../project/list-files.ts";
import { recording } from "../project/observations.ts";
import { packagePath } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import { readSource, readTextIfPresent } from "../project/read-source.ts";
import type { Target } from "../targets/target.ts";

/** The first line of a template that does not mix with those of the first release. */
const EDITION_LINE = "<%# edition 2 -%>";
const FIRST_RELEASE = "first-release";
/** What messages put before the path of one of the package's files. */
export const BUILT_IN = "modelwright/";
/** The ways in which a template can depend on more than its variables. */
const OUTSIDE_WORLD =
  /\b(?:process|global|globalThis|require|import|eval|Function|Date|Intl|random|crypto|performance|toLocale\w+|localeCompare)\b/;

/**
 * Where each of a target's templates comes from: the project if it has one, else the package. If one of the project's
 * was ejected from the first release and does not mix with today's, it gets that release's templates around it.
 */
export class TemplateSet {
  readonly isFirstEdition: boolean;
  readonly diagnostics: readonly Diagnostic[];
  private readonly root: string;
  private readonly target: Target;
  /** Of the project's own templates for the target. */
  private readonly folder: string | undefined;

  constructor({ root, config }: Project, target: Target) {
    this.root = root;
    this.target = target;
    const folder = config.templates && path.posix.join(config.templates, target.name);
    this.folder = folder;
    const old: string[] = [];
    const current: string[] = [];
    for (const file of folder ? listFiles(root, folder, (name) => name.endsWith(".ejs")) : []) {
      const name = file.slice(`${folder}/`.length, -".ejs".length);
      if (hasEditionLine(this.readOverride(name))) current.push(file);
      else if (this.isSuperseded(name)) old.push(file);
    }
    this.isFirstEdition = old.length > 0;
    this.diagnostics = this.isFirstEdition ? [this.explain(old, current)] : [];
  }

  /** Nothing if there is no such template. */
  read(name: string): Outcome<SourceText> | undefined {
    return (
      this.readOverride(name) ??
      (this.isFirstEdition ? this.readBuiltIn(name, FIRST_RELEASE) : undefined) ??
      this.readBuiltIn(name)
    );
  }

  private readOverride(name: string): Outcome<SourceText> | undefined {
    const file = this.folder && path.posix.join(this.folder, `${name}.ejs`);
    if (!file || !statOf(path.resolve(this.root, file))) return undefined;
    const source = readSource(path.resolve(this.root, file), file);
    if (source.ok && source.value.text.match(/<%.*?%>/gs)?.some((tag) => OUTSIDE_WORLD.test(tag)))
      recording()?.giveUp();
    return source;
  }

  private readBuiltIn(name: string, edition = ""): Outcome<SourceText> | undefined {
    const file = `templates/${edition && `${edition}/`}${this.target.name}/${name}.ejs`;
    const text = readTextIfPresent(packagePath(file));
    return text === undefined ? undefined : outcome({ path: BUILT_IN + file, text });
  }

  private isSuperseded(name: string): boolean {
    const today = this.readBuiltIn(name);
    return (!today || hasEditionLine(today)) && this.readBuiltIn(name, FIRST_RELEASE) !== undefined;
  }

  private explain([old, ...more]: readonly string[], [current]: readonly string[]): Diagnostic {
    const subject = more.length === 0 ? "this template is" : `this template and ${more.length} more are`;
    const fix = `Move the old templates away, run "modelwright eject ${this.target.name}", and make your changes again.`;
    if (current) return error(old, `${subject} from an earlier release, and cannot be used with ${current}`, fix);
    const effect = `${this.target.title} is generated as it was then, without later features and fixes`;
    return warning(
      old,
      `${subject} from an earlier release, so ${effect}`,
      `${fix} A template written for this release starts with the line ${EDITION_LINE}`,
    );
  }
}

function hasEditionLine(source: Outcome<SourceText> | undefined): boolean {
  return source?.ok === true && source.value.text.includes(EDITION_LINE);
}

/** A built-in template as `eject` copies it. If it has changed since the first release, it says so. */
export function ejectedText(file: string): string {
  const [text = "", released] = ["", FIRST_RELEASE].map((edition) =>
    readTextIfPresent(packagePath("templates", edition, file)),
  );
  return released === undefined || released === text || text.includes(EDITION_LINE) ? text : `${EDITION_LINE}\n${text}`;
}

/** For a template that has no other tag, and so needs no compiling. */
export function plainTextOf(text: string): string | undefined {
  const rest = text.startsWith(`${EDITION_LINE}\n`) ? text.slice(EDITION_LINE.length + 1) : text;
  return /<%|%>/.test(rest) ? undefined : rest;
}
