import fs from "node:fs";
import path from "node:path";
import { REPOSITORY } from "../../support/cli.ts";
import { object, ref, string } from "../../support/outline.ts";
import { projectWith } from "../../support/project.ts";

const kind = (value) => ({ type: "string", const: value });
const MUTABLE = { type: "string", "x-objc": { ownership: "strong" } };
const loners = Array.from({ length: 10 }, (_, index) => [
  `loner${index}`,
  object({ name: string, count: { type: "integer" } }),
]);

/** Every way in which one schema bears on another, far enough apart that an edit's surroundings are a small part. */
const SCHEMAS = {
  ...Object.fromEntries(loners),
  odd: object({ name: string, size: { type: "string", default: 1 } }),
  pin: object({
    note: string,
    by: ref("user.json"),
    state: { enum: ["new", "old"] },
    odd: { type: "string", default: 1 },
  }),
  user: object({ name: string, boards: { type: "array", items: ref("board.json") } }),
  board: object({ cover: ref("pin.json"), money: ref("../outside/money.json") }),
  near: object({ next: ref("middle.json"), view: MUTABLE }),
  middle: object({ next: ref("far.json") }),
  far: object({ view: MUTABLE }),
  farthest: object({ next: ref("middle.json") }),
  pin_state: object({ name: string }),
  base: object({ id: string, kind: string }, { discriminator: { propertyName: "kind" } }),
  child: { allOf: [ref("base.json"), object({ count: string })] },
  sibling: object({ size: string }, { extends: ref("base.json") }),
  grandchild: object({ note: string }, { extends: ref("child.json") }),
  card: object({ kind: kind("card"), name: string }),
  cash: object({ name: string }),
  order: object({ paid: { oneOf: [ref("card.json"), ref("cash.json")] } }),
  refund: object({ to: { oneOf: [ref("cash.json"), ref("loner0.json")], discriminator: { propertyName: "kind" } } }),
  shop: object({ orders: { type: "array", items: ref("order.json") }, name: ref("loner1.json#/properties/name") }),
  mall: object({ shop: { ...ref("loner2.json"), default: { name: "a" } }, by: ref("https://example.com/loner") }),
  loner7_size_large: object({ name: string }),
  whole: object({ part: ref("left.json") }),
  mixin: object({ part: ref("right.json") }),
  mixed: { allOf: [ref("whole.json"), object({ name: string }), ref("mixin.json")] },
  left: object({ inner: ref("inner_left.json") }),
  right: object({ inner: ref("inner_right.json") }),
  inner_left: object({ name: string }),
  inner_right: object({ note: string }),
  coin: object({ kind: string }),
  slot: object({ name: string, coin: ref("coin.json") }),
  purse: object({ has: { oneOf: [ref("coin.json"), ref("loner4.json")], discriminator: { propertyName: "kind" } } }),
  shade: { enum: ["dark", "light"], properties: {} },
  tone: { enum: ["low", "high"], properties: {} },
  bell: object({ kind: ref("tone.json"), shade: ref("shade.json") }),
  horn: object({ kind: kind("horn") }),
  band: object({ lead: { oneOf: [ref("bell.json"), ref("horn.json")] } }),
  loner3: object({ name: string }, { $id: "https://example.com/loner" }),
};

const KEYS = ["name", "kind", "note", "count", "size", "state", "type", "user", "id", "Name", "hash", "extra", "more"];
const PLAIN = [
  string,
  { type: "integer" },
  { type: "string", format: "date-time" },
  { type: "array", items: string },
  {},
  kind("cash"),
  kind("card"),
  { type: "number", minimum: 1 },
  { type: "integer", default: "x" },
];
const STRUCTURED = [
  { type: "string", readOnly: true },
  MUTABLE,
  ref("user.json"),
  ref("cash.json"),
  ref("late.json"),
  { enum: ["a", "b"] },
  object({ a: string }),
];

export function randomProject(targets, pick) {
  const files = Object.entries(SCHEMAS).map(([name, schema]) => [`schemas/${name}.json`, schema]);
  const config = {
    templates: "templates",
    rules: true,
    targets: Object.fromEntries(targets.map((name) => [name, {}])),
  };
  const project = projectWith({
    ...Object.fromEntries(files),
    "outside/money.json": object({ name: string }),
    "templates/flow/notes.txt": "",
    "modelwright.config.json": config,
  });
  const update = (file, change) => {
    const json = JSON.parse(project.read(file));
    change(json.allOf?.[1] ?? json);
    project.write({ [file]: json });
  };
  const anySchema = () => `schemas/${pick(project.list("schemas"))}`;
  const anyOutput = () => `generated/${pick(project.list("generated"))}`;
  const toggle = (file, content) =>
    fs.existsSync(project.at(file)) ? project.remove(file) : project.write({ [file]: content });
  /** In place and at the same length, so that only the times can tell. */
  const swapLetters = (file) => {
    const { atime, mtime } = fs.statSync(project.at(file));
    project.write({ [file]: project.read(file).replace(/na(me|gs)/, (word) => (word === "name" ? "nags" : "name")) });
    if (pick([true, false])) fs.utimesSync(project.at(file), atime, mtime);
  };
  const template = fs.readFileSync(path.join(REPOSITORY, "templates/flow/types.ejs"), "utf8");

  const smallEdits = [
    () => update(anySchema(), ({ properties }) => Object.assign(properties, { [pick(KEYS)]: pick(PLAIN) })),
    () => update(anySchema(), ({ properties }) => Object.assign(properties, { [pick(KEYS)]: pick(PLAIN) })),
    () => update(anySchema(), ({ properties }) => delete properties[pick([...Object.keys(properties), "name"])]),
    () =>
      update(anySchema(), (schema) =>
        Object.assign(schema, { required: [pick([...Object.keys(schema.properties), "name"])] }),
      ),
    () => update(anySchema(), (schema) => Object.assign(schema, { description: pick(KEYS) })),
    () => swapLetters(anySchema()),
  ];
  const otherChanges = [
    () => {},
    () => update(anySchema(), ({ properties }) => Object.assign(properties, { [pick(KEYS)]: pick(STRUCTURED) })),
    () =>
      update(anySchema(), (schema) =>
        Object.assign(schema, pick([{ title: pick(KEYS) }, { $id: "https://example.com/loner" }])),
      ),
    () =>
      toggle(pick(["schemas/late.json", "schemas/deep/user.json", "schemas/loner9.json"]), object({ name: string })),
    () => swapLetters("outside/money.json"),
    () => update("modelwright.config.json", (json) => Object.assign(json, { unknownKeys: pick(["keep", "drop"]) })),
    () => toggle("templates/flow/types.ejs", `${template}// name\n`),
    () => project.write({ "node_modules/flow-bin/package.json": { version: pick(["0.250.0", "0.336.0"]) } }),
    () => swapLetters(anyOutput()),
    () => project.remove(anyOutput()),
    () => project.write({ "generated/flow/old/GoneType.js": project.read("generated/flow/CashType.js") }),
  ];
  return { ...project, update, smallEdits, otherChanges };
}
