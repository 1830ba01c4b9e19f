import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { childrenOf, member } from "../../generators/schema/text/json-node.ts";
import { parseJson } from "../../generators/schema/text/parse-json.ts";
import { parseYaml } from "../../generators/schema/text/parse-yaml.ts";
import { parsePlainJson, skimOf } from "../../generators/schema/text/plain-json.ts";
import { parsePlainYaml } from "../../generators/schema/text/plain-yaml.ts";

function nodesOf(node) {
  const { key, offset, keyOffset, value } = node;
  const own = { key, offset, keyOffset, value: typeof value === "object" ? value?.constructor.name : value };
  return [own, ...[...childrenOf(node)].flatMap(nodesOf)];
}

/** The text whole, or with one character replaced. */
const damaged = (texts, pieces) =>
  fc.tuple(texts, fc.nat(), fc.option(fc.constantFrom(...pieces), { freq: 2 })).map(([text, place, piece]) => {
    const at = place % text.length;
    return piece === null ? text : text.slice(0, at) + piece + text.slice(at + 1);
  });

test("the quick JSON parser takes what JSON.parse does, and gives the full parser's nodes", () => {
  const texts = fc.tuple(fc.jsonValue({ stringUnit: "binary" }), fc.nat(2)).map(([v, n]) => JSON.stringify(v, null, n));
  const check = (text) => {
    const source = { path: "a.json", text };
    const [quick, full] = [parsePlainJson(source), parseJson(source)];
    if (quick) expect([nodesOf(quick), full.diagnostics]).toEqual([nodesOf(full.value), []]);
    else if (full.diagnostics.length === 0) expect(() => JSON.parse(text)).toThrow();
  };
  fc.assert(fc.property(damaged(texts, ["", ...'"\\,:]}0.e\n ']), check), { seed: 1, numRuns: 1500 });
});

test("fields that are only skimmed are refused as others are, and give the same nodes", () => {
  const keys = fc.constantFrom("a", "b", "$ref", "title", "properties", ..."cdefghijklmnopqrst");
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("#/a", 'a"\n', -1.5, true, null),
      fc.dictionary(keys, tie("value"), { maxKeys: 22, size: "medium" }),
      fc.array(tie("value"), { maxLength: 2 }),
    ),
  }));
  const texts = fc.dictionary(keys, value).map((fields) => JSON.stringify(fields));
  let skimmed = 0;
  const check = (fields) => {
    const source = { path: "a.json", text: `{"$defs":{"a":{"properties":${fields}}}}` };
    const [quick, full] = [parsePlainJson(source), parseJson(source)];
    if (quick) expect([nodesOf(quick), full.diagnostics]).toEqual([nodesOf(full.value), []]);
    else if (full.diagnostics.length === 0) expect(() => JSON.parse(source.text)).toThrow();
    if (quick && skimOf(["$defs", "a", "properties"].reduce(member, quick) ?? quick)) skimmed++;
  };
  fc.assert(fc.property(damaged(texts, ["", ...'"\\,:]}0ab ']), check), { seed: 1, numRuns: 600 });
  expect(skimmed).toBeGreaterThan(200);
  const wide = Array.from({ length: 40 }, (_, index) => `"k${index % 39}":1`);
  for (const fields of [`{${wide}}`, '{"a":{"b":1,"\\u0062":2}}', `{"a":${"[".repeat(300)}${"]".repeat(300)}}`]) {
    expect(parsePlainJson({ path: "a.json", text: `{"$defs":{"a":{"properties":${fields}}}}` })).toBeUndefined();
  }
});

test("the quick YAML parser gives the full parser's nodes", () => {
  const words = [
    "08",
    "1.10",
    "0x1F",
    "1e3",
    ".inf",
    "~",
    "Null",
    "yes",
    "a: b",
    " a",
    "a\nb\n",
    "a\n\n b",
    "'",
    "#",
    "",
  ];
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...words, "long words ".repeat(12), 1, -2.5, true, null),
      fc.dictionary(fc.constantFrom("a", "200", "$ref", "b c"), tie("value")),
      fc.array(tie("value"), { maxLength: 3 }),
    ),
  }));
  const styles = fc.record({
    defaultStringType: fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE", "BLOCK_LITERAL", "BLOCK_FOLDED"),
    defaultKeyType: fc.constantFrom("PLAIN", "QUOTE_DOUBLE"),
    collectionStyle: fc.constantFrom("any", "flow"),
    indentSeq: fc.boolean(),
    nullStr: fc.constantFrom("null", ""),
    schema: fc.constant("core"),
  });
  const texts = fc
    .tuple(value, value, styles, fc.constantFrom("\n", "\r\n"))
    .map(([a, b, style, end]) => stringify({ a, b, again: a }, style).replaceAll("\n", end));
  let taken = 0;
  const check = (text) => {
    const source = { path: "a.yaml", text };
    const [quick, full] = [parsePlainYaml(source), parseYaml(source)];
    if (!quick) return;
    taken++;
    expect([nodesOf(quick.value), quick.diagnostics]).toEqual([full.ok && nodesOf(full.value), full.diagnostics]);
  };
  fc.assert(fc.property(damaged(texts, ["", ..."'\"#:-,\n "]), check), { seed: 1, numRuns: 700 });
  expect(taken).toBeGreaterThan(300);
});
