import path from "node:path";
import { CONFIG_FILE } from "./config.ts";
import type { Header } from "./header.ts";
import { realPath, searchFolders, statOf } from "./list-files.ts";
import { findUpward, projectPath } from "./paths.ts";
import { openProject, type Project } from "./project.ts";

/** How many folders are searched for a project that a header does not name. */
const MOST_SEARCHED = 2000;

/** Another project that a generated file belongs to, by its path from this one. */
export interface Rival {
  readonly project: string;
  /** False where it only has a schema of that name. */
  readonly isCertain: boolean;
}

/**
 * Tells this project's generated files from those of others that share an output folder. A file outside its project
 * names the project in its header. Files of the first release name none, wherever they are.
 */
export class Ownership {
  private readonly project: Project;
  private readonly root: string;
  private readonly marks = new Map<string, string | undefined>();
  private readonly nearby = new Map<string, readonly string[]>();

  constructor(project: Project) {
    this.project = project;
    this.root = realPath(project.root);
  }

  /** What the header of the file at this project path says of its project. */
  markFor(file: string): string | undefined {
    const folder = file.slice(0, file.lastIndexOf("/") + 1);
    if (!this.marks.has(folder)) {
      const real = this.folderOf(file);
      const home = findUpward(real, CONFIG_FILE) ?? this.root;
      const isAtHome = this.holds(real) && (home === this.root || !this.holds(home));
      this.marks.set(folder, isAtHome ? undefined : projectPath(real, this.root));
    }
    return this.marks.get(folder);
  }

  /** The other project that still generates a file which this one would replace. */
  holderOf(file: string, header: Header): string | undefined {
    if (header.project === this.markFor(file)) return undefined;
    const folder = this.folderOf(file);
    const owner = header.project === undefined ? findUpward(folder, CONFIG_FILE) : path.resolve(folder, header.project);
    if (!owner || owner === this.root || !statOf(path.resolve(owner, header.schemaPath ?? "."))) return undefined;
    return header.project !== undefined || this.writesTo(owner, folder, header)
      ? projectPath(this.root, owner)
      : undefined;
  }

  /** The other project that may have generated a file which this one would delete. */
  rivalFor(file: string, header: Header): Rival | undefined {
    const folder = this.folderOf(file);
    const rival = (owner: string, isCertain: boolean): Rival => ({ project: projectPath(this.root, owner), isCertain });
    if (header.project !== undefined) {
      const owner = path.resolve(folder, header.project);
      return owner === this.root ? undefined : rival(owner, true);
    }
    const holders = this.foldersNear(folder).filter((each) => statOf(path.resolve(each, header.schemaPath ?? ".")));
    const certain = holders.find((each) => this.writesTo(each, folder, header));
    if (certain) return rival(certain, true);
    // With --out, a project writes where its config does not say.
    return holders[0] && !this.holds(folder) ? rival(holders[0], false) : undefined;
  }

  private folderOf(file: string): string {
    return realPath(path.resolve(this.project.root, path.posix.dirname(file)));
  }

  private holds(folder: string, top = this.root): boolean {
    const relative = projectPath(top, folder);
    return !/^\.\.(?:\/|$)/.test(relative) && !path.isAbsolute(relative);
  }

  private writesTo(other: string, folder: string, { target }: Header): boolean {
    if (!statOf(path.join(other, CONFIG_FILE))) return false;
    const opened = openProject(
      { cwd: other },
      this.project.config.targets.map((each) => each.target),
    );
    const config = opened.ok ? opened.value.config.targets.find((each) => each.target.name === target) : undefined;
    return config?.enabled === true && this.holds(folder, realPath(path.resolve(other, config.out)));
  }

  /** Those of the repository, and of whatever holds both this project and the folder; and the project's siblings. */
  private foldersNear(folder: string): readonly string[] {
    let top = findUpward(this.root, ".git") ?? this.root;
    while (!this.holds(folder, top) && path.dirname(top) !== top) top = path.dirname(top);
    const found =
      this.nearby.get(top) ??
      [...searchFolders(top, MOST_SEARCHED), ...(top === this.root ? searchFolders(path.dirname(top), 2) : [])].filter(
        (each) => each !== this.root,
      );
    this.nearby.set(top, found);
    return found;
  }
}
