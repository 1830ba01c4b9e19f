import { spawnSync } from "node:child_process";
import { codeOf, reasonOf } from "../project/read-source.ts";

/** Why git could not answer, as a sentence for the user. */
export class GitFailure extends Error {}

export function git(folder: string, args: readonly string[], input = ""): Buffer {
  const { error, status, stdout, stderr } = spawnSync("git", args, { cwd: folder, input, maxBuffer: 2 ** 30 });
  if (error)
    throw new GitFailure(codeOf(error) === "ENOENT" ? "git is not installed" : `cannot run git: ${reasonOf(error)}`);
  if (status !== 0)
    throw new GitFailure(
      `git says: ${stderr
        .toString()
        .trim()
        .split("\n")[0]
        ?.replace(/^fatal: /, "")}`,
    );
  return stdout;
}

/** The commit that a revision's name means; nothing if there is none. */
export function commitOf(folder: string, revision: string): string | undefined {
  // On standard input a name cannot be taken for a flag.
  const answer = git(folder, ["cat-file", "--batch-check"], `${revision.replace(/[\r\n]/g, " ")}^{commit}\n`);
  return /^([0-9a-f]+) commit \d+\n$/.exec(answer.toString())?.[1];
}

/** The contents of several objects, from one run of git. */
export function readObjects(folder: string, ids: readonly string[]): Buffer[] {
  const output = git(folder, ["cat-file", "--batch"], ids.map((id) => `${id}\n`).join(""));
  let offset = 0;
  return ids.map((id) => {
    const start = output.indexOf("\n", offset) + 1;
    const size = Number(output.toString("latin1", offset, start).split(" ")[2]);
    if (Number.isNaN(size)) throw new GitFailure(`git lacks the object ${id}`);
    offset = start + size + 1;
    return output.subarray(start, start + size);
  });
}
