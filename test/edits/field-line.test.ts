import { expect, test } from "vitest";
import { parseFieldLine } from "../../generators/edits/field-line.ts";

test.each([
  ["id:string", { name: "id", type: "string", required: true }],
  [" tags? : string[]; ", { name: "tags", type: "array<string>" }],
  ['state: "new" | "sold"', { name: "state", type: "enum", values: ["new", "sold"], required: true }],
  ["sizes?: (1 | 2)[]", { name: "sizes", type: "array<enum>", values: [1, 2] }],
  ['mixed?: "a" | 1', { name: "mixed", type: '"a" | 1' }],
  ["owner: user | null,", { name: "owner", type: "user", required: true, nullable: true }],
  ['readonly "xml:lang"?: string // The language', { name: "xml:lang", type: "string", description: "The language" }],
  ['scheme?: "http://" // Not "ftp', { name: "scheme", type: "enum", values: ["http://"], description: 'Not "ftp' }],
  ["readonly ?: boolean", { name: "readonly", type: "boolean" }],
  ["first name?: string", { name: "first name", type: "string" }],
  ["valid?", { name: "valid?" }],
  ['"total: number"', { name: "total: number" }],
])("reads %j", (line, field) => {
  expect(parseFieldLine(line)).toStrictEqual({ ok: true, field });
});

test.each([
  [": string", "needs a name"],
  ["id:", "expected a type"],
  ['"id: string', "in quotes"],
  ['"id" string', "in quotes"],
  ["id: string?", "string | null"],
])("refuses %j", (line, problem) => {
  expect(parseFieldLine(line).problem).toContain(problem);
});
