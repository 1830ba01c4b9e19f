import fs from "fs-extra";
import { error, failure, messageOf, type Outcome, outcome } from "../model/diagnostics.ts";
import { decodeSource, type SourceFile, UTF_8 } from "../schema/text/encoding.ts";
import { MAX_FILE_BYTES } from "../schema/text/limits.ts";
import { tryStat } from "./disk.ts";
import { recording } from "./observations.ts";
import { stampOf } from "./stamps.ts";

const SMALL_FILE_BYTES = 2 ** 16;
const AS_TEXT = { encoding: "utf8" } as const;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "a file stands where a folder should be",
  EEXIST: "a file stands where a folder should be",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
  EBUSY: "another program is using it",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than the system allows",
  ENAMETOOLONG: "the name is too long",
};

export function codeOf(thrown: unknown): string | undefined {
  return thrown instanceof Error && "code" in thrown ? String(thrown.code) : undefined;
}

/** Why a file operation failed, in words. */
export function reasonOf(thrown: unknown): string {
  return REASONS[codeOf(thrown) ?? ""] ?? messageOf(thrown);
}

/** The one way in for users' files. `file` is a path or a descriptor; `path` is what diagnostics call it. */
export function readSource(file: string | number, path: string): Outcome<SourceFile> {
  try {
    if (typeof file === "string") recording()?.inputs.add(file);
    const read = typeof file === "string" ? readFile(file, MAX_FILE_BYTES, fs.statSync, textOrBytes) : readStream(file);
    if (typeof read === "string") return outcome({ path, text: read, encoding: UTF_8 });
    if (read && read.length <= MAX_FILE_BYTES) return decodeSource(path, read);
    return failure(error(path, `the file is larger than ${MAX_FILE_BYTES / 1024 / 1024} MB`));
  } catch (thrown) {
    return failure(error(path, `cannot read it: ${reasonOf(thrown)}`));
  }
}

/** Nothing if there is no such file; any other failure is thrown. */
export function readIfPresent(file: string): Buffer | undefined {
  return unlessMissing(file, bytesOf);
}

/** The same for a file of our own, which is known to be UTF-8. */
export function readTextIfPresent(file: string): string | undefined {
  return unlessMissing(file, textOf);
}

function bytesOf(file: string): Buffer {
  return fs.readFileSync(file);
}

/** Node reads UTF-8 in one call and bytes in four, which counts where a file is small. */
function textOf(file: string): string {
  return fs.readFileSync(file, AS_TEXT);
}

/** Bytes if the file has a byte-order mark, or may not be UTF-8. A pipe cannot be read twice to find that out. */
function textOrBytes(file: string, stat: fs.Stats): string | Buffer {
  if (!stat.isFile() || stat.size > SMALL_FILE_BYTES) return bytesOf(file);
  const text = textOf(file);
  const isPlain = !text.startsWith("\ufeff") && !text.includes("\ufffd") && !text.slice(0, 4).includes("\0");
  return isPlain ? text : bytesOf(file);
}

function unlessMissing<T extends string | Buffer>(file: string, read: (file: string) => T): T | undefined {
  try {
    return readFile(file, Number.POSITIVE_INFINITY, tryStat, read);
  } catch (thrown) {
    if (codeOf(thrown) === "ENOENT") return undefined;
    throw thrown;
  }
}

function readFile<T extends string | Buffer>(
  file: string,
  limit: number,
  statOf: (file: string) => fs.Stats | undefined,
  read: (file: string, stat: fs.Stats) => T,
): T | undefined {
  const now = Date.now();
  let stat: fs.Stats | undefined;
  let content: T | undefined;
  try {
    stat = statOf(file);
    if (stat && stat.size <= limit) content = read(file, stat);
    return content;
  } finally {
    recording()?.contents.add(file, stampOf(stat, content, now));
  }
}

/** Reads to the end, or to just past the limit. A pipe that its writer made non-blocking may have nothing as yet. */
function readStream(descriptor: number): Buffer {
  const chunks: Buffer[] = [];
  const buffer = Buffer.alloc(2 ** 16);
  for (let size = 0; size <= MAX_FILE_BYTES; ) {
    try {
      const count = fs.readSync(descriptor, buffer);
      if (count === 0) break;
      chunks.push(Buffer.from(buffer.subarray(0, count)));
      size += count;
    } catch (thrown) {
      // Windows ends a pipe with an error.
      if (codeOf(thrown) === "EOF") break;
      if (codeOf(thrown) !== "EAGAIN") throw thrown;
      pause();
    }
  }
  return Buffer.concat(chunks);
}

/** Blocks for a moment, while another process gets on. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25);
}
