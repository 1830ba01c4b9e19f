import { expect, test } from "vitest";
import { compileJava } from "../../support/java.ts";
import { render, summarise, tryRender } from "../../support/render.ts";
import { arrayOf, date, enumOf, object, oneOf, schemaFiles, string } from "../../support/schemas.ts";

const names = (count: number) => Array.from({ length: count }, (_, index) => `n${index}`);
const wide = (count: number, type: object) =>
  object(Object.fromEntries(names(count).map((name) => [name, type])), { required: names(count) });

test("the widest model, the longest enum and long literals fit a class file", async () => {
  const long = "語".repeat(30_000);
  const schemas = schemaFiles({
    wide: wide(4000, arrayOf(date)),
    big: object({
      longest: enumOf(...names(2000)),
      too_long: enumOf(...names(2001)),
      large: enumOf(-1, 2 ** 32),
      text: { ...string, default: long },
    }),
  });
  const { files, diagnostics } = render("java", schemas, { packagePrivateSetters: true });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    '"too_long" has too many cases for a Java enum, so it is a plain string',
  ]);
  const trips = [
    { type: "Wide", json: '{"n0":[],"n3999":["2024-01-01T00:00:00Z"]}' },
    { type: "Big", json: '{"longest":"n1999","too_long":"n2000","large":4294967296}' },
  ];
  const java = await compileJava(files);
  expect(await java.roundTrip(trips)).toEqual(trips.map(({ json }) => ({ json })));
});

test("an ADT with more variants than a class can hold is refused", () => {
  const variants = names(2501).map((name) => object({ kind: { const: name } }, { title: name }));
  expect(tryRender("java", schemaFiles({ any: oneOf(...variants) })).diagnostics.map(summarise)).toEqual([
    'schemas/any.json:1: error: "any" has more than 2500 variants, which a Java class cannot hold',
  ]);
});

test("a wider model is refused", () => {
  expect(tryRender("java", schemaFiles({ wide: wide(4001, string) })).diagnostics.map(summarise)).toEqual([
    'schemas/wide.json:1: error: "wide" has more than 4000 fields, which a Java class cannot hold',
  ]);
});
