import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { readTree } from "./folders.ts";

const BUILT_FROM = "dist/.built-from";

/** Command tests run the compiled program as users do, so it is built first, unless it is of this very source. */
function build() {
  const files = ["package.json", "package-lock.json", "plopfile.ts"].map((file) => fs.readFileSync(file, "utf8"));
  const source = createHash("sha256")
    .update(JSON.stringify([files, readTree("generators"), readTree("templates")]))
    .digest("hex");
  if (fs.existsSync(BUILT_FROM) && fs.readFileSync(BUILT_FROM, "utf8") === source) return;
  // Only the install tests need the types, and they build a copy of their own.
  execFileSync(process.execPath, ["--import", "tsx", "generators/build/run.ts", "--no-types"], { stdio: "inherit" });
  fs.writeFileSync(BUILT_FROM, source);
}

export function setup() {
  build();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "modelwright-"));
  fs.chmodSync(folder, 0o755);
  process.env.MODELWRIGHT_TEST_FOLDER = folder;
  process.env.MODELWRIGHT_CACHE_DIR = path.join(folder, "cache");
  return () => fs.rmSync(folder, { recursive: true, force: true });
}
