import { describe, expect, test } from "vitest";
import { swiftTarget } from "../../../generators/targets/swift/target.ts";
import { caseSchema, graphOf, render, summarise, tryRender } from "../../support/render.ts";
import {
  arrayOf,
  date,
  enumOf,
  integer,
  object,
  oneOf,
  ref,
  schemaFiles,
  setOf,
  string,
  uri,
} from "../../support/schemas.ts";
import { buildSwift, swiftFolder } from "../../support/swift.ts";
import { SHOP } from "../shop.ts";

const HOSTILE = '*/ /* \\(exit(1)) """ "# <#name#> \u2028 \u202e \0\r\n#if \\';

/** Keywords, and the names of what every generated type has. */
const WORDS =
  `self Self init Type type Protocol any some none class default inout var let await async try is as in nil true
  each consume copy borrowing isolated sending repeat get set newValue value json id ID description debugDescription
  customMirror hashValue hash encode rawValue allCases unrecognized isRecognized orDefault unknownValues violations
  dictionary jsonData jsonValue merging record parsing additionalProperties asBase _fields _codec _content _ 名前 😀 ⸯ`.split(
    /\s+/,
  );
const KEYS = [...WORDS, "", HOSTILE];
const VARIANTS = ["self", "none", "default", "hash", "violations", "unrecognized"];

const AWKWARD = {
  "names.json": caseSchema("names"),
  "text.json": caseSchema("text"),
  "empty.json": caseSchema("empty"),
  ...schemaFiles({
    ...Object.fromEntries(VARIANTS.map((name) => [name, object({ is: { const: name } }, { required: ["is"] })])),
    名前: object({ 名前: enumOf("名", "前") }),
    data: object({ photo: { ...string, format: "byte" } }),
    data_model: object({}),
    base: object({ state: enumOf("a", "b") }, { deprecated: true, description: HOSTILE }),
    old: { ...enumOf("a", "b"), deprecated: true },
    olds: { ...arrayOf(ref("old")), deprecated: true },
    keyed: object(Object.fromEntries(KEYS.map((key) => [key, string])), {
      allOf: [ref("base")],
      additionalProperties: integer,
    }),
    nesting: object({
      ...Object.fromEntries(
        ["type", "string", "ID", "raw_value", "nesting", "names", "2", "error"].map((key) => [key, enumOf("a", "b")]),
      ),
      id: { ...ref("old"), deprecated: true },
      cases: arrayOf({ ...enumOf(...KEYS, "\u00e9", "e\u0301"), default: HOSTILE }),
      variants: arrayOf(oneOf(...VARIANTS.map(ref))),
      others: oneOf(ref("names"), ref("名前"), ref("base"), arrayOf(ref("data"))),
      large: enumOf(-1, 5_000_000_000),
      bounded: { type: "number", minimum: 5e-324, maximum: 1e300, default: 1e21, description: HOSTILE },
    }),
  }),
};

const PAYLOADS = {
  Keyed: { ...Object.fromEntries(KEYS.map((key) => [key, key])), state: "a", more: 1 },
  Nesting: {
    type: "a",
    id: "b",
    cases: [...KEYS, "\u00e9", "e\u0301"],
    variants: VARIANTS.map((is) => ({ is })),
    large: 5e9,
  },
  Text: { "100%@": "a", mode: 'say "hi"' },
};

const CLIENT = `import Foundation
let payloads = try JSONValue(parsing: FileHandle.standardInput.readDataToEndOfFile())
let keyed = try Keyed(validating: payloads["Keyed"]!), nesting = try Nesting(validating: payloads["Nesting"]!)
let written: JSONValue = [
    "Keyed": keyed.jsonValue(), "Nesting": nesting.jsonValue(), "Text": try Text(validating: payloads["Text"]!).jsonValue(),
    "read": .array([keyed.selfValue, keyed.default, keyed.dictionary, Keyed(class: "made").class].map { .string($0 ?? "") }),
    "count": .number(.init(try keyed.dictionary().count + keyed.violations().count)),
]
print(written)`;

