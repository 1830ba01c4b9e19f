import fs from "node:fs";
import path from "node:path";

type Random = (limit: number) => number;

/** A small seeded generator (Lehmer's), so that every run times the same schemas. */
function randomBelow(seed: number): Random {
  let state = seed;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}

const WORDS = "name note color owner count score state link price rank label source width height region badge".split(
  " ",
);
const PLAIN_TYPES = [
  { type: "string" },
  { type: "string" },
  { type: "string" },
  { type: "integer" },
  { type: "number" },
  { type: "boolean" },
  { type: "string", format: "date-time" },
  { type: "string", format: "uri" },
  { type: "array", items: { type: "string" } },
  { type: "object", additionalProperties: { type: "integer" } },
];

/** Twenty fields: an id, an enum, an ADT, the next model in a ring, a list of another, and fifteen plain ones. */
function schemaFor(index: number, count: number, random: Random): object {
  const reference = (other: number): object => ({ $ref: `model_${other % count}.json` });
  const properties: Record<string, object | undefined> = {
    id: { type: "string" },
    status: { type: "string", enum: ["draft", "live", "archived"], default: "draft" },
    subject: { oneOf: [reference(random(count)), { type: "string" }] },
    next: reference(index + 1),
    related: { type: "array", items: reference(random(count)) },
  };
  while (Object.keys(properties).length < 20) {
    properties[`${WORDS[random(WORDS.length)]}_${WORDS[random(WORDS.length)]}`] =
      PLAIN_TYPES[random(PLAIN_TYPES.length)];
  }
  const $schema = "http://json-schema.org/draft-07/schema#";
  return { $schema, title: `model_${index}`, type: "object", properties, required: ["id"] };
}

export function writeSchemas(project: string, count: number): string {
  const random = randomBelow(20_240_229);
  fs.mkdirSync(path.join(project, "schemas"), { recursive: true });
  for (let index = 0; index < count; index++) {
    const text = JSON.stringify(schemaFor(index, count, random), null, 2);
    fs.writeFileSync(path.join(project, "schemas", `model_${index}.json`), `${text}\n`);
  }
  return project;
}

interface Fields {
  [key: string]: object;
  status: { enum: string[] };
}

function editFields(project: string, index: number, edit: (fields: Fields) => void): void {
  const file = path.join(project, "schemas", `model_${index}.json`);
  const schema: { properties: Fields } = JSON.parse(fs.readFileSync(file, "utf8"));
  edit(schema.properties);
  fs.writeFileSync(file, JSON.stringify(schema, null, 2));
}

export function addField(project: string, index: number, key: string, schema: object = { type: "string" }): void {
  editFields(project, index, (fields) => Object.assign(fields, { [key]: schema }));
}

export function addCase(project: string, index: number, value: string): void {
  editFields(project, index, ({ status }) => status.enum.push(value));
}
