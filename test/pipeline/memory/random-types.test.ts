import { expect, test } from "vitest";
import { projectWith } from "../../support/project.ts";
import { arrayOf, enumOf, integer, object, oneOf, ref, string } from "../../support/schemas.ts";
import { generateAndCompare, LENGTH, picker } from "./compare-runs.ts";

const NAMES = "a a_b a_b_x b c d e f g h i j k l m n".split(" ");
const KEYS = ["b", "kind", "type", "x"];
const CONFIG = { targets: { objc: {}, flow: { runtime: true }, java: {}, swift: {} } };
/** So that any surroundings are a small part of the project. */
const BALLAST = object({ name: string }, { $comment: "x".repeat(30_000) });

/** Few keys and few references, so that models meet in every way and yet some are far apart. */
function randomSchemas(pick) {
  const other = () => ref(pick(NAMES));
  const discriminator = { propertyName: "kind" };
  const plain = [
    () => string,
    () => integer,
    () => ({ const: pick(["x", "y"]) }),
    () => enumOf(...pick([["x"], ["x", "y"], ["y", "z"], ["b_x", "z"]])),
  ];
  const linked = [
    other,
    other,
    () => arrayOf(other()),
    () => oneOf(other(), pick([string, {}, arrayOf(other())])),
    () => oneOf(other(), other()),
    () => ({ ...oneOf(other(), other()), discriminator }),
  ];
  const far = [() => ({ ...string, readOnly: true }), () => ({ ...string, "x-objc": { ownership: "strong" } })];
  const field = () => pick(pick([plain, plain, plain, plain, linked, linked, linked, pick([plain, far])]))();
  const model = (more = {}) => object({ [pick(KEYS)]: field(), [pick(KEYS)]: field() }, more);
  const schema = (index) =>
    pick([
      ...Array(7).fill(model),
      () => model({ discriminator }),
      () => (index > 0 ? model({ allOf: [ref(pick(NAMES.slice(0, index)))] }) : model()),
      () => pick([enumOf("x", "y"), oneOf(other(), other()), arrayOf(other())]),
    ])();
  const edit = (json) => {
    if (json.enum) json.enum = pick([["x"], ["x", "y"], ["y", "z"]]);
    else if (json.oneOf) json.oneOf[1] = pick([string, other()]);
    else if (json.items) json.items = other();
    else json.properties[pick(KEYS)] = pick([field, field, () => undefined])();
  };
  return { files: Object.fromEntries(NAMES.map((name, index) => [`schemas/${name}.json`, schema(index)])), edit };
}

test(
  "after edits to enums, ADTs and references, a run plans what a run from nothing would",
  async () => {
    let [edits, shortCuts] = [0, 0];
    for (let round = 0; round < 3 * LENGTH; round++) {
      const pick = picker(round * 1000, 2000);
      const { files, edit } = randomSchemas(pick);
      const project = projectWith({ ...files, "schemas/ballast.json": BALLAST, "modelwright.config.json": CONFIG });
      if (!(await generateAndCompare(project)).ok) continue;
      for (let step = 0; step < 10; step++, edits++) {
        const file = pick(Object.keys(files));
        const before = project.read(file);
        const json = JSON.parse(before);
        edit(json);
        project.write({ [file]: json });
        const { ok, isShortCut } = await generateAndCompare(
          project,
          `round ${round}, ${file}: ${JSON.stringify(json)}`,
        );
        if (isShortCut) shortCuts++;
        if (!ok) project.write({ [file]: before });
      }
    }
    expect(shortCuts).toBeGreaterThan(edits / 10);
  },
  300_000 * LENGTH,
);
