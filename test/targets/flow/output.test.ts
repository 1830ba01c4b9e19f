import { expect, test } from "vitest";
import { tempFolder, writeFiles } from "../../support/folders.ts";
import { caseSchema, render } from "../../support/render.ts";
import { arrayOf, enumOf, object, oneOf, ref, schemaFiles, string } from "../../support/schemas.ts";
import { SHOP } from "../shop.ts";

const exportsOf = (text = "") => Array.from(text.matchAll(/^export type (\S+)/gm), ([, name]) => name);

test("names types as Plank does", () => {
  const { files } = render("flow", SHOP);
  expect(exportsOf(files.get("PinType.js"))).toEqual(
    expect.arrayContaining(["PinType", "PinStatus", "PinStatusType", "PinAttributionType", "PinInStock"]),
  );
  expect(exportsOf(files.get("SizeType.js"))).toEqual(["Size", "SizeType"]);
  expect(exportsOf(files.get("runtime.flow.js"))).toEqual(["PlankDate", "PlankURI"]);
  expect(files.get("PinType.js")).toContain("| 0 // out_of_stock\n");
});

test("an enum gets its second name only where that is free", () => {
  const { files } = render("flow", { "names.json": caseSchema("names") });
  expect(files.get("NamesType.js")).toContain('export type NamesPlanType =\n  | "a-b"');
});

test("carries descriptions, defaults and deprecation into comments", () => {
  const text = render("flow", SHOP).files.get("PinType.js");
  expect(text).toContain("/** Shown under the image */\n  +note?: string | null,");
  expect(text).toContain("/** @deprecated */\n  +color?");
  expect(text).toContain('/** @default "unknown" */\n  +status?');
});

test("leaves out mutable classes and whatever holds one", () => {
  const { files } = render("flow", SHOP);
  expect(files.has("CellType.js")).toBe(false);
  expect(exportsOf(files.get("TableType.js"))).toEqual(["TableType"]);
});

test("a new field renames no type, in its own file or another", () => {
  const status = enumOf("a", "b");
  const exported = (added: object) => {
    const pin = object({ a_b: status, ...added });
    const { files } = render("flow", schemaFiles({ pin, pin_board: object({ status }) }));
    return [exportsOf(files.get("PinType.js")).slice(0, 2), exportsOf(files.get("PinBoardType.js"))];
  };
  const added = { aB: status, board_status: oneOf(string, arrayOf(string)), board: ref("pin_board") };
  expect(exported(added)).toEqual(exported({}));
});

const installed = (version: string) => ({ "node_modules/flow-bin/package.json": { version } });

test.each([
  [undefined, {}, "+any?: mixed"],
  [undefined, installed("0.99.1"), "+any?: mixed"],
  [undefined, installed("0.317.0"), "+any?: mixed"],
  [undefined, installed("0.318.0"), "+any?: unknown"],
  [undefined, installed("0.319.0"), "readonly any?: unknown"],
  [undefined, installed("1.0.0"), "readonly any?: unknown"],
  [undefined, { ".flowconfig": "[options]\n\n[version]\n^0.336.0\n" }, "readonly any?: unknown"],
  ["legacy", installed("0.336.0"), "+any?: mixed"],
  ["modern", installed("0.250.0"), "readonly any?: unknown"],
])("syntax %s in a project with %j writes %s", (syntax, project, expected) => {
  const { files } = render(
    "flow",
    schemaFiles({ pin: object({ any: {} }) }),
    { syntax },
    writeFiles(tempFolder(), project),
  );
  expect(files.get("PinType.js")).toContain(`  ${expected},`);
});

test("a Flow that is older than any tested gets arrays for tuples, and a warning about the runtime", () => {
  const schemas = schemaFiles({ pair: { type: "array", items: [string, string], minItems: 2, maxItems: 2 } });
  const { files, diagnostics } = render(
    "flow",
    schemas,
    { runtime: true },
    writeFiles(tempFolder(), installed("0.200.0")),
  );
  expect(files.get("PairType.js")).toContain("export type PairType = $ReadOnlyArray<string>;");
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining("Flow 0.200 may refuse")]);
});
