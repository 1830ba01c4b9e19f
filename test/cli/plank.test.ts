import { expect, test } from "vitest";
import { compileJava } from "../support/java.ts";
import { runObjc } from "../support/objc.ts";
import { integer, object, ref, string } from "../support/outline.ts";
import { projectWith } from "../support/project.ts";

const schema = (title, fields, more = {}) => ({
  [`api/${title}.json`]: { id: `${title}.json`, title, ...object(fields, more) },
});
const SCHEMAS = {
  ...schema("entity", { id: string }),
  ...schema("unused", {}),
  ...schema("user", { home_url: { ...string, format: "uri" } }, { extends: ref("entity.json") }),
  ...schema("pin", {
    by: { oneOf: [ref("user.json"), string] },
    size: object({ width: integer }, { title: "shape" }),
    stock: {
      ...integer,
      enum: [
        { default: -1, description: "unknown" },
        { default: 1, description: "in_stock" },
      ],
    },
  }),
};
const RUNTIME = ["PlankModelRuntime.h", "PlankModelRuntime.m"];

function plank(...args) {
  const project = projectWith({
    ...SCHEMAS,
    "modelwright.config.json": "not read",
    "decorations.json": { class: { annotations: ['@SuppressWarnings("unused")'] } },
  });
  expect(project.run("plank", "--output_dir", "out", ...args)).toMatchObject({ status: 0, stderr: "" });
  return project.tree("out");
}

test("writes flat, with all that is referred to, for an app that uses Plank's names", () => {
  const files = plank("--objc_class_prefix=PI", "api/pin.json");
  expect(Object.keys(files)).toEqual([
    ...["Entity", "Pin", "Shape", "User"].flatMap((name) => [`PI${name}.h`, `PI${name}.m`]),
    ...RUNTIME,
  ]);
  const client = `#import "testing.h"
    #import "PIPin.h"
    #import "PIUser.h"
    TEST(names) {
      PIPin *pin = [PIPin modelObjectWithDictionary:JSON({"stock": 1, "by": {"type": "user", "id": "7"}})];
      __block NSString *identifier;
      [pin.by matchUser:^(PIUser *user) { identifier = user.identifier; } orString:nil];
      CHECK(pin.stock == PIPinStockInStock && [identifier isEqual:@"7"] && [pin isEqualToPin:pin]);
    }
    RUN_TESTS`;
  expect(runObjc(files, client)).toContain("passed names");
});

test.each([
  [
    ["--no_recursive", "--no_runtime", "api/pin.json"],
    ["Pin.h", "Pin.m", "Shape.h", "Shape.m"],
  ],
  [["--only_runtime"], RUNTIME],
  [
    ["--lang=flow", "--objc_class_prefix", "PI", "api/user.json"],
    ["PIEntityType.js", "PIUserType.js", "runtime.flow.js"],
  ],
])("%j", (args, expected) => {
  expect(Object.keys(plank(...args))).toEqual(expected);
});

test("--objc_header_prefix and --indent", () => {
  const files = plank("--lang", "objc,flow", "--objc_header_prefix=Models/", "--indent=3", "api/user.json");
  expect(files["User.m"]).toContain('#import "Models/User.h"');
  for (const name of ["User.m", "UserType.js"]) expect(files[name]).toMatch(/^ {3}\S/m);
});

test("every Java flag reaches the classes", async () => {
  const files = plank(
    ...[
      "--lang=java",
      "--java_package_name=shop",
      "--java_nullability_annotation_type=androidx",
      "--java_uri_type=java.net.URI",
    ],
    ...["--java_unknown_property_logging", "android-log-d", "--java_generate_package_private_setters_beta"],
    ...["--java_decorations_beta", "decorations.json", "api/user.json"],
  );
  for (const text of [
    "package shop;",
    "androidx.annotation",
    "URI",
    "Log",
    "void setHomeURL",
    '@SuppressWarnings("unused")',
  ]) {
    expect(files["User.java"]).toContain(text);
  }
  const java = await compileJava(Object.entries(files));
  expect(await java.roundTrip([{ type: "shop.User", json: '{"id":"7"}' }])).toEqual([{ json: '{"id":"7"}' }]);
});

test("--print_deps writes nothing", () => {
  const project = projectWith(SCHEMAS);
  expect(JSON.parse(project.run("plank", "--print_deps", "api/pin.json").stdout)).toEqual({
    entity: [],
    pin: ["user"],
    user: ["entity"],
  });
  expect(project.list()).toHaveLength(4);
});

test.each([
  [[], 2, "name at least one schema file"],
  [["api/absent.json"], 1, "api/absent.json: error: there is no such file"],
  [["--indent=x", "api/pin.json"], 2, "must be a number"],
  [["--java_uri_type=URL", "api/pin.json"], 2, "must be one of String"],
])("%j exits %i", (args, status, message) => {
  expect(projectWith(SCHEMAS).run("plank", ...args)).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});