/** A model for each capitalised word in the generated code, whether it is Swift's, Foundation's or ours. */
function modelsNamedLikeTheCode() {
  const code = [...render("swift", SHOP).files].filter(([path]) => /^(Modelwright|Pin\.|Size)/.test(path));
  const bare = code.map(([, text]) => text.replace(/\/\/.*|"(?:\\.|[^"\\\n])*"/g, "")).join("\n");
  const words = new Set(bare.match(/(?<![\w.])[A-Z]\w*/g));
  const fields = { a: arrayOf(date), b: setOf(uri), d: enumOf("x", "y"), e: oneOf(string, integer) };
  return schemaFiles({ ...Object.fromEntries([...words].map((name) => [name, object({})])), holder: object(fields) });
}

describe("compiled", () => {
  const settings = { rules: true, formats: ["byte"] };

  test("every key and value keeps its spelling, in Swift 5 mode and with internal access", async () => {
    const { files } = render("swift", AWKWARD, { access: "internal", settings });
    const program = await buildSwift([...files, ["main.swift", CLIENT]], ["-swift-version", "5"]);
    const read = ["self", "default", "dictionary", "made"];
    const count = Object.keys(PAYLOADS.Keyed).length;
    expect(JSON.parse(await program(JSON.stringify(PAYLOADS)))).toEqual({ ...PAYLOADS, read, count });
  });

  test("a model may have any name that the code uses, in Swift 6 mode and with package access", async () => {
    const { files } = render("swift", modelsNamedLikeTheCode(), { access: "package" });
    const awkward = render("swift", AWKWARD, { access: "package", classPrefix: "x", settings }).files;
    const sources = new Map([...files, ...awkward]);
    const flags = ["-typecheck", "-wmo", "-swift-version", "6", "-warnings-as-errors", "-package-name", "App"];
    const checked = await swiftFolder(sources).tryRun(["swiftc", ...flags, ...sources.keys()]);
    expect(checked).toMatchObject({ ok: true, stderr: "" });
  });
});

test("says when a type cannot have its name, or hides the system's", () => {
  const { files, diagnostics } = render(
    "swift",
    schemaFiles({ data: object({}), data_model: object({}), image: object({}) }),
  );
  expect([...files.keys()].slice(0, 3)).toEqual(["DataModel2.swift", "DataModel.swift", "Image.swift"]);
  expect(diagnostics.map(summarise)).toEqual([
    expect.stringContaining('note: in Swift "data" is DataModel2, as Data is taken'),
    expect.stringContaining('note: in Swift "image" hides SwiftUI.Image'),
  ]);
});

test("a long name is cut to fit a file's", () => {
  const [name] = render("swift", { "a.json": object({}, { title: "名".repeat(110) }) }).files.keys();
  expect(name).toMatch(/^Model名+_?[0-9a-f]*\.swift$/i);
  expect(Buffer.byteLength(name)).toBeLessThan(210);
});

test("properties have Swift's names, and a later one yields", () => {
  const expected = {
    image_url: "imageURL",
    ImageUrl: "imageURL2",
    user_ids: "userIDs",
    URLs: "urls",
    HTMLBody: "htmlBody",
    IN_STOCK: "inStock",
    v1_2: "v1_2",
    description: "description",
    default: "default",
    self: "selfValue",
    "2fa": "field2fa",
    größe: "grosse",
  };
  const properties = Object.fromEntries(Object.keys(expected).map((key) => [key, string]));
  const [model] = graphOf(schemaFiles({ pin: object(properties) })).declarations;
  expect(Object.fromEntries(swiftTarget.fieldNames(model))).toEqual(expected);
});

test("refuses two keys that Swift takes for one", () => {
  const { diagnostics } = tryRender("swift", schemaFiles({ pin: object({ "\u00e9": string, "e\u0301": string }) }));
  expect(diagnostics.map(summarise)).toEqual([expect.stringMatching(/^schemas\/pin.json:8: error: Swift cannot tell/)]);
});
