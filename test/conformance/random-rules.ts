import fc from "fast-check";
import { object } from "../support/schemas.ts";
import type { Case } from "./cases.ts";
import { validatorOf } from "./validator.ts";

/** A schema with rules, and values of its type that fall on both sides of them. */
interface Ruled {
  schema: object;
  values: fc.Arbitrary<unknown>;
}

const of = fc.constantFrom;
/** With more than two at once, nearly every value would break one. */
const some = (rules: Record<string, fc.Arbitrary<unknown>>) =>
  fc
    .subarray(Object.entries(rules), { maxLength: Math.min(2, Object.keys(rules).length) })
    .chain((chosen) => fc.record(Object.fromEntries(chosen)));
const ruled = (base: object, rules: fc.Arbitrary<object>, values: fc.Arbitrary<unknown>): fc.Arbitrary<Ruled> =>
  rules.map((each) => ({ schema: { ...base, ...each }, values }));

const [low, high] = [of(-2, 0, 0.5, 1), of(2.5, 3, 6)];
const BOUNDS = some({
  minimum: low,
  exclusiveMinimum: low,
  maximum: high,
  exclusiveMaximum: high,
  multipleOf: of(2, 0.5, 0.1, 1.5),
});
const LENGTHS = some({
  minLength: of(1, 2),
  maxLength: of(2, 3),
  pattern: of("^a", "b$", "^.{2}$", "\\d", "^\\P{L}*$"),
});
const WORDS = of("", "a", "ab", "abb", "aaab", "ab\n", "a1", "😀", "😀😀", "a😀b", "e\u0301", "٣٣");
const FORMATS = {
  email: ["a@b.co", "A.b+c@x-y.example", "a@b", "a..b@c.de", "a@-b.co", "é@b.co", "a@b.co\n", "a b@c.de"],
  uuid: [
    "123e4567-e89b-12d3-a456-426614174000",
    "urn:uuid:123E4567-e89b-12d3-a456-426614174000",
    "123e4567e89b12d3a456426614174000",
    "g23e4567-e89b-12d3-a456-426614174000",
  ],
  date: ["2024-02-29", "2000-02-29", "1900-02-29", "2023-02-29", "2023-04-31", "2023-12-31", "2023-13-01", "2023-1-01"],
};

const SCALAR: fc.Arbitrary<Ruled> = fc.oneof(
  ruled({ type: "integer" }, BOUNDS, fc.integer({ min: -3, max: 7 })),
  ruled({ type: "number" }, BOUNDS, of(-2, -0.1, 0, 0.3, 0.5, 0.55, 1, 1.5, 2, 2.5, 3, 6, 6.1)),
  ruled({ type: "string" }, LENGTHS, WORDS),
  of(...Object.entries(FORMATS)).map(([format, values]) => ({
    schema: { type: "string", format },
    values: of(...values),
  })),
  fc.oneof(
    ruled(
      { type: ["string", "number"] },
      fc.tuple(BOUNDS, LENGTHS).map(([a, b]) => ({ ...a, ...b })),
      fc.oneof(WORDS, low, high),
    ),
    ruled({}, BOUNDS, of("a", null, [9], 0, 2, 3, 9)),
    of<Ruled[]>(
      { schema: { const: "a" }, values: of("a", "b") },
      { schema: { const: 1.5 }, values: of(1.5, 2) },
      { schema: { const: true }, values: fc.boolean() },
      { schema: { const: { a: [1] } }, values: of({ a: [1] }, { a: [true] }, {}, "a") },
    ),
  ),
);

const COUNTS = some({ minProperties: of(1, 2), maxProperties: of(1, 2) });
const listOf = (item: Ruled) =>
  ruled(
    { type: "array", items: item.schema },
    some({ minItems: of(1, 2), maxItems: of(2), uniqueItems: fc.boolean() }),
    fc.array(item.values, { maxLength: 3 }),
  );
const mapOf = (item: Ruled) =>
  ruled({ type: "object", additionalProperties: item.schema }, COUNTS, fc.dictionary(of("k", "l", "m"), item.values));
const modelOf = ([a, b]: Ruled[]) =>
  ruled(
    object({ a: a.schema, b: b.schema }),
    fc.tuple(COUNTS, some({ additionalProperties: of(false) })).map(([counts, closed]) => ({ ...counts, ...closed })),
    fc.record({ a: a.values, b: b.values, c: of(1) }, { requiredKeys: [] }),
  );

const MODEL = fc.tuple(SCALAR, SCALAR).chain(modelOf);
const FIELD = fc.oneof(
  { arbitrary: SCALAR, weight: 4 },
  SCALAR.chain(listOf),
  SCALAR.chain(mapOf),
  MODEL,
  MODEL.chain(listOf),
);

/** Strict parsing must refuse what ajv refuses, and a model must list its violations at the same key paths. */
export function randomRuleCases(seed: number): Case[] {
  const fields = fc.sample(FIELD, { seed, numRuns: 60, unbiased: true });
  const root = object(Object.fromEntries(fields.map(({ schema }, at) => [`field${at}`, schema])));
  const faultsIn = validatorOf(root);
  const trips = fields.flatMap(({ values }, at) => {
    const texts = fc
      .sample(values, { seed: seed + at, numRuns: 14, unbiased: true })
      .map((value) => JSON.stringify({ [`field${at}`]: value }));
    return Array.from(new Set(texts), (json) => {
      const violations = faultsIn(JSON.parse(json));
      return { json, violations, refused: violations.length > 0 ? `field${at}` : undefined };
    });
  });
  const share = trips.filter(({ refused }) => refused).length / trips.length;
  if (share < 0.2 || share > 0.85) throw new Error(`ajv refuses ${share} of the values, which tests one side only`);
  return [
    {
      name: "random rules hold as they do in ajv",
      settings: { rules: true, unknownKeys: "keep" },
      schemas: { root },
      trips,
    },
  ];
}
