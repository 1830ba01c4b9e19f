import fc from "fast-check";

const KEYS = ["a", "b", "type", "properties", "__proto__", "", "1"];
const TYPES = ["object", "object", "array", "string", "integer", "number", "boolean", "null"];
const REFERENCES = [
  ...["#", "#/properties/a", "#/properties/b", "#/$defs/a", "#/$defs/b", "#/$defs/a/properties/a", "#/allOf/0"],
  ...["#/items", "#/oneOf/0", "#/then", "#/additionalProperties", "#/properties", "#here", "#/%"],
  ...["a.json", "b.json", "b.json#/$defs/a", "b.json#/properties/a", "https://example.com/a.json", "urn:a", "//", ""],
];

const pick = (...values) => fc.constantFrom(...values);
const few = (item, maxLength = 3) => fc.array(item, { maxLength });
const byKey = (value, keys = KEYS) =>
  few(fc.tuple(pick(keys[0], keys[0], ...keys), value)).map((entries) => Object.fromEntries(entries));
const scalar = pick("a", "b", "", "2024-02-30T00:00:00Z", 0, 1, -1.5, 1e30, true, false, null);
const value = fc.oneof({ weight: 4, arbitrary: scalar }, few(scalar), byKey(scalar));
/** `@n` stands for the file's nth schema, whatever that turns out to be. */
const reference = fc.oneof({ weight: 12, arbitrary: fc.nat(99).map((n) => `@${n}`) }, pick(...REFERENCES));
const schemas = new WeakSet();

/** Every keyword that the reader knows, each with values of its right shape. */
function keywordsOf(schema) {
  const each = (words, arbitrary, weight = 1) =>
    words.split(" ").map((word) => ({ weight, arbitrary: arbitrary.map((drawn) => [word, drawn]) }));
  const discriminator = fc.record({ propertyName: pick(...KEYS), mapping: byKey(fc.oneof(reference, pick("a", "b"))) });
  return [
    ...each("properties", byKey(schema), 16),
    ...each("$ref", reference, 16),
    ...each("allOf oneOf anyOf", few(schema), 7),
    ...each("type", fc.oneof(pick(...TYPES), few(pick(...TYPES))), 8),
    ...each("items additionalProperties then", schema, 4),
    ...each("items prefixItems extends", few(schema), 2),
    ...each(
      "extends additionalItems unevaluatedItems unevaluatedProperties contains propertyNames not if else",
      schema,
    ),
    ...each("$defs definitions dependentSchemas dependencies", byKey(schema)),
    ...each("patternProperties", byKey(schema, ["^a", "(", "\\_"]), 2),
    ...each("enum", few(fc.oneof(value, fc.record({ default: value, description: scalar }))), 3),
    ...each("const default example", value, 2),
    ...each("discriminator", fc.oneof(discriminator, pick(...KEYS)), 4),
    ...each("required x-enum-varnames x-enum-descriptions enumNames examples", few(pick(...KEYS))),
    ...each("dependentRequired", byKey(few(pick(...KEYS)))),
    ...each("$dynamicRef $recursiveRef", reference),
    ...each("$id id", pick("a.json", "parts/", "#here", "https://example.com/a.json", "urn:a", "http://[")),
    ...each("$anchor $dynamicAnchor", pick("here")),
    ...each("format", pick("date-time", "uri", "date", "uuid", "decimal", "byte", "int64", "uint64")),
    ...each("title description pattern x-discriminator x-discriminator-value x-type-identifier", pick(...KEYS, "(")),
    ...each("algebraicDataTypeIdentifier $comment $schema", pick(...KEYS)),
    ...each("nullable x-nullable uniqueItems unique deprecated readOnly writeOnly required", fc.boolean()),
    ...each("minimum maximum exclusiveMinimum exclusiveMaximum multipleOf", pick(0, 1, -1.5, 1e30)),
    ...each("minLength maxLength minItems maxItems minProperties maxProperties", pick(0, 1, 2)),
    ...each("x-merge", pick("combine", "replace")),
    ...each("x-objc", pick({ mutable: true }, { name: "A" }, { type: "CGRect" })),
  ];
}

function schemaOfDepth(depth) {
  const end = fc.oneof(
    { weight: 3, arbitrary: reference.map(($ref) => ({ $ref })) },
    { weight: 2, arbitrary: pick(...TYPES).map((type) => ({ type })) },
    pick(true, false, {}, { enum: ["a", "b"] }, { const: "a" }, { properties: { a: {} } }),
  );
  const marked = (each) => {
    if (each instanceof Object) schemas.add(each);
    return each;
  };
  if (depth === 0) return end.map(marked);
  const keyword = fc.oneof(...keywordsOf(schemaOfDepth(depth - 1)));
  const misshapen = fc.tuple(keyword, value).map(([[word], wrong]) => [word, wrong]);
  const entries = fc.array(fc.oneof({ weight: 20, arbitrary: keyword }, misshapen), { minLength: 1, maxLength: 4 });
  return fc.oneof(end, { weight: 4, arbitrary: entries.map((each) => Object.fromEntries(each)) }).map(marked);
}

function linked(file) {
  const pointers = ["#"];
  const visit = (value, pointer) => {
    if (schemas.has(value)) pointers.push(pointer);
    for (const [key, child] of value instanceof Object ? Object.entries(value) : []) {
      visit(child, `${pointer}/${key.replaceAll("/", "~1")}`);
    }
  };
  visit(file, "#");
  return JSON.parse(JSON.stringify(file).replace(/"@(\d+)"/g, (_, n) => JSON.stringify(pointers[n % pointers.length])));
}

const schema = schemaOfDepth(3);

/** A file in which most references find something, itself included. */
export const schemaFile = fc
  .tuple(schema, schema, schema, schema, schema)
  .map(([root, a, b, c, d]) => ({ properties: { a, b }, $defs: { a: c, b: d }, ...(root instanceof Object && root) }))
  .map(linked);

const content = byKey(fc.record({ schema }), ["application/json", "multipart/form-data", "*/*"]);
const parameter = fc.record({ in: pick("body", "formData"), name: scalar, schema, enum: few(scalar) });
const shared = pick("#/components/responses/a", "#/paths/~1a", "#/paths/~1a/post/requestBody", "b.json", "#/gone", 1);
const part = fc.oneof(fc.record({ content }), fc.record({ schema }), fc.record({ $ref: shared }), value);
const operation = fc.record(
  {
    operationId: scalar,
    requestBody: part,
    parameters: few(fc.oneof(parameter, part)),
    responses: byKey(part, ["200", "default"]),
  },
  { requiredKeys: [] },
);

export const apiFile = fc
  .tuple(byKey(fc.oneof(fc.record({ post: operation }), part), ["/a", "/"]), part, schema, schema)
  .map(([paths, shared, a, b]) => ({
    openapi: "3.1.0",
    paths,
    components: { responses: { a: shared } },
    $defs: { a, b },
  }))
  .map(linked);
