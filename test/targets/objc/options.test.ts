import { expect, test } from "vitest";
import { runObjc } from "../../support/objc.ts";
import { render, tryRender } from "../../support/render.ts";
import {
  arrayOf,
  date,
  enumOf,
  integer,
  number,
  object,
  oneOf,
  ref,
  schemaFiles,
  string,
} from "../../support/schemas.ts";
import { objc } from "./options.ts";

function diagnosticsOf(schemas: Record<string, object>) {
  return tryRender("objc", schemaFiles(schemas)).diagnostics.filter(({ severity }) => severity !== "note");
}

test.each([
  [{ atomic: true, didSet: true }, string, true, "an atomic property cannot have didSet"],
  [{ atomic: true, willGet: true }, string, true, "an atomic property cannot have willGet"],
  [{ readonly: true, willSet: true }, string, true, "a read-only property has no setter"],
  [{ outlet: true }, integer, true, "only an object can be an outlet"],
  [{ type: "CGRect", ownership: "copy" }, {}, true, "only an object can be copy"],
  [{ willSet: true }, string, false, "willSet needs a mutable class"],
  [{ outlet: true }, string, false, "outlet needs a mutable class"],
  [{ name: "my name" }, string, false, "is not an identifier"],
  [{ getter: "is-lit" }, string, false, "is not an identifier"],
  [{ name: "default" }, string, false, "is a reserved word"],
  [{ name: "hash" }, integer, false, "would override a method"],
  [{ name: "first" }, string, false, "the Objective-C name first is taken"],
  [{ getter: "isFirstSet" }, string, false, "the getter name isFirstSet is taken"],
  [{ type: "int x; int" }, {}, false, "is not an Objective-C type"],
  [{ type: "UIColor *" }, string, false, "cannot hold this field's JSON value"],
  [{ type: "NSString *" }, integer, false, "cannot hold this field's JSON value"],
  [{ ownership: "weak" }, string, false, "cannot be weak"],
  [{ object: true }, string, false, "needs an objc type"],
])("the field options %j are an error at the field", (options, schema, mutable, message) => {
  const lamp = object({ first: string, second: objc(options, schema) }, objc({ mutable }));
  expect(diagnosticsOf({ lamp })).toEqual([
    expect.objectContaining({
      severity: "error",
      message: expect.stringContaining(message),
      excerpt: expect.stringContaining('"second"'),
    }),
  ]);
});

test.each([
  [objc({ name: "2Lamp" }), 'name "2Lamp" is not an identifier'],
  [objc({ name: "Class" }), "the class name Class is taken"],
  [objc({ superclass: "UIView *" }), "is not an identifier"],
  [objc({ protocols: ["<Foo>"] }), "is not an identifier"],
  [objc({ frameworks: ["UIKit/UIKit.h"] }), "is not an identifier"],
  [objc({ imports: ['a"\n#error'] }), "cannot import"],
  [objc({ superclass: "UIView" }, { allOf: [ref("thing")] }), "both a parent and an objc superclass"],
  [objc({ mutable: true }, { allOf: [ref("thing")] }), "must both be mutable"],
  [objc({ mutable: true, memberwiseInit: true }), "no memberwise initializer"],
  [objc({ memberwiseInit: true }, { properties: { coder: string } }), "would replace one"],
])("the model options %j are an error at the model", (rest, message) => {
  expect(diagnosticsOf({ thing: object({}), lamp: object({ on: string }, rest) })).toEqual([
    expect.objectContaining({
      severity: "error",
      path: "schemas/lamp.json",
      message: expect.stringContaining(message),
    }),
  ]);
});

test("a field with no JSON form gets a note", () => {
  const { diagnostics } = render("objc", schemaFiles({ lamp: object({ tint: objc({ type: "UIColor *" }) }) }));
  expect(diagnostics).toEqual([
    expect.objectContaining({ severity: "note", message: expect.stringContaining('"tint" has no JSON form') }),
  ]);
});

const client = (body: string) => `#import "Pin.h"\n#import "testing.h"\n${body}\nRUN_TESTS`;

test("a struct chosen as a number's storage does not compile", () => {
  const { files } = render("objc", schemaFiles({ pin: object({ size: objc({ type: "NSRange" }, number) }) }));
  expect(() => runObjc(files, client(""))).toThrow("size needs a number type");
});

test("notifications can be turned off", () => {
  const { files } = render("objc", schemaFiles({ pin: object({ id: string }) }), { notifications: false });
  const listening = client(`
    @interface Listener : NSObject
    @end
    @implementation Listener
    + (void)hear:(NSNotification *)notification { CHECK_EQUAL(notification.object, @"by hand"); puts("heard"); }
    @end
    TEST(silent) {
        [[NSNotificationCenter defaultCenter] addObserver:[Listener class] selector:@selector(hear:) name:kPlankDidInitializeNotification object:nil];
        [REARCHIVED([Pin new]) mergeWithModel:[[PinBuilder new] build]];
        [[NSNotificationCenter defaultCenter] postNotificationName:kPlankDidInitializeNotification object:@"by hand"];
    }`);
  expect(runObjc(files, listening)).toBe("heard\npassed silent\n");
});

test("what is deprecated warns its users, and only them", () => {
  const deprecated = { deprecated: true };
  const old = {
    relic: object({}, deprecated),
    era: { ...enumOf("a", "b"), ...deprecated },
    either: { ...oneOf(ref("relic"), string), ...deprecated },
  };
  const pin = object(
    { note: { ...string, ...deprecated }, era: ref("era"), either: ref("either") },
    { allOf: [ref("relic")] },
  );
  const { files } = render("objc", schemaFiles({ ...old, pin }));
  expect(runObjc(files, client("TEST(quiet) { CHECK(![Pin new].isEraSet); }"))).toBe("passed quiet\n");
  expect(() => runObjc(files, client("TEST(loud) { CHECK([Pin new].note && [Relic new]); }"))).toThrow(
    /'note' is deprecated.*'Relic' is deprecated/s,
  );
});

test("a model of 20 fields with an enum and an ADT stays small", () => {
  const types = [string, integer, number, date, arrayOf(string), ref("user")];
  const fields = Array.from({ length: 18 }, (_, index) => [`some_field_${index}`, types[index % types.length]]);
  const pin = object({
    ...Object.fromEntries(fields),
    status: enumOf("new", "old", "gone"),
    by: oneOf(ref("user"), ref("pin")),
  });
  const { files } = render("objc", schemaFiles({ pin, user: object({}) }));
  expect(files.get("Pin.h").length + files.get("Pin.m").length).toBeLessThan(16_000);
});
