// Compiling is a third of a small run, so V8's code is kept beside each script. This runs before fs-extra is loaded.
import fs from "node:fs";
import path from "node:path";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { EXIT } from "./exit-codes.ts";

const CHECKSUM_BYTES = 4;

/** Runs one of the build's scripts, and gives its exports. */
export function loadScript(file: string, cacheName: string, load: (request: string) => unknown): unknown {
  const source = fs.readFileSync(file);
  const cache = path.join(path.dirname(file), `${cacheName}_${process.version}_${process.arch}.cache`);
  const sourceChecksum = crc32(source);
  const cachedData = readCache(cache, sourceChecksum);
  const script = new Script(source.toString("latin1"), { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    // A run that fails has used too little of the program to be worth keeping.
    const isTypical = (code: number): boolean => code === EXIT.done || code === EXIT.interrupted;
    process.once("exit", (code) => isTypical(code) && writeCache(cache, script, sourceChecksum));
  }
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, load, file);
  return module.exports;
}

/** V8 checks only the source's length, and aborts on damaged code. So a cache starts with a checksum of both. */
function readCache(cache: string, sourceChecksum: number): Buffer | undefined {
  try {
    const bytes = fs.readFileSync(cache);
    const code = bytes.subarray(CHECKSUM_BYTES);
    return bytes.readUInt32LE() === crc32(code, sourceChecksum) ? code : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(cache: string, script: Script, sourceChecksum: number): void {
  const partial = `${cache}.${process.pid}`;
  try {
    const descriptor = fs.openSync(partial, "w");
    try {
      const code = script.createCachedData();
      const checksum = Buffer.alloc(CHECKSUM_BYTES);
      checksum.writeUInt32LE(crc32(code, sourceChecksum));
      fs.writeFileSync(descriptor, Buffer.concat([checksum, code]));
      fs.closeSync(descriptor);
      fs.renameSync(partial, cache);
    } finally {
      if (fs.existsSync(partial)) fs.unlinkSync(partial);
    }
  } catch {
    // The cache is only a help: an installation that cannot be written to runs without one.
  }
}
