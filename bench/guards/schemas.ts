/** One 20-field model as JSON Schema: with plain fields only, and as an API has it, with nesting and rules. */

const string = { type: "string" };
const integer = { type: "integer" };
const number = { type: "number" };
const boolean = { type: "boolean" };

const FLAT_FIELDS = {
  id: string,
  title: string,
  note: string,
  color: string,
  domain: string,
  alt_text: string,
  locale: string,
  like_count: integer,
  save_count: integer,
  width: integer,
  height: integer,
  rank: integer,
  latitude: number,
  longitude: number,
  price: number,
  is_video: boolean,
  is_promoted: boolean,
  is_saved: boolean,
  link: string,
  status: { type: "string", enum: ["draft", "live", "gone"] },
};

const { color, domain, locale, rank, ...kept } = FLAT_FIELDS;

export const REQUIRED = ["id", "title", "like_count", "is_video", "status"];

export const FLAT = { title: "pin", type: "object", required: REQUIRED, properties: FLAT_FIELDS };

export const USER = {
  title: "user",
  type: "object",
  required: ["id"],
  properties: { id: string, name: { ...string, maxLength: 40 }, age: { ...integer, minimum: 0 } },
};

const block = (kind: string, key: string): object => ({
  title: kind,
  type: "object",
  required: ["kind", key],
  properties: { kind: { const: kind }, [key]: string },
});

export const BLOCK = { title: "block", oneOf: [block("para", "text"), block("photo", "src")] };

export const NESTED = {
  title: "pin",
  type: "object",
  required: REQUIRED,
  properties: {
    ...kept,
    id: { ...string, pattern: "^[0-9]+$" },
    title: { ...string, minLength: 1, maxLength: 100 },
    like_count: { ...integer, minimum: 0 },
    created_at: { ...string, format: "date-time" },
    owner: { $ref: "user.json" },
    tags: { type: "array", items: string, maxItems: 10 },
    blocks: { type: "array", items: { $ref: "block.json" } },
  },
};

/** Valid for the model, and different for each index, so that no engine can hoist a check. */
export function payload(index: number, isNested: boolean): object {
  const common = {
    id: String(100_000 + index),
    title: `Lamp number ${index}`,
    note: "Brass, with a linen shade",
    alt_text: "A lamp",
    like_count: index,
    save_count: index * 2,
    width: 736,
    height: 1104,
    latitude: 48.85 + index / 1000,
    longitude: 2.35,
    price: 19.99,
    is_video: index % 2 === 0,
    is_promoted: false,
    is_saved: true,
    link: `https://example.com/${index}`,
    status: ["draft", "live", "gone"][index % 3],
  };
  if (!isNested) return { ...common, color: "#a08040", domain: "example.com", locale: "en", rank: index % 10 };
  return {
    ...common,
    created_at: "2024-02-29T12:30:00Z",
    owner: { id: String(index), name: "Kim", age: 30 },
    tags: ["home", "light", "brass"],
    blocks: [
      { kind: "para", text: "Hello" },
      { kind: "photo", src: "a.jpg" },
    ],
  };
}
