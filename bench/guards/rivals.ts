import { Ajv } from "ajv";
import formats from "ajv-formats";
import * as v from "valibot";
import { z } from "zod";
import { BLOCK, FLAT, NESTED, USER } from "./schemas.ts";

export type Check = (value: unknown) => boolean;

const STATUSES = ["draft", "live", "gone"] as const;

export function ajvCheck(isNested: boolean): Check {
  const ajv = new Ajv().addSchema(USER, "user.json").addSchema(BLOCK, "block.json");
  formats.default(ajv);
  return ajv.compile(isNested ? NESTED : FLAT);
}

export function zodCheck(isNested: boolean): Check {
  const text = z.string().optional();
  const whole = z.int().optional();
  const real = z.number().optional();
  const flag = z.boolean().optional();
  const common = {
    note: text,
    alt_text: text,
    save_count: whole,
    width: whole,
    height: whole,
    latitude: real,
    longitude: real,
    price: real,
    is_video: z.boolean(),
    is_promoted: flag,
    is_saved: flag,
    link: text,
    status: z.enum(STATUSES),
  };
  const flat = {
    id: z.string(),
    title: z.string(),
    like_count: z.int(),
    color: text,
    domain: text,
    locale: text,
    rank: whole,
  };
  const nested = {
    id: z.string().regex(/^[0-9]+$/),
    title: z.string().min(1).max(100),
    like_count: z.int().min(0),
    created_at: z.iso.datetime({ offset: true }).optional(),
    owner: z.object({ id: z.string(), name: z.string().max(40).optional(), age: z.int().min(0).optional() }).optional(),
    tags: z.array(z.string()).max(10).optional(),
    blocks: z
      .array(
        z.discriminatedUnion("kind", [
          z.object({ kind: z.literal("para"), text: z.string() }),
          z.object({ kind: z.literal("photo"), src: z.string() }),
        ]),
      )
      .optional(),
  };
  const schema = z.object({ ...common, ...(isNested ? nested : flat) });
  return (value) => schema.safeParse(value).success;
}

export function valibotCheck(isNested: boolean): Check {
  const integer = v.pipe(v.number(), v.integer());
  const count = v.pipe(v.number(), v.integer(), v.minValue(0));
  const text = v.optional(v.string());
  const whole = v.optional(integer);
  const real = v.optional(v.number());
  const flag = v.optional(v.boolean());
  const common = {
    note: text,
    alt_text: text,
    save_count: whole,
    width: whole,
    height: whole,
    latitude: real,
    longitude: real,
    price: real,
    is_video: v.boolean(),
    is_promoted: flag,
    is_saved: flag,
    link: text,
    status: v.picklist(STATUSES),
  };
  const flat = {
    id: v.string(),
    title: v.string(),
    like_count: integer,
    color: text,
    domain: text,
    locale: text,
    rank: whole,
  };
  const name = v.optional(v.pipe(v.string(), v.maxLength(40)));
  const nested = {
    id: v.pipe(v.string(), v.regex(/^[0-9]+$/)),
    title: v.pipe(v.string(), v.minLength(1), v.maxLength(100)),
    like_count: count,
    created_at: v.optional(v.pipe(v.string(), v.isoTimestamp())),
    owner: v.optional(v.object({ id: v.string(), name, age: v.optional(count) })),
    tags: v.optional(v.pipe(v.array(v.string()), v.maxLength(10))),
    blocks: v.optional(
      v.array(
        v.variant("kind", [
          v.object({ kind: v.literal("para"), text: v.string() }),
          v.object({ kind: v.literal("photo"), src: v.string() }),
        ]),
      ),
    ),
  };
  const schema = isNested ? v.object({ ...common, ...nested }) : v.object({ ...common, ...flat });
  return (value) => v.is(schema, value);
}
