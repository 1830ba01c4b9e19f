import { expect, test } from "vitest";
import { render } from "../../support/render.ts";
import { arrayOf, integer, number, object, oneOf, ref, schemaFiles, string } from "../../support/schemas.ts";
import { objc } from "./options.ts";
import { objcSuite } from "./suite.ts";

const decimal = { ...number, format: "decimal" };
const SCHEMAS = schemaFiles({
  order: object(
    {
      sku: { ...string, minLength: 2, pattern: "^[A-Z]", description: "As printed" },
      count: { ...integer, minimum: 1 },
      weight: number,
      light: objc({ type: "float" }, decimal),
      total: decimal,
      tip: { ...decimal, default: 1.5 },
      fee: { ...string, format: "decimal" },
      seal: { ...string, format: "byte" },
      rates: arrayOf(decimal),
      either: oneOf(decimal, string),
      parts: arrayOf(ref("order")),
    },
    { required: ["sku"] },
  ),
  watchful: object({ violations: integer }),
  more_watchful: object({ unknown_values: string }, { allOf: [ref("watchful")] }),
});
const settings = { rules: true, coerce: true, unknownKeys: "keep", formats: ["decimal", "byte"] };

objcSuite(() => render("objc", SCHEMAS, { settings }).files, ["settings"], { sanitize: true });

test("without the config's rules they are only in comments", () => {
  const { files } = render("objc", SCHEMAS);
  expect(files.get("Order.h")).toContain(
    "/// As printed\n///\n/// Rules: at least 2 characters; matches ^[A-Z]\n@property",
  );
  expect(files.get("Order.h") + files.get("Order.m")).not.toMatch(/PlankRule|violations/);
});
