import { expect, test } from "vitest";
import { tempFolder, writeFiles } from "../../support/folders.ts";
import { render } from "../../support/render.ts";
import { enumOf, object, ref, schemaFiles } from "../../support/schemas.ts";
import { SHOP } from "../shop.ts";

test("a model is an interface with documentation comments", () => {
  const text = render("typescript", SHOP).files.get("Pin.ts");
  expect(text).toContain("export interface Pin {");
  expect(text).toContain("/** Shown under the image */\n  readonly note?: string | null;");
});

test("the index exports every type, and a model keeps its name before a field's enum", () => {
  const schemas = schemaFiles({ pin: object({ state: enumOf("a", "b") }), pin_state: object({}), index: object({}) });
  const lines = render("typescript", schemas).files.get("index.ts")?.split("\n");
  expect(lines?.filter((line) => line.startsWith("export"))).toEqual([
    'export type { Index } from "./IndexType.js";',
    'export type { Pin, PinState as PinState2 } from "./Pin.js";',
    'export type { PinState } from "./PinState.js";',
    'export type { PlankDate, PlankURI } from "./runtime.js";',
  ]);
});

test("a model keeps its name in the index before another's request type", () => {
  const schemas = schemaFiles({ pin: object({ id: { readOnly: true } }), pin_request: object({}) });
  expect(render("typescript", schemas).files.get("index.ts")).toContain("{ Pin, PinRequest as PinRequest2 }");
});

const REACT_NATIVE = { "node_modules/react-native/package.json": { version: "0.80.0" } };

test.each([
  [undefined, {}, "./Board.runtime.js"],
  [undefined, REACT_NATIVE, "./Board.runtime"],
  ["js", REACT_NATIVE, "./Board.runtime.js"],
  ["ts", {}, "./Board.runtime.ts"],
])("importExtension %s in a project with %j imports %s", (importExtension, project, expected) => {
  const schemas = schemaFiles({ pin: object({ board: ref("board") }), board: object({}) });
  const { files } = render(
    "typescript",
    schemas,
    { runtime: true, importExtension },
    writeFiles(tempFolder(), project),
  );
  expect(files.get("Pin.runtime.ts")).toContain(`import { shapeOfBoard } from "${expected}";`);
});
