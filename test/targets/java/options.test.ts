import { expect, test } from "vitest";
import { tempFolder, writeFiles } from "../../support/folders.ts";
import { inFolder } from "../../support/java.ts";
import { render, summarise, tryRender } from "../../support/render.ts";
import { integer, object, oneOf, schemaFiles, string, uri } from "../../support/schemas.ts";
import { testJavaChecks } from "./java-checks.ts";

const SCHEMAS = schemaFiles({ link: object({ url: uri, count: integer, target: oneOf(string, uri) }) });

const mark = (text: string) => ({ annotations: [`Mark("${text}")`] });
const DECORATIONS = {
  imports: ["options.Options.Mark", "java.util.RandomAccess"],
  class: { ...mark("class"), extends: "Options.Base", implements: ["RandomAccess"] },
  constructor: mark("constructor"),
  properties: { count: { variable: mark("variable"), getter: { annotations: ['@Mark("getter")'] } } },
  methods: { mergeFrom: mark("merge"), toBuilder: mark("builder") },
  variables: { _bits: mark("bits") },
};

const SERIALIZABLE = { class: { annotations: ['SuppressWarnings("serial")'], implements: ["java.io.Serializable"] } };

const PACKAGES = {
  plainjvm: { uriType: "java.net.URI", nullability: "none", integerType: "Long", decorations: "stored.json" },
  droid: { uriType: "android.net.Uri", classPrefix: "PI", unknownPropertyLogging: "android-log-d" },
  options: { uriType: "okhttp3.HttpUrl", packagePrivateSetters: true, decorations: "decorations.json" },
};

testJavaChecks("options", () => {
  const root = writeFiles(tempFolder(), { "decorations.json": DECORATIONS, "stored.json": SERIALIZABLE });
  return Object.entries(PACKAGES).flatMap(([name, options]) =>
    inFolder(name, render("java", SCHEMAS, { ...options, package: name }, root).files),
  );
});

test.each([
  [undefined, "d.json:undefined: error: the Java decorations file cannot be read"],
  ['{\n"class": ', "d.json:2: error: the Java decorations are not valid JSON"],
  ["[]", "d.json:1: error: expected an object"],
  ['{"class": {\n"annotations": "A"}}', "d.json:2: error: expected a list of strings"],
  ['{\n"import": []}', 'd.json:2: warning: "import" cannot be decorated'],
])("reports decorations of %j", (text, expected) => {
  const root = writeFiles(tempFolder(), text === undefined ? {} : { "d.json": text });
  expect(tryRender("java", SCHEMAS, { decorations: "d.json" }, root).diagnostics.map(summarise)).toEqual([expected]);
});

test.each(["com..app", "com.new.app", "1app", "app; class X {}"])("refuses the package %j", (name) => {
  expect(tryRender("java", SCHEMAS, { package: name }).diagnostics.map(summarise)).toEqual([
    expect.stringContaining("a Java package name"),
  ]);
});

test("the runtime files depend on no option but the package", () => {
  const runtime = (options: object) =>
    render("java", SCHEMAS, { ...options, decorations: undefined }).files.get("PlankModelRuntime.java");
  expect(runtime(PACKAGES.droid)).toBe(runtime(PACKAGES.plainjvm));
});
