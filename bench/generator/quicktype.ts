import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ENVIRONMENT, SCRATCH } from "../measure.ts";

export const QUICKTYPE = "quicktype@26";
const LIMIT_MS = 120_000;

/** One run, for Objective-C only. */
export function timeQuicktype(cwd: string): string {
  const program = fs.realpathSync(path.join(SCRATCH, "node_modules/.bin/quicktype"));
  const schemas = fs.readdirSync(path.join(cwd, "schemas")).map((name) => `schemas/${name}`);
  const args = [program, "--src-lang", "schema", "--lang", "objc", "--out", "Quick.m", ...schemas];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, env: ENVIRONMENT, timeout: LIMIT_MS });
  const time = performance.now() - start;
  if (time >= LIMIT_MS) return `over ${LIMIT_MS / 1000} s`;
  if (status !== 0) return stderr.includes("call stack") ? "stack overflow" : "fails";
  return `${Math.round(time)} ms`;
}
