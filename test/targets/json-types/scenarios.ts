import { casePayload, caseSchema } from "../../support/render.ts";
import { arrayOf, date, enumOf, object, oneOf, ref, schemaFiles, string } from "../../support/schemas.ts";
import { SHOP } from "../shop.ts";

/** What Flow and TypeScript must both say. A use is a type, and a value or a function. */
export interface Scenario {
  schemas: Record<string, object | string>;
  options?: object;
  accepts?: [type: string, value: unknown][];
  rejects?: [type: string, value: unknown][];
  /** Statements about `it`, a value of the type. They may name any generated type or function. */
  allows?: [type: string, statement: string, onlyTarget?: string][];
  forbids?: [type: string, statement: string, onlyTarget?: string][];
}

const pin = (fields: object): [string, object] => ["Pin", { id: "1", caption: null, ...fields }];
const cases = (...names: string[]) => Object.fromEntries(names.map((name) => [`${name}.json`, caseSchema(name)]));

const HOSTILE = "*/ x /* @noflow me@flow.test\n@ts-nocheck\n$FlowFixMe[incompatible-type]\u2028y\n@ts-expect-error";
const KEYS = ["constructor", "toString", "valueOf", "static", "proto", "get", "readonly", "new", "", "1", "a\u2028b"];
const GLOBALS = ["array", "object", "record", "index", "runtime", "readonly", "plank_date", "2d", "名前"];

export const SCENARIOS: Record<string, Scenario> = {
  "fields and collections": {
    schemas: SHOP,
    accepts: [
      pin({}),
      pin({ note: null, state: "live", board: { pins: [{ id: "2", caption: "c" }] }, extra: [1, { a: null }] }),
      pin({ tags: ["a"], counts: { a: 1 }, grid: [[1, null]], in_stock: -1, size: "small", labels: ["large"] }),
      ["Entity", {}],
      ["Blank", {}],
      ["Labels", ["small"]],
      ["Sack", { name: "a", open: true, other: 1 }],
      ["Table", { title: "a" }],
    ],
    rejects: [
      ["Pin", { caption: null }],
      ["Pin", { id: "1" }],
      pin({ id: null }),
      pin({ note: 1 }),
      pin({ nope: 1 }),
      pin({ native: 1 }),
      pin({ tags: [null] }),
      pin({ counts: { a: "1" } }),
      pin({ in_stock: 2 }),
      pin({ state: "other" }),
      ["Blank", { a: 1 }],
      ["Labels", ["medium"]],
      ["Sack", { other: [] }],
      ["Table", { cell: {} }],
    ],
    allows: [["Pin", "const id: string = it.id; const day: string | null | void = it.created_at; return [id, day];"]],
    forbids: [
      ["Pin", 'it.id = "2";'],
      ["Pin", 'if (it.tags) it.tags.push("a");'],
      ["Pin", "if (it.grid) it.grid[0][0] = 1;"],
      ["Pin", "if (it.counts) it.counts.a = 1;"],
      ["Bag", "it.other = 1;"],
      ["Pin", "const note: string = it.note; return note;"],
      ["Pin", "const extra: string = it.extra; return extra;"],
    ],
  },
  ADTs: {
    schemas: SHOP,
    accepts: [
      pin({ attribution: { age: 1 } }),
      pin({ attribution: { type: "user", age: 1 } }),
      pin({ attribution: { type: "board", pins: [] } }),
      pin({ scalar: true, list: ["a", 2] }),
      ["Shape", { kind: "circle", radius: 1 }],
      ["Shape", { type: "blank" }],
    ],
    rejects: [
      pin({ attribution: { type: "pin" } }),
      pin({ attribution: { type: "board", age: 1 } }),
      pin({ owner: { type: "user" } }),
      pin({ scalar: [] }),
      pin({ list: ["a", 3] }),
      ["Shape", { kind: "circle", side: 1 }],
      ["Circle", { kind: "square" }],
    ],
    forbids: [["Pin", 'if (it.attribution) it.attribution.name = "a";']],
  },
  "the awkward cases": {
    schemas: cases("names", "nesting", "text", "standard", "empty"),
    accepts: [
      ["Nesting", casePayload("nesting")],
      ["Order", casePayload("standard")],
      ["Names", { class: "a", "content-type": "b", "2fa": true, "+1": 1, größe: 1.5, plan: "free", plan_type: "" }],
      ["Text", { mode: 'say "hi"', "100%@": "a" }],
      ["Text", { mode: "back\\slash" }],
      ["Empty", {}],
    ],
    rejects: [
      ["Names", { plan: "a-b" }],
      ["Names", { plan_type: "free" }],
      ["Nesting", { moods: ["flat"] }],
      ["Order", { id: 1 }],
      ["Text", { mode: "backslash" }],
    ],
  },
  "Objective-C names and a prefix": {
    schemas: SHOP,
    options: { keys: "camel", classPrefix: "PI" },
    accepts: [["PIPin", { identifier: "1", caption: null, imgURL: "a", inStock: 1 }]],
    rejects: [["PIPin", { identifier: "1", caption: null, img_url: "a" }]],
  },
  "text that looks like directives": {
    schemas: schemaFiles({
      note: object(
        {
          a: { ...string, description: HOSTILE, default: "*/" },
          b: { ...string, description: "flowlint nonsense" },
          c: { ...string, description: "$FlowFixMe[incompatible-type]" },
          d: { ...string, description: "@ts-expect-error" },
          e: { type: "integer", enum: [1, 2], "x-enum-varnames": ["@ts-expect-error", "a\u2028b */"] },
          f: enumOf("a\u2028b", "\\", "*/"),
        },
        { description: HOSTILE },
      ),
    }),
    accepts: [["Note", { e: 2, f: "a\u2028b" }]],
    rejects: [["Note", { a: 1 }]],
  },
  "names that are taken": {
    schemas: schemaFiles({
      ...Object.fromEntries(GLOBALS.map((name) => [name, object({ list: arrayOf(date), array: enumOf("a", "b") })])),
      values: enumOf("v", "w"),
      keyed: object(Object.fromEntries(KEYS.map((key) => [key, string]))),
      post_state: object({ x: enumOf("x", "y") }),
      post: object({
        type: enumOf("t", "u"),
        state: oneOf(string, arrayOf(string)),
        other: ref("post_state"),
        state_x: enumOf("own", "mine"),
        values: ref("values"),
        ...Object.fromEntries(GLOBALS.map((name) => [name, ref(name)])),
      }),
    }),
    accepts: [
      ["Keyed", {}],
      ["Keyed", Object.fromEntries(KEYS.map((key) => [key, "a"]))],
      ["Post", { type: "t", state: "a", other: { x: "x" }, state_x: "own", values: "v", index: { list: ["a"] } }],
    ],
    rejects: [
      ["Keyed", { static: 1 }],
      ["Post", { other: "a" }],
      ["Post", { state_x: "x" }],
    ],
  },
};
