import { createHash } from "node:crypto";

/** The most bytes in a file's name, on Linux, macOS and Windows. */
export const SYSTEM_NAME_LIMIT = 255;

/** The most for a file that we write. It decides the names of classes, so it must not change. */
export const LONGEST_FILE_NAME = 247;

const DIGEST_LENGTH = 6;

/**
 * The name itself if it has at most `room` bytes. Otherwise its start and a digest of the whole, so that the result
 * differs from that of a similar name, and does not depend on what other names there are.
 */
export function fitName(name: string, room: number): string {
  if (name.length * 3 <= room || Buffer.byteLength(name) <= room) return name;
  const digest = createHash("sha256").update(name).digest("hex").slice(0, DIGEST_LENGTH);
  const start = Array.from(name).slice(0, room);
  while (start.length > 1 && Buffer.byteLength(start.join("")) > room - DIGEST_LENGTH - 1) start.pop();
  return `${start.join("")}_${digest}`;
}
