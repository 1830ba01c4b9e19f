const WORDS = "account album charge coupon device event invoice ledger member order payout review session track".split(
  " ",
);
const SENTENCE = "Says what this is for, at about the length that a vendor's document gives to each of its fields.";

/** These give three models: the request, Embedding and Usage. */
export const PICKED = ["createEmbedding", "Usage"];

const to = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object): object => ({ description: SENTENCE, content: { "application/json": { schema } } });
const word = (index: number): string => WORDS[index % WORDS.length] ?? "";
const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function nameOf(index: number): string {
  const digits = [index, index / WORDS.length, index / WORDS.length ** 2];
  return digits.map((digit) => capital(word(Math.floor(digit)))).join("");
}

/** Twelve fields, with enums, unions, an inline object and references that tie all the models together. */
function modelOf(index: number, count: number): object {
  const other = (step: number): object => to(nameOf((index * 7 + step) % count));
  const schemas = [
    { type: "string", enum: ["draft", "live", "archived"] },
    { anyOf: [{ type: "string" }, other(1)] },
    { type: "array", items: other(2) },
    { allOf: [other(3)], nullable: true },
    { type: "object", title: `${word(index)} details`, properties: { note: { type: "string" }, usage: to("Usage") } },
    ...["string", "string", "string", "integer", "integer", "number", "boolean"].map((type) => ({ type })),
  ];
  const fields = schemas.map((schema, at) => [`${word(index + at)}_${word(at)}`, { description: SENTENCE, ...schema }]);
  return { type: "object", description: SENTENCE, properties: Object.fromEntries(fields) };
}

function operationOf(operationId: string, request: object, response: object): object {
  const parameters = [{ name: "id", in: "path", required: true, schema: { type: "string" } }];
  return { post: { operationId, parameters, requestBody: json(request), responses: { 200: json(response) } } };
}

/** An OpenAPI document with the picked models, and `count` others with an operation each. */
export function documentOf(count: number): object {
  const indexes = Array.from({ length: count }, (_, index) => index);
  const input = { type: "object", properties: { input: { type: "string" }, size: { type: "integer" } } };
  const paths = indexes.map((index) => [
    `/${nameOf(index).toLowerCase()}/{id}`,
    operationOf(`update${nameOf(index)}`, input, to(nameOf(index))),
  ]);
  const schemas = {
    ...Object.fromEntries(indexes.map((index) => [nameOf(index), modelOf(index, count)])),
    Embedding: {
      type: "object",
      properties: { vector: { type: "array", items: { type: "number" } }, usage: to("Usage") },
    },
    Usage: { type: "object", properties: { tokens: { type: "integer" } } },
  };
  return {
    openapi: "3.0.3",
    info: { title: "Generated", version: "1" },
    paths: { ...Object.fromEntries(paths), "/embeddings/{id}": operationOf("createEmbedding", input, to("Embedding")) },
    components: { schemas },
  };
}
