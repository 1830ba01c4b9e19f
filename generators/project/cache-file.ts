import { homedir } from "node:os";
import path from "node:path";
import { crc32 } from "node:zlib";
import fs from "fs-extra";
import { tryStat } from "./disk.ts";
import { checksumOf } from "./header.ts";

const MOST_FILES = 100;
/** Before each section: its length, and its checksum. */
const PREFIX_BYTES = 8;

/**
 * A file in the user's cache folder, and so in no commit. It has sections, so that one can be parsed
 * without the others. It is only a help: whatever goes wrong, there is just nothing in it.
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
      for (let start = 0; start < bytes.length; ) {
        const section = bytes.subarray(start + PREFIX_BYTES, start + PREFIX_BYTES + bytes.readUInt32LE(start));
        if (crc32(section) !== bytes.readUInt32LE(start + 4)) return undefined;
        sections.push(section);
        start += PREFIX_BYTES + section.length;
      }
      return sections[0]?.equals(toSection(this.key)) ? sections.slice(1) : undefined;
    } catch {
      return undefined;
    }
  }

  write(sections: readonly Buffer[]): void {
    if (!this.file) return;
    const partial = `${this.file}.${process.pid}`;
    try {
      const existing = tryStat(this.file);
      if (!existing) makeRoom(path.dirname(this.file));
      else if (!existing.isFile()) fs.removeSync(this.file);
      // It holds the text of schemas.
      const descriptor = fs.openSync(partial, "w", 0o600);
      try {
        fs.writevSync(descriptor, [toSection(this.key), ...sections].flatMap(withPrefix));
      } finally {
        fs.closeSync(descriptor);
      }
      fs.renameSync(partial, this.file);
    } catch {
      // The next run does the work again.
    }
  }
}

export function toSection(value: unknown): Buffer {
  return Buffer.from(JSON.stringify(value));
}

function withPrefix(section: Buffer): Buffer[] {
  const prefix = Buffer.alloc(PREFIX_BYTES);
  prefix.writeUInt32LE(crc32(section), prefix.writeUInt32LE(section.length));
  return [prefix, section];
}

function cacheFolder(): string | undefined {
  const { MODELWRIGHT_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (MODELWRIGHT_CACHE_DIR) return path.resolve(MODELWRIGHT_CACHE_DIR, "runs");
  try {
    const named = [XDG_CACHE_HOME, LOCALAPPDATA].find((each) => each && path.isAbsolute(each));
    const base = named ?? path.join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
    return path.isAbsolute(base) ? path.join(base, "modelwright", "runs") : undefined;
  } catch {
    // A container's user may have no home.
    return undefined;
  }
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
