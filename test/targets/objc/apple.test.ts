import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { tempFolder, writeFiles } from "../../support/folders.ts";
import { run } from "../../support/objc/toolchain.ts";
import { analyze, buildPackages, runProgram } from "../../support/objc.ts";
import { render, tryRender } from "../../support/render.ts";
import { arrayOf, date, enumOf, integer, object, oneOf, ref, schemaFiles, string, uri } from "../../support/schemas.ts";
import { swiftFolder } from "../../support/swift.ts";
import { native } from "./options.ts";
import { programText } from "./suite.ts";

const APPLE = path.resolve(import.meta.dirname, "../../support/objc/apple");
const int64 = { ...integer, format: "int64" };
const SCHEMAS = schemaFiles({
  pin: object(
    {
      id: string,
      created_at: date,
      seen_at: { ...date, default: "2020-01-01T00:00:00Z" },
      link: uri,
      owner: ref("user"),
      views: int64,
      size: enumOf(1, 5_000_000_000),
      status: enumOf("draft", "live"),
      source: oneOf(ref("user"), string),
      counts: arrayOf(oneOf(int64, string)),
    },
    { required: ["id", "created_at", "seen_at", "link", "owner"] },
  ),
  user: object({ name: string }),
  draft: object({ page: ref("page") }),
  page: object({ text: native("NSMutableString *") }),
});

test.each(["arm64_32-apple-watchos5", "arm64-apple-ios15"])(
  "on %s an int64 has 64 bits, and is NSInteger where that has",
  (target) => {
    const client = `#import "Pin.h"
    _Static_assert(sizeof(((Pin *)0).views) == 8 && PinSize5000000000 == 5000000000, "64 bits");
    _Static_assert(sizeof(NSInteger) == 4 || __builtin_types_compatible_p(__typeof__(((Pin *)0).views), NSInteger), "NSInteger");
    PinCounts *count(void) { return [PinCounts objectWithInteger:5000000000]; }`;
    const folder = writeFiles(tempFolder(), new Map([...render("objc", SCHEMAS).files, ["client.m", client]]));
    const flags = ["-target", target, "-fobjc-arc", "-fsyntax-only", "-Werror", "-I", APPLE];
    expect(run("clang", [...flags, path.join(folder, "client.m")])).toBe("");
  },
);

test("clang's analyzer is quiet", () => {
  expect(analyze(render("objc", schemaFiles({ pin: object({ by: oneOf(integer, string) }) })).files)).toBe("");
});

test("a name that fails on macOS or hides a type of Swift gets a warning, and stays", () => {
  const titles = ["comment", "collection", "component", "marker", "text_range", "task", "result"];
  const schemas = schemaFiles({
    ...Object.fromEntries(titles.map((title) => [title, object({})])),
    file: object({ info: enumOf("a", "b") }),
  });
  const { files, diagnostics } = render("objc", schemas);
  const warnings = diagnostics.map(({ message, hint }) => `${message}. ${hint}`);
  for (const name of ["Comment", "Collection", "Component", "Marker", "FileInfo", "TextRange"]) {
    expect(warnings).toContainEqual(expect.stringMatching(`^${name} does not compile on macOS.*classPrefix`));
  }
  for (const name of ["Task", "Result"])
    expect(warnings).toContainEqual(expect.stringMatching(`^${name} .*Swift.*classPrefix`));
  expect(files.has("Comment.h")).toBe(true);
  expect(render("objc", schemas, { classPrefix: "PIN" }).diagnostics).toEqual([]);
});

describe("a package", () => {
  const packageFiles = () => render("objc", SCHEMAS, { package: "ShopModels", safeNullability: true }).files;

  test("gives Swift its names, optionals where nil would crash, and Sendable where nothing can change", async () => {
    const { folder, tryRun } = swiftFolder(packageFiles());
    fs.cpSync(APPLE, path.join(folder, "apple"), { recursive: true });
    fs.copyFileSync(path.join(import.meta.dirname, "programs/client.swift"), path.join(folder, "client.swift"));
    const interop = [
      "-Xfrontend",
      "-enable-objc-interop",
      "-Xcc",
      "-fobjc-runtime=macosx",
      "-module-cache-path",
      "cache",
    ];
    const command = [
      "swiftc",
      "-typecheck",
      "-swift-version",
      "6",
      ...interop,
      "-I",
      "apple",
      "-I",
      "Sources/include",
      "client.swift",
    ];
    expect(await tryRun([...command, "-warnings-as-errors"])).toMatchObject({ ok: true, stderr: "" });
    const { stderr } = await tryRun([...command, "-D", "SENDS_DRAFT"]);
    expect(stderr).toContain("type 'Draft' does not conform to the 'Sendable' protocol");
  });

  test("is one library of all its sources to Swift's package manager", async () => {
    const files = packageFiles();
    const { products, targets } = JSON.parse(
      await swiftFolder(files).run(["swift", "package", "describe", "--type", "json"]),
    );
    const sources = [...files.keys()].filter((name) => name.endsWith(".m")).map((name) => path.basename(name));
    expect(products).toMatchObject([{ name: "ShopModels", targets: ["ShopModels"] }]);
    expect(targets).toMatchObject([{ module_type: "ClangTarget", sources: sources.sort() }]);
  });

  test("has a podspec that is Ruby, and names its files", async () => {
    const { loadPrism } = await import("@ruby/prism");
    const podspec = packageFiles().get("ShopModels.podspec");
    expect((await loadPrism())(podspec).errors).toEqual([]);
    expect(podspec).toMatch(/^# @generated.*public_header_files = "Sources\/include\/ShopModels\/\*\.h"/s);
  });

  test("links into one app with another", () => {
    const schemas = schemaFiles({ note: object({ body: oneOf(string, integer), anything: {} }) });
    const packages = [
      ["Chat", "CH"],
      ["Shop", "SH"],
    ].map(([name, classPrefix]) => render("objc", schemas, { package: name, classPrefix }).files);
    expect(runProgram(buildPackages(packages, programText("two-runtimes")))).toMatch(/^(?:passed \w+\n){2}$/);
  });

  test("cannot have the name of a class", () => {
    expect(tryRender("objc", SCHEMAS, { package: "User" }).diagnostics).toContainEqual(
      expect.objectContaining({
        severity: "error",
        path: "schemas/user.json",
        message: expect.stringContaining("User.h"),
      }),
    );
  });
});
