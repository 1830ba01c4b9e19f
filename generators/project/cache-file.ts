import path from "node:path";
import fs from "fs-extra";
import { tryStat } from "./disk.ts";
import { checksumOf } from "./header.ts";

const MOST_FILES = 100;
const CHECKSUM_LENGTH = 8;
const NEWLINE = 0x0a;

/**
 * A file in the user's cache folder, and so in no commit. Its sections are lines of JSON, each after its checksum, so
 * that one can be read without the others. It is only a help: whatever goes wrong, there is just nothing in it.
 */
export class CacheFile {
  private readonly key: string;
  private readonly file: string | undefined;

  constructor(key: string) {
    const folder = cacheFolder();
    this.key = key;
    this.file = folder && path.join(folder, `${checksumOf(key)}.run`);
  }

  /** Nothing unless it was written under this key, and is whole. */
  read(): Buffer[] | undefined {
    try {
      const bytes = fs.readFileSync(this.file ?? "");
      const sections: Buffer[] = [];
      for (let start = 0, end = 0; start < bytes.length; start = end + 1) {
        end = bytes.indexOf(NEWLINE, start);
        const section = bytes.subarray(start + CHECKSUM_LENGTH, end);
        if (end < 0 || bytes.toString("latin1", start, start + CHECKSUM_LENGTH) !== checksumOf(section))
          return undefined;
        sections.push(section);
      }
      return sections[0]?.equals(toSection(this.key)) ? sections.slice(1) : undefined;
    } catch {
      return undefined;
    }
  }

  write(sections: readonly Buffer[]): void {
    if (!this.file) return;
    const partial = `${this.file}.${process.pid}`;
    const lines = [toSection(this.key), ...sections].flatMap((each) => [
      Buffer.from(checksumOf(each)),
      each,
      Buffer.of(NEWLINE),
    ]);
    try {
      const existing = tryStat(this.file);
      if (!existing) makeRoom(path.dirname(this.file));
      else if (!existing.isFile()) fs.removeSync(this.file);
      // It holds the text of schemas.
      fs.writeFileSync(partial, Buffer.concat(lines), { mode: 0o600 });
      fs.renameSync(partial, this.file);
    } catch {
      // The next run does the work again.
    }
  }
}

export function toSection(value: unknown): Buffer {
  return Buffer.from(JSON.stringify(value));
}

function cacheFolder(): string | undefined {
  const { MODELWRIGHT_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  if (MODELWRIGHT_CACHE_DIR) return path.resolve(MODELWRIGHT_CACHE_DIR, "runs");
  const inHome = HOME && path.join(HOME, process.platform === "darwin" ? "Library/Caches" : ".cache");
  const base = [XDG_CACHE_HOME, LOCALAPPDATA, inHome].find((each) => each && path.isAbsolute(each));
  return base && path.join(base, "modelwright", "runs");
}

/** Keeps the latest files, and keeps git away from them even where the folder is inside a repository. */
function makeRoom(folder: string): void {
  if (!fs.pathExistsSync(folder)) fs.outputFileSync(path.join(folder, ".gitignore"), "*\n");
  const names = fs.readdirSync(folder).filter((name) => /^[\da-f]{8}\.run(?:\.\d+)?$/.test(name));
  if (names.length < MOST_FILES) return;
  const files = names
    .map((name) => path.join(folder, name))
    .map((file) => ({ file, time: tryStat(file)?.mtimeMs ?? 0 }));
  for (const { file } of files.sort((a, b) => b.time - a.time).slice(MOST_FILES / 2)) fs.removeSync(file);
}
