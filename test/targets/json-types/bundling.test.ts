import { describe, expect, test } from "vitest";
import { FLAT } from "../../../bench/guards/schemas.ts";
import { hermesPattern } from "../../../generators/targets/json-types/runtime/hermes-pattern.ts";
import { render } from "../../support/render.ts";
import { object, ref, schemaFiles, string } from "../../support/schemas.ts";
import { SHOP } from "../shop.ts";
import { bundle, evaluateOnHermes, minify } from "./engines.ts";

describe.each([
  ["typescript", "ts"],
  ["flow", "js"],
])("a bundle of %s", (target, extension) => {
  const { files } = render(target, { ...SHOP, "flat.json": { ...FLAT, title: "flat" } }, { runtime: true });
  const everything = [...files.keys()].filter((path) => path.endsWith(`.runtime.${extension}`));
  const index =
    target === "flow" ? everything.map((path) => `export * from "./${path}";`).join("") : files.get("index.ts");
  const using = (names: string) =>
    minify(new Map([...files, [`all.${extension}`, index]]), `export { ${names} } from "./all.js";`);

  test("holds only the models and helpers that are used", async () => {
    const script = await using("isUser");
    expect(script).toContain('"friend"');
    for (const unused of ["caption", "radius", "small", "known variant", "RFC 3339", "~standard"])
      expect(script).not.toContain(unused);
    expect(await using("isPin")).toContain("radius");
  });

  test("is empty if nothing is used", async () => {
    expect(await minify(files, everything.map((path) => `import "./${path}";`).join(""))).toBe("");
  });

  test("grows by less than 1 KB for a model of 20 fields", async () => {
    const functions = (name: string) =>
      ["is", "parse", "write", "merge", "violationsOf"].map((verb) => verb + name).join();
    const [without, withFlat] = [
      await using(functions("Pin")),
      await using(`${functions("Pin")},${functions("Flat")}`),
    ];
    expect(withFlat.length - without.length).toBeGreaterThan(400);
    expect(withFlat.length - without.length).toBeLessThan(1000);
  });
});

test("on Hermes, patterns mean what they mean here, and the depth limit comes before the stack's", async () => {
  const patterns = ["^\\p{Lu}\\P{L}$", "^[^\\p{Script=Greek}\\d]+$", "^(a)(?<twice>.)\\k<twice>1$", "^(?<=^).$"];
  const texts = ["É1", "é1", "𝐀😀", "λ", "😀", "abb1", "a😀😀1", "abc1", "7"];
  const fields = Object.fromEntries(patterns.map((pattern, index) => [`f${index}`, { ...string, pattern }]));
  const schemas = schemaFiles({
    text: object({ ...fields, next: { oneOf: [ref("text"), ref("other")] } }),
    other: object({ next: ref("text") }),
  });
  const { files } = render("flow", schemas, { runtime: true, keys: "camel", settings: { rules: true } });
  const program = `{
    matches: ${JSON.stringify(Object.keys(fields))}.map((key) => ${JSON.stringify(texts)}.map((text) => bundled.isText({ [key]: text }))),
    depths: [128, 129].map((levels) => {
      const result = bundled.parseTextLenient(JSON.parse('{"next":'.repeat(levels) + "null" + "}".repeat(levels)));
      return result.ok ? bundled.violationsOfText(result.value).length : result.errors[0].message;
    }),
  }`;
  expect(await evaluateOnHermes(await bundle(files, 'export * from "./Text.runtime.js";'), program)).toEqual({
    matches: patterns.map((pattern) => texts.map((text) => new RegExp(pattern, "u").test(text))),
    depths: [0, "Nested more than 128 levels deep"],
  });
  expect(hermesPattern("^[a-z]+(?<!x)$")).toBe("^[a-z]+(?<!x)$");
});
