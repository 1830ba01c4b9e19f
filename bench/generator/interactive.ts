import { spawn } from "node:child_process";
import { setTimeout as pause } from "node:timers/promises";
import pty from "@lydell/node-pty";
import { ENVIRONMENT, median } from "../measure.ts";
import { addField } from "./schemas.ts";

function shown(subscribe: (listener: (data: string) => void) => void, text: string): Promise<void> {
  let seen = "";
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`Waited for "${text}", but saw: ${seen}`)), 60_000).unref();
    subscribe((data) => {
      seen += data;
      if (seen.includes(text)) resolve();
    });
  });
}

/** From starting `new-model` on a terminal until its first question is there. */
export async function timeFirstPrompt(cli: string, cwd: string): Promise<number> {
  const start = performance.now();
  const terminal = pty.spawn(process.execPath, [cli, "new-model"], { cwd, env: ENVIRONMENT });
  await shown((listener) => terminal.onData(listener), "Model name");
  const time = performance.now() - start;
  // Ctrl-C lets it keep its code cache, as a user's run would.
  await new Promise((resolve) => {
    terminal.onExit(resolve);
    terminal.write("\x03");
  });
  return time;
}

/** From saving a schema until `--watch` reports its files written. */
export async function timeWatch(cli: string, cwd: string, runs: number): Promise<number> {
  const child = spawn(process.execPath, [cli, "generate", "--watch"], { cwd, env: ENVIRONMENT });
  const printed = (text: string): Promise<void> => shown((listener) => child.stdout.on("data", listener), text);
  await printed("Watching");
  const times: number[] = [];
  while (times.length < runs) {
    await pause(3000);
    const start = performance.now();
    addField(cwd, times.length, "watched");
    await printed("updated");
    times.push(performance.now() - start);
  }
  child.kill();
  return median(times);
}
