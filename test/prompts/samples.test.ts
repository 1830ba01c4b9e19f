import { expect, test } from "vitest";
import { parse } from "yaml";
import { object, string } from "../support/outline.ts";
import { projectWith } from "../support/project.ts";
import { KEY } from "../support/terminal.ts";
import { startRun, TYPESCRIPT } from "./support.ts";

const entry = (url, body) => ({
  request: { method: "GET", url },
  response: { status: 200, content: { text: JSON.stringify(body) } },
});
const PIN = { note: null, state: "lost", author: { id: "1", name: "Ann" }, topic: { id: "2", name: "Cats" } };
const FILES = {
  ...TYPESCRIPT,
  "schemas/user.json": object({ id: string, name: string, bio: string }, { title: "user" }),
  "schemas/post.json": object({ note: string, state: { type: "string", enum: ["new"] } }, { title: "post" }),
  "a.har": { log: { entries: [entry("https://a.example/me", {}), entry("https://a.example/pins/1", { data: PIN })] } },
  "pin.json": PIN,
};

test("new-model asks for the request, the envelope's content, and the models that fit", async () => {
  const run = startRun(["new-model", "pin", "--from", "a.har"], FILES);
  const { terminal } = run;
  await terminal.answers(["Which request", "pins"], ["Where is the model?", "The whole"], ["keys of data.author"]);
  for (const question of ["keys of data.topic", "keys of data.author"]) await terminal.back(question);
  await terminal.answers(["Where is the model?", "#"], ["keys of data.author"], ["keys of data.topic"]);
  const [pin, topic] = await run.save();
  expect([pin.fields.map(({ type }) => type), topic.name]).toEqual([["any", "string", "user", "topic"], "topic"]);
});

test("edit-model takes the changes that are ticked, from a sample that is piped in", async () => {
  const run = startRun(["edit-model", "post", "--from", "-"], FILES, { pipedFile: "pin.json" });
  const { terminal } = run;
  await terminal.waitFor("4 of 4 changes");
  expect(terminal.text()).toMatch(/◉ post.state +new case "lost"/);
  terminal.press(`${KEY.ctrlA}${KEY.up} `);
  await terminal.waitFor("1 of 4 changes");
  await terminal.answer("Which changes", "auth ");
  expect(await run.save()).toEqual({
    model: "post",
    edits: [{ add: { name: "author", type: "user" } }, { addCase: { field: "state", value: "lost" } }],
  });
});

test("--yes takes every change once the request and the content are named", () => {
  const project = projectWith(FILES);
  const update = (...args) => project.run("edit-model", "post", "--yes", "--save-answers", "a.yaml", "--from", ...args);
  expect(update("a.har")).toMatchObject({ status: 1, stderr: expect.stringContaining("--request") });
  expect(update("a.har", "--request", "pins")).toMatchObject({ status: 1, stderr: expect.stringContaining("#/data") });
  expect(update("a.har#/data", "--request", "pins").stderr).toContain("post.note: becomes nullable");
  expect(parse(project.read("a.yaml"))).toMatchObject([{ edits: { length: 4 } }, { name: "topic" }]);
  expect(project.run("edit-model", "post", "--yes", "--from", "pin.json").stdout).toContain("Up to date");
});
