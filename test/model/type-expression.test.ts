import { expect, test } from "vitest";
import { parseType } from "../../generators/model/parse-type.ts";
import { printType } from "../../generators/model/type-expression.ts";

test.each([
  ["string", "string"],
  [" array < map<user|board> > ", "array<map<user | board>>"],
  ["array<any>", "array"],
  ["null | string", "string | null"],
  ["any | null", "any"],
  ["set<string | null> | integer | null", "set<string | null> | integer | null"],
  ["string(email)", "email"],
  ["string(phone)", "string(phone)"],
  ["Pin Board", "Pin Board"],
  ["Page[User][]", "array<Page[User]>"],
  ["string[][] | null", "array<array<string>> | null"],
  ["string | user [ ]", "string | array<user>"],
  ["(user | null)[]", "array<user | null>"],
  ["[[string(phone)]]", "array<array<string(phone)>>"],
  ["[user | board]", "array<user | board>"],
  ["(a | null) | (b | c)", "a | b | c | null"],
  ["Record<string, Array<user>>", "map<array<user>>"],
  [`'new' | null | "a|b, <c>" | 'it\\'s'`, `"new" | "a|b, <c>" | "it's" | null`],
  ['("a" | "b")[]', 'array<"a" | "b">'],
  ['1 | "a" | user | -2 | "null"', '1 | -2 | "a" | "null" | user'],
])("%j prints as %j", (text, printed) => {
  expect(printType(parseType(text).type)).toBe(printed);
});

test("a format refines its scalar, and a capital makes it a model", () => {
  expect(parseType("int64").type).toEqual({ kind: "integer", format: "int64", nullable: false });
  expect(parseType("Email").type).toEqual({ kind: "reference", name: "Email", nullable: false });
});

test.each([
  ["", "expected a type"],
  ["user |", "expected a type"],
  ["array<", "expected a type"],
  ["array<user", "is not closed"],
  ["array<user>>", 'unexpected ">"'],
  ["map<integer, user>", "its keys are strings"],
  ["list<user>", "only array, set and map"],
  ["user[", "is not closed"],
  ["user[]]", 'unexpected "]"'],
  ["user[] board", 'unexpected "board"'],
  ["user[]?", "array<user> | null"],
  ["[]", "expected a type"],
  ['"a" "b"', "unexpected"],
  ['"a', "not closed"],
  ['"a" | "a"', "is a case twice"],
  ["1.5 | 2", "whole number"],
  ["{ a: string }", 'written "object"'],
  [`a${"[]".repeat(10_000)}`, "nested more than"],
  ["(".repeat(10_000), "nested more than"],
  ["user?", "user | null"],
  ["null", "needs another type"],
  ["user | user", "twice"],
  ["user | any", "cannot be a variant"],
  ["array<".repeat(10_000), "nested more than"],
])("refuses malformed type %#", (text, problem) => {
  expect(parseType(text).problem).toContain(problem);
});
