import { crc32 } from "node:zlib";
import fs from "fs-extra";
import { tryStat } from "./disk.ts";

/**
 * Stands for a file's content; empty where there is no file. A second change within one tick of the disk's clock would
 * leave the times as they are, so the stamp of a file that had only just changed has a checksum as well.
 */
export type Stamp =
  readonly [] | readonly [inode: number, size: number, modified: number, changed: number, checksum?: number];

/** The longest tick: FAT's where times are whole seconds, else that of Windows and Linux. */
const COARSE_TICK_MS = 2000;
const FINE_TICK_MS = 20;
const UNREADABLE = -1;

function isRecent(time: number, now: number): boolean {
  return time + (time % 1000 === 0 ? COARSE_TICK_MS : FINE_TICK_MS) >= now;
}

/** `stat` was taken after `now`. The file held `content` then, and nobody else had written to it since `knownAt`. */
export function stampOf(
  stat: fs.Stats | undefined,
  content: string | Buffer | undefined,
  now: number,
  knownAt = now,
): Stamp {
  if (!stat) return [];
  const { ino, size, mtimeMs, ctimeMs } = stat;
  if (!isRecent(mtimeMs, knownAt) && !isRecent(ctimeMs, now)) return [ino, size, mtimeMs, ctimeMs];
  return [ino, size, mtimeMs, ctimeMs, content === undefined ? UNREADABLE : crc32(content)];
}

/** Nothing if the file has changed. Else its stamp, which is a new one once it can do without the checksum. */
export function confirm(file: string, stamp: Stamp, now: number): Stamp | undefined {
  const stat = tryStat(file);
  if (!stat) return stamp.length === 0 ? stamp : undefined;
  const isSame =
    stat.ino === stamp[0] && stat.size === stamp[1] && stat.mtimeMs === stamp[2] && stat.ctimeMs === stamp[3];
  if (!isSame || stamp.length < 5) return isSame ? stamp : undefined;
  const bytes = fs.readFileSync(file);
  if (crc32(bytes) !== stamp[4]) return undefined;
  const renewed = stampOf(stat, bytes, now);
  return renewed.length < 5 ? renewed : stamp;
}
