import { expect, test } from "vitest";
import { parse } from "yaml";
import { object, string } from "../support/outline.ts";
import { projectWith } from "../support/project.ts";
import { startRun, TYPESCRIPT } from "./support.ts";

const FILES = { ...TYPESCRIPT, "schemas/user.json": object({ id: string, name: string }, { title: "user" }) };

async function atFields() {
  const run = startRun(["new-model", "wish"], FILES);
  await run.terminal.answers(["Description"], ["Parent"]);
  return run;
}

test("a field takes one line, a bare name still asks, and quotes give a literal key", async () => {
  const run = await atFields();
  const { terminal } = run;
  const lines = ["total: number", "tags?: string[]", 'state: "new" | "sold"', "owner: user | null", '"a: b"?: Int'];
  for (const line of lines) await terminal.answer("New field", line);
  await terminal.refused("New field", "note: string?", "is written string | null");
  await terminal.refused("New field", "total?: string", 'already has a field "total"');
  await terminal.answers(["New field", "by?: usr"], ["there is no model usr"]);
  await terminal.answers(["New field", "og:title"], ["there is no model title", "Take"], ["Type of og:title", "[uri]"]);
  await terminal.answers(["Required?"], ["New field", "line_items"], ["Type of"], ["Required?"]);
  await terminal.answers(["New field of line_item", "sku: string"], ["New field of line_item"], ["New field of wish"]);
  expect(await run.save()).toEqual([
    {
      name: "wish",
      fields: [
        { name: "total", type: "number", required: true },
        { name: "tags", type: "array<string>" },
        { name: "state", type: "enum", values: ["new", "sold"], required: true },
        { name: "owner", type: "user", required: true, nullable: true },
        { name: "a: b", type: "integer" },
        { name: "by", type: "user" },
        { name: "og:title", type: "array<uri>" },
        { name: "line_items", type: "array<line_item>" },
      ],
    },
    { name: "line_item", fields: [{ name: "sku", type: "string", required: true }] },
  ]);
});

test("pasted lines and a pasted JSON object add all their fields, and a bad line is named", async () => {
  const run = await atFields();
  const { terminal } = run;
  await terminal.answer("New field", "id: string;\r\r// How many\rcount?: integer;\rbad: Foo<Bar>;\r\tnote?: string");
  await terminal.waitFor("Left out bad: Foo<Bar>");
  await terminal.refused("New field", '{\r"a": 1\r"b": 2\r}', "Line 3: Invalid JSON: expected a comma");
  // A slow link splits a paste anywhere.
  terminal.press('{\n\t"id": 1,\n\n\t"due": "2024-');
  await terminal.waitFor("lines pasted");
  await terminal.answer("New field", '02-29",\n\t"author": { "id": "1", "name": "Ann" },\n\t"box": { "w": 1.5 }\n}');
  await terminal.answer("New field");
  expect(await run.save()).toEqual([
    {
      name: "wish",
      fields: [
        { name: "id", type: "string", required: true },
        { name: "count", type: "integer", description: "How many" },
        { name: "note", type: "string" },
        { name: "due", type: "date", required: true },
        { name: "author", type: "user", required: true },
        { name: "box", type: "box", required: true },
      ],
    },
    { name: "box", fields: [{ name: "w", type: "number", required: true }] },
  ]);
});

test("fields on the command line open the review", async () => {
  const run = startRun(["new-model", "shop/wish", "id:string"], FILES);
  await run.terminal.answers(["Save?", "Add"], ["New field", "note?: string"], ["New field"]);
  expect(await run.save()).toMatchObject({ name: "shop/wish", fields: [{ name: "id" }, { name: "note" }] });
});

test("with --yes they need no terminal, in either command", () => {
  const project = projectWith(FILES);
  const answersOf = (...args) => {
    expect(project.run(...args, "--yes", "--force", "--save-answers", "a.yaml")).toMatchObject({ status: 0 });
    return parse(project.read("a.yaml"));
  };
  expect(answersOf("new-model", "wish", "id:string", "tags?:string[]", "created_at").fields).toEqual([
    { name: "id", type: "string", required: true },
    { name: "tags", type: "array<string>" },
    { name: "created_at", type: "date-time" },
  ]);
  expect(answersOf("new-model", 'currency:"usd"|"eur"')).toEqual({
    name: "currency",
    type: "enum",
    values: ["usd", "eur"],
  });
  expect(answersOf("edit-model", "wish", "in?:currency").edits).toEqual([{ add: { name: "in", type: "currency" } }]);
  expect(project.read("generated/typescript/Wish.ts")).toMatch(/in\?: Currency/);
});

test.each([
  [["wish", "id:string"], 2, "Add --yes"],
  [["wish", "--yes"], 2, "--yes goes with"],
  [["wish", "id:string", "--from", "a.json"], 2, "not both"],
  [["id:string", "--yes"], 1, "name comes before its fields"],
  [["wish", "id:strng", "--yes"], 1, 'Did you mean "string"?'],
  [["wish", "by:user!", "--yes"], 1, 'in the field by:user!: "user!" is not a type'],
])("new-model %j exits %i", (args, status, message) => {
  const project = projectWith(FILES);
  expect(project.run("new-model", ...args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(project.list()).toEqual(Object.keys(FILES));
});
