import { expect, test } from "vitest";
import { inFolder } from "../../support/java.ts";
import { render, summarise } from "../../support/render.ts";
import {
  arrayOf,
  date,
  enumOf,
  integer,
  mapOf,
  number,
  object,
  oneOf,
  ref,
  schemaFiles,
  setOf,
  string,
} from "../../support/schemas.ts";
import { testJavaChecks } from "./java-checks.ts";

const child = (parent, properties, rest = {}) => object(properties, { allOf: [ref(parent)], ...rest });
const discriminated = (properties, rest = {}) =>
  object({ kind: string, ...properties }, { discriminator: { propertyName: "kind" }, ...rest });

const SCHEMAS = schemaFiles({
  post: object({
    title: string,
    state: { ...enumOf("draft", "live"), default: "draft" },
    at: date,
    count: integer,
    size: { ...integer, maximum: 2 ** 40 },
    ratio: number,
    price: { ...number, format: "decimal" },
    fee: { ...string, format: "decimal" },
    blob: { ...string, format: "byte" },
    blobs: setOf({ ...string, format: "byte" }),
    roles: { ...setOf(enumOf("read", "write")), "x-merge": "combine" },
    scores: { ...mapOf(integer), "x-merge": "combine" },
    media: ref("media"),
    pet: ref("reptile"),
  }),
  bag: object({}, { additionalProperties: enumOf("s", "m") }),
  media: oneOf(ref("photo"), ref("clip"), arrayOf(date)),
  photo: object({ kind: { const: "photo" }, src: string }, { required: ["kind"] }),
  clip: object({ kind: { const: "clip" } }, { required: ["kind"] }),
  animal: discriminated({ name: string, mood: enumOf("calm", "wild"), born: date }),
  reptile: child("animal", { scales: integer }),
  gecko: child("reptile", { toes: integer }),
  bird: child("animal", { wings: integer }),
  tin: discriminated({}, { additionalProperties: integer }),
  can: child("tin", { label: string }),
  order: object(
    {
      id: { ...string, description: "Café’s number 😀", format: "uuid" },
      weight: { ...number, exclusiveMinimum: 0 },
      lines: { ...arrayOf(ref("line")), maxItems: 1 },
      note: { ...string, pattern: "^(?:.|\\n)*$" },
    },
    { required: ["id"] },
  ),
  line: object({ sku: { ...string, pattern: "^[A-Z]+$", minLength: 2 }, count: { ...integer, minimum: 1 } }),
  node: object({
    next: ref("node"),
    alt: ref("alt"),
    pair: { type: "array", prefixItems: [ref("node"), ref("alt")], items: false },
    any: {},
  }),
  alt: oneOf(ref("node"), ref("other"), string),
  other: object({ alt: ref("alt"), o: string }),
});

const settings = { rules: true, formats: ["decimal", "byte"] };
const { files } = render("java", SCHEMAS, { package: "keeping", nullability: "none", settings });
const java = testJavaChecks("keeping", () => inFolder("keeping", files));

test("nested ADTs that all fit badly are each tried once, also on a Gson that copies its trees", async () => {
  const trip = { type: "keeping.Node", json: `${'{"alt":'.repeat(60)}1${"}".repeat(60)}`, strict: true };
  expect(await java().run("support.OldGson", [trip])).toEqual([
    { error: `No variant matches at $${".alt".repeat(60)}` },
  ]);
});

test("Javadoc shows rules whether or not they are enforced, in ASCII", () => {
  const plain = render("java", SCHEMAS).files.get("Order.java");
  for (const code of [plain, files.get("Order.java")]) {
    expect(code).toContain(" * Caf&#233;&#8217;s number &#128512;\n     * <p>\n     * Rules: a UUID\n");
  }
  expect(plain).not.toMatch(/rules\(\)|violations/);
});

test("a pattern that Java cannot check gets a warning at its field", () => {
  const behind = "(?<=a+)b";
  const schemas = schemaFiles({
    form: object({
      codes: arrayOf({ ...string, pattern: behind }),
      byName: { type: "object", patternProperties: { [behind]: string } },
    }),
  });
  const warnings = (rules) => render("java", schemas, { settings: { rules } }).diagnostics.map(summarise);
  const at = (line) =>
    expect.stringContaining(`form.json:${line}: warning: Java cannot check the pattern ${behind}, because`);
  expect(warnings(true)).toEqual([at(5), at(12)]);
  expect(warnings(false)).toEqual([at(12)]);
});
