import { expect, test } from "vitest";
import { integer, object, outline, outlineField, problems, ref, string } from "../support/outline.ts";

const user = object({ id: string }, { $id: "https://example.com/schemas/person", $defs: { age: integer } });

test.each([
  ["a relative path", "../people/user.json", "User"],
  ["a path with no extension", "../people/user", "User"],
  ["a path from the schemas folder", "people/user.json", "User"],
  ["a Windows path", "..\\people\\user.json", "User"],
  ["another case", "../People/User.json", "User"],
  ["an id", "https://example.com/schemas/person", "User"],
  ["a relative id", "person", "User"],
  ["a URL that ends in a local path", "https://elsewhere.example/v2/people/user.json", "User"],
  ["a pointer into another file", "../people/user.json#/$defs/age", "integer"],
  ["a pointer after an id", "https://example.com/schemas/person#/properties/id", "string"],
  ["the last segment, as Plank does", "/any/folder/tag.json", "Tag"],
  ["an escaped name", "caf%C3%A9%20bar.json", "CaféBar"],
  ["its own root", "#", "Pin"],
])("follows %s", (_, reference, type) => {
  const schemas = {
    "people/user.json": user,
    "pins/tag.json": object({}),
    "pins/café bar.json": object({}),
    "pins/pin.json": object({ f: ref(reference) }, { $id: "https://example.com/schemas/pin" }),
  };
  expect(outline(schemas).Pin).toBe(`{f: ${type}}`);
});

test.each([
  ["#/definitions/a~1b~0", { definitions: { "a/b~": integer } }],
  ["#/odd/1", { odd: [string, integer] }],
  ["#count", { $defs: { a: { $anchor: "count", ...integer } } }],
  ["#count", { definitions: { a: { $id: "#count", ...integer } } }],
  ["urn:example:count", { $defs: { a: { $id: "urn:example:count", ...integer } } }],
])("follows %s within a file", (reference, more) => {
  expect(outlineField(ref(reference), more)).toEqual({ f: "integer" });
});

test.each([
  ["../v2/user.json", {}, "warning: nothing is at .* taken to mean schemas/v1/user.json"],
  ["../v2/user.json", { id: "schema.json" }, "^$"],
  ["https://example.com/v2/user.json", {}, "warning: no local file stands for .* as schemas/example.com/v2/user.json"],
  ["https://example.com/v1/user", {}, "^$"],
  ["https://other.example/schema.json", {}, 'warning: no local file stands for "https://other.example/schema.json"'],
  ["http://json-schema.org/draft-04/schema#/properties/title", {}, "warning: no local file stands for"],
  ["https://other.example/v1/user.json#/$defs/gone", {}, "^[^,]*warning: no local file stands for"],
  ["http://example.com/v1/schema", { $id: "https://example.com/v1/schema.json" }, "^$"],
  ["urn:example:user", {}, 'warning: .* Save that schema in schemas/, with that "\\$id"'],
  ["../v3/schema.json", { $id: "https://example.com/v1/schema.json" }, '"https://example.com/v3/schema.json", so this'],
])("does not guess in silence at %s", (reference, more, expected) => {
  const schemas = {
    "v1/user.json": object({}, { $id: "https://example.com/v1/user.json" }),
    "v1/schema.json": object({ f: ref(reference) }, more),
  };
  expect(problems(schemas).join()).toMatch(new RegExp(expected));
});

test.each(["https://example.com/schemas/thing.json", "https://example.com:8443/thing?v=2", "https://example.com/"])(
  "%s holds any value until it is saved where the warning says",
  (url) => {
    const schemas = { "thing.json": object({ f: ref(url) }) };
    expect(outline(schemas)).toEqual({ Thing: "{f: any}" });
    const [, path] = problems(schemas)[0].match(/Save that schema as schemas\/(.*)\.\]/);
    const saved = { ...schemas, [path]: { ...integer, title: "count" } };
    expect([outline(saved).Thing, problems(saved)]).toEqual(["{f: integer}", []]);
  },
);

test.each([
  ["a root with a URL", { $id: "https://example.com/root/" }, "parts/", "parts/count.json"],
  ["a root with no id", {}, "parts/list.json", "parts/count.json"],
  ["another host", { $id: "https://example.com/m.json" }, "https://other.example/a/", "other.example/a/count.json"],
])("a nested $id changes the base, under %s", (_, root, $id, path) => {
  const list = { $id, type: "array", items: ref("count.json") };
  const schemas = { "m.json": object({ list }, root), "count.json": string, [path]: integer };
  expect([outline(schemas).M, problems(schemas)]).toEqual(["{list: array<integer>}", []]);
});

const chain = (link) =>
  Object.fromEntries(
    Array.from({ length: 10_001 }, (_, n) => [
      `m${n}.json`,
      n < 10_000 ? link(ref(`m${n + 1}.json`)) : object({ end: string }),
    ]),
  );

test("a chain of 10,000 models is read whole", () => {
  const lines = outline(chain((next) => object({ next })));
  expect([Object.keys(lines).length, lines.M9999]).toEqual([10_001, "{next: M10000}"]);
});

test("a chain of 10,000 bare references leads to its end", () => {
  expect(outline(chain((next) => next)).M0).toBe("= M10000");
});

test("a chain of 10,000 unions through arrays is read whole", () => {
  expect(outline(chain((next) => ({ oneOf: [string, { type: "array", items: next }] }))).M5000).toBe(
    "string | array<M5001>",
  );
});

test.each([
  ["parents", (next) => object({}, { allOf: [next] }), "error: parents go more than 128 levels deep"],
  ["arrays", (next) => ({ type: "array", items: next }), "warning: the collection holds itself, or nests more than"],
  ["unions", (next) => ({ oneOf: [string, next] }), "warning: unions are nested too deeply"],
])("a chain of 10,000 %s meets a stated limit", (_, link, message) => {
  expect(problems(chain(link))[0]).toContain(message);
});
