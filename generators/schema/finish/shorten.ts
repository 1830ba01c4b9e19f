import { crc32 } from "node:zlib";

/** File systems take 255 bytes, and a prefix, a suffix and a compiler's own ending need room too. */
const LONGEST_BYTES = 210;
const KEPT_BYTES = 120;

/** A name that is too long for a file keeps its start, and ends in a checksum of the whole. */
export function shortened(name: string): string {
  if (name.length * 3 <= LONGEST_BYTES) return name;
  if (Buffer.byteLength(name.replace(/[^\p{L}\p{N}\p{M}]/gu, "")) <= LONGEST_BYTES) return name;
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(KEPT_BYTES));
  return `${name.slice(0, read)}_${crc32(name).toString(16).toUpperCase().padStart(8, "0")}`;
}
