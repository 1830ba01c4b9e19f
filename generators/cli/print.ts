// Node loads its network stack to make `process.stdout`, a twentieth of a small run. Only a terminal needs it.
import fs from "fs-extra";
import { codeOf, pause } from "../project/read-source.ts";

export type Stream = "stdout" | "stderr";

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;

/** A reader such as `head` may close the pipe early. */
const NO_READER = ["EPIPE", "EOF", "ECONNRESET", "EBADF"];

export function isTerminal(stream: Stream): boolean {
  try {
    // On Windows a console is not known by its descriptor alone.
    const mayBe = process.platform === "win32" || fs.fstatSync(DESCRIPTORS[stream]).isCharacterDevice();
    return mayBe && process[stream].isTTY === true;
  } catch {
    return false;
  }
}

/** All the text is out when it returns. */
export function print(text: string, stream: Stream = "stdout"): void {
  if (isTerminal(stream)) return void process[stream].write(text);
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += fs.writeSync(DESCRIPTORS[stream], bytes, written);
    } catch (thrown) {
      const code = codeOf(thrown) ?? "";
      if (NO_READER.includes(code)) return;
      if (code !== "EAGAIN") throw thrown;
      pause();
    }
  }
}
