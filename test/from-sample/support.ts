import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { expect } from "vitest";
import { parseSource } from "../../generators/schema/text/parse.ts";
import { valueOrThrow } from "../support/render.ts";

export function nodesOf(samples) {
  const texts = samples.map((each) => (typeof each === "string" ? each : JSON.stringify(each)));
  return texts.map((text) => valueOrThrow(parseSource({ path: "s.json", text })));
}

const key = fc.constantFrom("a", "b", "items", "user", "users", "1", "2", "a b", "Ü", "enum", "");
const scalar = fc.constantFrom(
  null,
  true,
  1,
  1.5,
  2 ** 40,
  "a",
  "2024-02-29",
  "2024-02-29T12:30:00Z",
  "https://a.example",
);
const { record } = fc.letrec((tie) => ({
  record: fc.dictionary(key, tie("value"), { maxKeys: 3 }),
  tagged: fc.tuple(fc.constantFrom("x", "y", "z"), tie("record")).map(([type, rest]) => ({ type, ...rest })),
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    tie("record"),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.array(tie("tagged"), { maxLength: 3 }),
  ),
}));

export const anySamples = fc.array(record, { minLength: 1, maxLength: 3 });

export function expectAccepted(schemas, samples) {
  const documents = [...schemas.values()].map(({ text }) => JSON.parse(text));
  const ajv = addFormats(new Ajv({ strict: false, validateSchema: false, meta: false, schemas: documents }));
  for (const sample of samples) expect(ajv.validate("post.json", sample), ajv.errorsText()).toBe(true);
}
