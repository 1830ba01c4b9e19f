import { describe, expect, test } from "vitest";
import { TARGETS } from "../../../generators/targets/registry.ts";
import { graphOf, render } from "../../support/render.ts";
import { arrayOf, integer, object, ref, schemaFiles, string } from "../../support/schemas.ts";
import { SHOP } from "../shop.ts";

describe.each([
  ["flow", "PinType", "js"],
  ["typescript", "Pin", "ts"],
])("%s", (target, pin, extension) => {
  test("comments give the rules, whether or not they are enforced", () => {
    const note = { ...string, description: "A note", maxLength: 5, pattern: "^a*/" };
    const schemas = schemaFiles({ pin: object({ note }, { minProperties: 1 }) });
    const text = render(target, schemas).files.get(`${pin}.${extension}`);
    expect(text).toContain("   * A note\n   *\n   * Rules: at most 5 characters; matches ^a*\\/\n");
    expect(text).toContain("/** Rules: at least 1 key */\nexport");
  });

  test("without the runtime there are only types, and it changes none of them", () => {
    const types = render(target, SHOP).files;
    const all = render(target, SHOP, { runtime: true }).files;
    expect([...types.values()].filter((text) => /^(?:export|import) (?!type|interface)/m.test(text))).toEqual([]);
    expect([...types].filter(([path, text]) => all.get(path) !== text).map(([path]) => path)).toEqual(
      target === "flow" ? [] : ["index.ts"],
    );
  });

  test("only a model that reaches a read-only or write-only field has a request type", () => {
    const id = { ...integer, readOnly: true };
    const schemas = schemaFiles({ pin: object({ tags: arrayOf(ref("tag")) }), tag: object({ id }), plain: object({}) });
    const texts = [...render(target, schemas).files.values()].join("");
    expect(Array.from(texts.matchAll(/^export \w+ (\w+)Request/gm), ([, name]) => name)).toEqual(["Pin", "Tag"]);
  });

  test("the longest names give files that can be written", () => {
    const schemas = { "long.json": { title: "é".repeat(100), ...object({}) } };
    const { files } = render(target, schemas, { runtime: true, classPrefix: "P".repeat(200) });
    expect(Math.max(...Array.from(files.keys(), (path) => Buffer.byteLength(path)))).toBe(247);
  });

  test("says what it calls a model and its fields", () => {
    const graph = graphOf(schemaFiles({ pin: object({ img_url: string }) }));
    const context = { readFile: () => undefined, installedVersion: () => undefined };
    const { namesOf } = TARGETS.find(({ name }) => name === target).prepare(graph, { keys: "camel" }, context);
    expect(namesOf(graph.declarations[0])).toEqual({ type: pin, fields: new Map([["img_url", "imgURL"]]) });
  });
});
