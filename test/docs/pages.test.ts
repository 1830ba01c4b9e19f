import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { CLI_PATH, cliEnvironment, REPOSITORY, runCli } from "../support/cli.ts";
import { readTree } from "../support/folders.ts";
import { projectWith } from "../support/project.ts";

const README = fs.readFileSync(path.join(REPOSITORY, "README.md"), "utf8");
const PAGES = Object.entries(readTree(path.join(REPOSITORY, "docs")))
  .filter(([name]) => name.endsWith(".md"))
  .map(([name, text]) => [`docs/${name}`, text]);

function blocksOf(text) {
  return Array.from(text.matchAll(/^```(\w+)\n(.*?)^```/gms), ([, language, code]) => ({ language, code }));
}

/** `sh` blocks are commands, `yaml` blocks answers, and `json` blocks with targets a config. `bash` blocks need more than a project. */
function runBlock({ language, code }, project) {
  if (language === "yaml") {
    const command = /^(- )?(\{ )?model:/m.test(code) ? "edit-model" : "new-model";
    return runCli([command, "--answers", "-"], { cwd: project.root, input: code });
  }
  if (language === "json")
    return projectWith({ "modelwright.config.json": code, "schemas/a.json": { properties: {} } }).run("generate");
  const script = `npx() { shift; "${process.execPath}" "${CLI_PATH}" "$@"; }\n${code}`;
  return spawnSync("bash", ["-euo", "pipefail", "-c", script], {
    cwd: project.root,
    env: cliEnvironment(),
    encoding: "utf8",
  });
}

const isRunnable = ({ language, code }) =>
  language === "sh" || language === "yaml" || (language === "json" && code.includes('"targets"'));

test.each(PAGES.filter(([, text]) => blocksOf(text).some(isRunnable)))(
  "the examples of %s run, in order",
  (_, text) => {
    const project = projectWith({});
    for (const block of blocksOf(text).filter(isRunnable)) {
      const { status, stderr } = runBlock(block, project);
      expect(status, `${block.code}\n${stderr}`).toBe(0);
    }
  },
);

test.each(["README.md", "docs/tutorial.md"])("the code in %s is taken from examples/", (page) => {
  const examples = Object.values(readTree(path.join(REPOSITORY, "examples"))).join("\n");
  const lines = blocksOf(fs.readFileSync(path.join(REPOSITORY, page), "utf8"))
    .filter(({ language }) => ["objc", "swift", "java", "ts", "js"].includes(language))
    .flatMap(({ code }) => code.split("\n"));
  expect(lines.length).toBeGreaterThan(6);
  expect(lines.filter((line) => !examples.includes(line.trim()) && !line.includes("…"))).toEqual([]);
});

test("every link leads to a file and heading, and the README lists every page", () => {
  const anchorsOf = (text) =>
    Array.from(text.matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [["README.md", README], ...PAGES].flatMap(([page, text]) =>
    Array.from(text.replace(/`[^`\n]+`/g, "").matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)).flatMap(
      ([link, file, anchor]) => {
        const target = path.join(REPOSITORY, file ? path.join(path.dirname(page), file) : page);
        const isSound =
          fs.existsSync(target) && (!anchor || anchorsOf(fs.readFileSync(target, "utf8")).includes(anchor));
        return isSound ? [] : [`${page}: ${link}`];
      },
    ),
  );
  expect(broken).toEqual([]);
  expect(PAGES.map(([page]) => page).filter((page) => !README.includes(`(${page})`))).toEqual([]);
});
