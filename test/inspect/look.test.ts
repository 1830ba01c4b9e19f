import { expect, test } from "vitest";
import { apply } from "../edits/support.ts";
import { projectWith } from "../support/project.ts";

const schemas = apply({}, [
  { name: "entity", fields: ["id: string"] },
  { name: "user", extends: "entity" },
  { name: "currency", type: '"usd" | "eur"' },
  { name: "owner", type: "user | string" },
  { name: "shop/board", fields: ["pins: pin[]"] },
  {
    name: "pin",
    extends: "entity",
    fields: [{ name: "img_url", type: "uri", maxLength: 99 }, "by?: owner | null", "prices?: map<currency>"],
  },
]);
const FILES = Object.fromEntries(Object.entries(schemas).map(([name, text]) => [`schemas/${name}`, text]));
const project = projectWith({
  ...FILES,
  "modelwright.config.json": { targets: { objc: { classPrefix: "PIN" }, typescript: {} } },
});

test("list gives each model's kind, size and users, and writes nothing", () => {
  const before = project.tree();
  expect(project.run("list")).toMatchObject({
    status: 0,
    stdout: `Name      Kind   Holds       Used by
board     model  1 field
currency  enum   2 cases     pin
entity    model  1 field     pin and user
owner     ADT    2 variants  pin
pin       model  4 fields    board
user      model  1 field     owner
`,
  });
  expect(JSON.parse(project.run("list", "--json").stdout).models).toContainEqual({
    name: "pin",
    kind: "model",
    path: "schemas/pin.json",
    extends: "entity",
    fields: ["id", "img_url", "by", "prices"],
    usedBy: ["board"],
  });
  expect(project.tree()).toEqual(before);
});

test("show gives the table, the names that the generated code has, and the users", () => {
  const { stdout } = project.run("show", "Pin");
  expect(stdout).toMatch(/^ +id +string +inherited from entity · required$/m);
  expect(stdout).toMatch(/^ +img_url +uri +at most 99 characters$/m);
  expect(stdout).toMatch(/^ +pin +PINPin +Pin\n.*\n +img_url +imgURL +img_url$/m);
  expect(stdout).toContain("In schemas/pin.json. Used by board.");
  const { model } = JSON.parse(project.run("show", "schemas/pin.json", "--json").stdout);
  expect(model.fields[1]).toMatchObject({ name: "img_url", type: "uri", rules: ["at most 99 characters"] });
  expect(model.names.objc).toMatchObject({ type: "PINPin", fields: { img_url: "imgURL" } });
  expect(project.run("show", "pinn")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Did you mean "pin"?'),
  });
});

test("graph draws a model, all that it needs and its direct users", () => {
  expect(project.run("graph", "owner").stdout).toBe(`classDiagram
  class Entity {
    id: string
  }
  class Owner {
    <<ADT>>
    user
    string
  }
  class Pin {
    img_url?: uri
    by?: owner | null
    prices?: map~currency~
  }
  class User
  Owner ..> User
  Pin --|> Entity
  Pin --> Owner : by
  User --|> Entity
`);
});

test("a faulty schema is reported, the rest is drawn, and odd text stays text", () => {
  const { run } = projectWith({
    "schemas/bad.json": "{",
    "schemas/größe.json": { properties: { "}\n(a);": { items: { $ref: "#" } } } },
  });
  const { status, stdout, stderr } = run("graph");
  expect([status, stderr]).toEqual([1, expect.stringContaining("schemas/bad.json:1")]);
  expect(stdout).toContain('class model_0["Größe"] {\n    #125;#10;#40;a#41;#59;?: array~größe~\n  }');
  expect(stdout).toContain('model_0 --> "*" model_0 : #125;#10;#40;a#41;#59;\n');
});

test("-v prints the version", () => {
  expect(project.run("-v").stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test("show lists the fields of a Swagger 2 form", () => {
  const post = { operationId: "addPet", parameters: [{ in: "formData", name: "name", type: "string" }] };
  const project = projectWith({
    "schemas/api.json": { swagger: "2.0", paths: { "/pets": { post } } },
    "modelwright.config.json": { include: ["addPet"] },
  });
  expect(project.run("show", "AddPetRequest").stdout).toContain("  AddPetRequest\n    name: string\n\n");
});
