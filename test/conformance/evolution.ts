import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { arrayOf, boolean, date, integer, mapOf, number, object, setOf, string, uri } from "../support/schemas.ts";
import type { Case } from "./cases.ts";
import { validatorOf } from "./validator.ts";

/** A type as an app was built with it, the same type on a later server, and that server's values. */
interface Evolved {
  old: object;
  new: object;
  values: fc.Arbitrary<unknown>;
}

const same = (schema: object, ...values: unknown[]): Evolved => ({
  old: schema,
  new: schema,
  values: fc.constantFrom(...values),
});

const TEXT = same(string, "", "a", "é語");
const SCALARS = [
  TEXT,
  same(integer, 0, -7, 2 ** 31 - 1),
  same({ ...integer, format: "int64" }, 2 ** 53 - 1, 5),
  same(number, 0.1, -3, 1e21),
  same(boolean, true, false),
  same(date, "2024-02-29T12:30:00Z", "1969-12-31T23:59:59.250-05:30", "2021-03-04T10:20:30.123456789+00:00"),
  same(uri, "https://example.com/a?b=c", "https://example.com/?", "urn:x:%7e"),
  same({}, null, [1, { a: false }], "x"),
];

const grown = (old: unknown[], added: unknown[], rest = {}): Evolved => ({
  old: { enum: old, ...rest },
  new: { enum: [...old, ...added], ...rest },
  values: fc.constantFrom(...old, ...added),
});

const ENUMS = [
  grown(["a", "b"], ["c", ""]),
  grown(["a", "b"], ["A"], { default: "b" }),
  grown([0, 1], [2, 256, -1]),
  grown([1, 2], [0], { default: 2 }),
];

const wrap = (inner: Evolved, schemaOf, values): Evolved => ({
  old: schemaOf(inner.old),
  new: schemaOf(inner.new),
  values,
});

const COLLECTIONS = [
  (item: Evolved) => wrap(item, arrayOf, fc.array(item.values, { maxLength: 3 })),
  (item: Evolved) => wrap(item, setOf, fc.uniqueArray(item.values, { maxLength: 4, comparator: isDeepStrictEqual })),
  (item: Evolved) =>
    wrap(item, mapOf, fc.dictionary(fc.constantFrom("k", "l", "m"), item.values, { noNullPrototype: true })),
  (item: Evolved) => wrap(item, (schema) => ({ anyOf: [schema, { type: "null" }] }), fc.option(item.values)),
];

function modelOf(fields: Record<string, Evolved>, required: string[], added: Record<string, Evolved> = {}): Evolved {
  const pick = (from: object, part: string) =>
    Object.fromEntries(Object.entries(from).map(([key, each]) => [key, each[part]]));
  const all = { ...fields, ...added };
  return {
    old: object(pick(fields, "old"), { required }),
    new: object(pick(all, "new"), { required }),
    values: fc.record(pick(all, "values"), { requiredKeys: required, noNullPrototype: true }),
  };
}

/** The last variant is the new one. */
function unionOf(variants: Evolved[], rest = {}): Evolved {
  return {
    old: { anyOf: variants.slice(0, -1).map((each) => each.old), ...rest },
    new: { anyOf: variants.map((each) => each.new), ...rest },
    values: fc.oneof(...variants.map((each) => each.values)),
  };
}

function typeOf(depth: number, addsKeys: boolean): fc.Arbitrary<Evolved> {
  const leaf = fc.oneof(fc.constantFrom(...SCALARS), fc.constantFrom(...ENUMS));
  if (depth === 0) return leaf;
  const inner = typeOf(depth - 1, addsKeys);
  const added = leaf.map((extra) => (addsKeys ? { extra } : {}));
  const three = fc.tuple(fc.tuple(inner, leaf, leaf), added);
  const tagged = (tags: unknown[], rest = {}) =>
    three.map(([bodies, more]) =>
      unionOf(
        bodies.map((body, at) => modelOf({ kind: same({ const: tags[at] }, tags[at]), body }, ["kind"], more)),
        rest,
      ),
    );
  return fc.oneof(
    fc.tuple(fc.constantFrom(...COLLECTIONS), inner).map(([collectionOf, item]) => collectionOf(item)),
    fc.tuple(fc.constantFrom(...COLLECTIONS), leaf).map(([collectionOf, item]) => collectionOf(item)),
    fc
      .tuple(inner, leaf, fc.subarray(["a", "b"]), added)
      .map(([a, b, required, more]) => modelOf({ a, b }, required, more)),
    fc.oneof(tagged(["x", "y", "z"]), tagged([1, 2, 3], { discriminator: { propertyName: "kind" } })),
    fc.oneof(
      three.map(([bodies, more]) => unionOf(bodies.map((body, at) => modelOf({ [`key${at}`]: body }, [], more)))),
      fc
        .shuffledSubarray([TEXT, SCALARS[1], SCALARS[4], COLLECTIONS[0](ENUMS[0]), modelOf({ a: ENUMS[1] }, [])], {
          minLength: 3,
          maxLength: 4,
        })
        .map((variants) => unionOf(variants)),
    ),
  );
}

/** A newer server's payloads must come back whole through classes generated from the older schema. */
export function evolutionCases(seed: number): Case[] {
  return (["drop", "keep"] as const).map((unknownKeys, index) => {
    const types = fc.sample(typeOf(2, unknownKeys === "keep"), { seed: seed * 2 + index, numRuns: 14, unbiased: true });
    const fields = Object.fromEntries([...types, ...ENUMS].map((type, at) => [`field${at}`, type]));
    const root = modelOf(fields, ["field0", "field14"], unknownKeys === "keep" ? { extra: TEXT } : {});
    const [faultsNow, faultsBefore] = [validatorOf(root.new), validatorOf(root.old)];
    const payloads = fc.sample(root.values, { seed, numRuns: 120, unbiased: true });
    const [fault] = payloads.flatMap(faultsNow);
    if (fault) throw new Error(`a payload is not valid for the new schema, at ${fault}`);
    if (payloads.every((each) => faultsBefore(each).length === 0)) throw new Error("no payload has anything new in it");
    return {
      name: `a newer schema's payloads come back whole, with unknownKeys: ${unknownKeys}`,
      settings: { unknownKeys },
      schemas: { root: root.old },
      trips: payloads.map((each) => ({ json: JSON.stringify(each), lenientOnly: true })),
    };
  });
}
