import path, { posix } from "node:path";
import { statOf } from "../project/list-files.ts";
import { commitOf, GitFailure, git, readObjects } from "./git.ts";

interface Item {
  readonly kind: "file" | "link" | "folder" | "submodule";
  readonly id: string;
  /** The folder, on disk, of the repository or submodule that has it. */
  readonly repository: string;
}

const KINDS: Readonly<Record<string, Item["kind"]>> = { "120000": "link", "040000": "folder", "160000": "submodule" };
const MOST_LINKS = 32;

/** The files of a commit, through its links and submodules. Paths start from the repository's top. */
export class GitTree {
  private readonly items = new Map<string, Item>();
  private readonly names = new Map<string, string[]>();

  constructor(
    private readonly top: string,
    commit: string,
  ) {
    this.items.set(".", { kind: "submodule", id: commit, repository: top });
  }

  /** The files in and below a folder. As on disk, hidden entries and `node_modules` are passed over. */
  list(folder: string): string[] {
    const files: string[] = [];
    const visited = new Set<string>();
    const pending = [folder];
    for (const current of pending) {
      const real = this.resolve(current);
      if (real === undefined || visited.has(real)) continue;
      if (this.items.get(real)?.kind === "file") files.push(current);
      else visited.add(real);
      const names = this.namesIn(real).filter((name) => !name.startsWith(".") && name !== "node_modules");
      for (const name of names) pending.push(posix.join(current, name));
    }
    return files.sort();
  }

  /** The contents of those of the files that exist. */
  read(files: readonly string[]): Map<string, Buffer> {
    const found = files.flatMap((file) => {
      const item = this.items.get(this.resolve(file) ?? "");
      return item?.kind === "file" ? { file, ...item } : [];
    });
    const contents = new Map<string, Buffer>();
    for (const repository of new Set(found.map((each) => each.repository))) {
      const own = found.filter((each) => each.repository === repository);
      const buffers = readObjects(
        repository,
        own.map(({ id }) => id),
      );
      for (const [index, { file }] of own.entries()) contents.set(file, buffers[index] ?? Buffer.alloc(0));
    }
    return contents;
  }

  /** The path with no link in it; nothing if it leads nowhere in the commit. */
  private resolve(file: string, links = 0): string | undefined {
    let real: string | undefined = ".";
    for (const name of posix.normalize(file).split("/")) {
      if (real === undefined || links > MOST_LINKS) return undefined;
      this.namesIn(real);
      const next: string = posix.join(real, name);
      const item = this.items.get(next);
      if (item?.kind !== "link") real = item && next;
      else real = this.resolve(posix.join(real, String(readObjects(item.repository, [item.id])[0])), links + 1);
    }
    return real;
  }

  /** Each folder is listed only when it is needed, since a repository may be huge. */
  private namesIn(folder: string): string[] {
    const item = this.items.get(folder);
    const known = this.names.get(folder);
    if (known || !item || item.kind === "file") return known ?? [];
    const repository = item.kind === "submodule" ? path.join(this.top, folder) : item.repository;
    if (item.kind === "submodule" && !(statOf(repository) && commitOf(repository, item.id))) {
      throw new GitFailure(`the submodule ${folder} lacks the commit ${item.id.slice(0, 12)}: fetch it first`);
    }
    const lines = git(repository, ["ls-tree", "-z", "--full-tree", item.id]).toString();
    const names = Array.from(lines.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g), ([, mode = "", id = "", name = ""]) => {
      this.items.set(posix.join(folder, name), { kind: KINDS[mode] ?? "file", id, repository });
      return name;
    });
    this.names.set(folder, names);
    return names;
  }
}
