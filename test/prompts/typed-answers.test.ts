import { expect, test } from "vitest";
import { SchemaSet } from "../../generators/edits/schema/schema-set.ts";
import { parseCases } from "../../generators/prompts/cases.ts";
import { entriesOfArguments } from "../../generators/prompts/field-arguments.ts";
import { pastedFields, readFieldLines } from "../../generators/prompts/field-lines.ts";
import { jump } from "../../generators/prompts/questions/menu-prompt.ts";
import { suggestType } from "../../generators/prompts/suggest-type.ts";
import { typeChoices } from "../../generators/prompts/type-choices.ts";

test.each([
  ["a, b c,", [{ value: "a" }, { value: "b c" }]],
  ["low=-1, 2", [{ name: "low", value: -1 }, { value: 2 }]],
  ['"a, b", "1", "", "x=y", 007', ["a, b", "1", "", "x=y", "007"].map((value) => ({ value }))],
  ["small = s", [{ name: "small", value: "s" }]],
  ['"a" | "b"', [{ value: "a" }, { value: "b" }]],
  ["a, 1", expect.stringContaining("every case an integer")],
  [" , ", expect.stringContaining("Separate cases")],
])("the cases %j", (text, cases) => {
  expect(parseCases(text)).toEqual(cases);
});

test.each([
  ["createdAt", "date-time"],
  ["has_image", "boolean"],
  ["like_count", "integer"],
  ["category", "category"],
  ["categories", "array<category>"],
  ["parent_category", "category"],
  ["category_url", "uri"],
  ["category_id", "string"],
  ["format", "string"],
  ["email", "email"],
  ["price_cents", "integer"],
  ["total", "number"],
  ["total_pages", "integer"],
  ["line_items", "array<line_item>"],
  ["sub_categories", "array<category>"],
  ["address", "string"],
  ["shipped_on", "date"],
])("%s suggests %s", (key, type) => {
  expect(suggestType(key, (name) => (name === "category" ? name : undefined))).toBe(type);
});

const USER = { path: "schemas/user.json", text: '{ "title": "user", "properties": {} }' };
const set = new SchemaSet(new Map([[USER.path, USER]]), "schemas");

test.each([
  ["str", "string"],
  ["strng", "string"],
  ["int", "integer"],
  ["Bool", "boolean"],
  ["date", "date"],
  ["Date", "date-time"],
  ["User", "user"],
  ["string[]", "array<string>"],
  ["[user]", "array<user>"],
  ["users", "array<user>"],
  ["int[] | null", "array<integer> | null"],
  ['"new"|"sold"', '"new" | "sold"'],
  ["string2", "string2 (new model)"],
  ["array<pin> (new model)", "array<pin> (new model)"],
  ...[
    "string?",
    "string!",
    "user!",
    "user;",
    "user.",
    "string[",
    "string[3]",
    "string = 5",
    "array of string",
    "-",
  ].map((typed) => [typed, undefined]),
])("Enter after typing the type %s takes %s", (typed, taken) => {
  expect(typeChoices(set, [], [])(typed).find(({ disabled }) => !disabled)?.name).toBe(taken);
});

test.each([
  ["a b, c", [{ name: "a b, c" }]],
  ["note?", [{ name: "note" }]],
  [
    "interface A {\n  a: user | undefined | null;\n  b?: { [key: string]: number[] };\n  ok: true;\n}",
    [
      { name: "a", type: "user", nullable: true },
      { name: "b", type: "map<array<number>>" },
      { name: "ok", type: "boolean", const: true, required: true },
    ],
  ],
  [
    "struct A {\n  let a: String?\n  var b: [String: [Int]]?\n}",
    [
      { name: "a", type: "string" },
      { name: "b", type: "map<array<integer>>" },
    ],
  ],
  ['a?: "[String: x]" | "undefined"', [{ name: "a", type: "enum", values: ["[String: x]", "undefined"] }]],
  ['"note?"', [{ name: "note?" }]],
  ['"og:title"?: String', [{ name: "og:title", type: "string" }]],
  [
    "a?: Record<string, int>, b?: user",
    [
      { name: "a", type: "map<integer>" },
      { name: "b", type: "user" },
    ],
  ],
  [
    "struct A: Codable {\n  let n: Int // it's one\n}",
    [{ name: "n", type: "integer", required: true, description: "it's one" }],
  ],
  [
    "type A = {|\n  /**\n   * Its state\n   */\n  +s?:\n    | 'a,'\n    | 'b';\n  o?: { n?: number }[] // Inner\n|};",
    [
      { name: "s", type: "enum", values: ["a,", "b"], description: "Its state" },
      { name: "o", type: "array<object>", fields: [{ name: "n", type: "number" }], description: "Inner" },
    ],
  ],
])("the fields in %j", (text, fields) => {
  expect(readFieldLines(set, text).map(({ field, problem }) => field ?? problem)).toEqual(fields);
});

test.each([
  ["id: string\r\r", ""],
  ["note\rinteger\ry\r", ""],
  ["a: string\r\rb: string\r\r", "a: string\r\rb: string"],
  ["a: enum\rnew, sold\rb: string\r", ""],
  ['{\r\r"a": "}"\r}\r\r', '{\r\r"a": "}"\r}'],
  ['{\r"a": [', '{\r"a": ['],
])("of the keys %j, one paste is %j", (keys, block) => {
  expect(keys.slice(0, pastedFields("", keys))).toBe(block);
});

test("a letter goes round the choices that start with it, and a word or a number goes to one", () => {
  const names = ["Add", "Rename", "Move", "Remove", "Review"];
  expect([
    jump(names, 4, "r", ""),
    jump(names, 1, "rr", "r"),
    jump(names, 3, "r", "r"),
    jump(names, 4, "rrr", "r"),
  ]).toEqual([1, 3, 4, 1]);
  expect([jump(names, 0, "rem", "e"), jump(names, 0, "3", ""), jump(names, 0, "undo", "d")]).toEqual([3, 2, undefined]);
});

test("JSON on the command line is not taken for fields with constant values", () => {
  const { ok, diagnostics } = entriesOfArguments(set, "pin", ['{"id": 1}'], true);
  expect([ok, diagnostics[0].hint]).toEqual([false, expect.stringContaining("--from")]);
});
