import { expect, test } from "vitest";
import { object } from "../support/outline.ts";
import { projectWith } from "../support/project.ts";

const fields = (count, schemaFor) => Object.fromEntries(Array.from({ length: count }, (_, n) => schemaFor(n)));
const schema = object({
  ...fields(11, (n) => [`a${n}`, { type: "integer", default: n % 2 ? `word ${n}` : n + 0.5 }]),
  ...fields(10, (n) => [`b${n}`, { enum: [n, n] }]),
});
const count = (text, words) => text.split(words).length - 1;

test("more than ten warnings of one kind are summed up, and a flag lists them", () => {
  const project = projectWith({ "schemas/m.json": schema });
  const { stderr } = project.run("generate", "--dry-run");
  expect([count(stderr, "does not fit"), count(stderr, "twice")]).toEqual([3, 10]);
  expect(stderr).toContain("m.json: warning: and 8 more like these, 11 in all\n  hint: Add --all-warnings");
  expect(count(project.run("generate", "--dry-run", "--all-warnings").stderr, "does not fit")).toBe(11);
});

test("a diagnostic in a minified file shows only its part of the line", () => {
  const text = JSON.stringify({ description: "x".repeat(50_000), ...object({ a: { type: "strng" } }) });
  const project = projectWith({ "schemas/m.json": text });
  const [, excerpt, caret] = project.run("generate").stderr.split("\n");
  expect(excerpt.slice(caret.indexOf("^"))).toBe('"strng"}}}');
  expect(project.run("generate", "--json").stdout.length).toBeLessThan(2000);
});
