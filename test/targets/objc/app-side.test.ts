import { expect, test } from "vitest";
import { objcTarget } from "../../../generators/targets/objc/target.ts";
import { checkEachFileAlone } from "../../support/objc.ts";
import { graphOf, render } from "../../support/render.ts";
import {
  arrayOf,
  boolean,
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
import { native, objc } from "./options.ts";
import { objcSuite, sanitizedRun } from "./suite.ts";

const HEADERS = `
@protocol Switchable <NSObject>
- (void)toggle;
@end

extern NSString *const LampDidBreak;
typedef void (^LampAction)(void);
typedef struct { char mark; double weight; float parts[2]; } LampPadded;
`;

/** As Apple's headers have them. In the one that Xcode writes for Swift, a class has another name at run time. */
const APPLE_TYPES = `
typedef void (^GadgetWork)(void);
typedef int GadgetCode;
typedef float Vector __attribute__((ext_vector_type(2)));
typedef struct { Vector columns[2]; } Matrix;
typedef struct { Vector direction; } Ray;
#define Money _TtC3App5Money
@interface Money : NSObject <NSSecureCoding>
@end
`;

const SCHEMAS = schemaFiles({
  lamp: object(
    {
      label: objc({ comment: "Shown in the list" }, string),
      lit: objc({ default: "YES", getter: "isLit" }, boolean),
      tint: native("UIColor *", { default: "[UIColor whiteColor]" }),
      palette: native("NSArray<UIColor *> *", { default: "@[]" }),
      token: native("NSString*", { default: "[NSUUID UUID].UUIDString" }),
      frame: native("CGRect"),
      padded: native("LampPadded"),
      mode: native("LampMode", { default: "LampModeDim" }),
      control: native("id<Switchable>"),
      delegate: native("id <Switchable>"),
      view: native("UIView *"),
      done: native("void (^)(BOOL finished)"),
      action: native("LampAction", { object: true }),
      selector: native("SEL"),
      kind: native("Class"),
      cell: ref("lamp_cell"),
      watts: objc({ type: "NSUInteger" }, integer),
      level: objc({ type: "LampMode" }, integer),
      tiny: objc({ type: "int8_t" }, integer),
      height: objc({ type: "CGFloat" }, { ...number, default: 1.5 }),
      price: objc({ type: "NSNumber *" }, number),
      sold: objc({ type: "NSNumber *" }, boolean),
    },
    objc({
      frameworks: ["UIKit"],
      headers: HEADERS,
      enums: "typedef NS_ENUM(NSInteger, LampMode) { LampModeOff, LampModeDim };",
      protocols: ["Switchable"],
    }),
  ),
  gadget: object(
    {
      label: objc({ default: "NSStringFromClass(self)" }, string),
      note_name: native("NSNotificationName"),
      work: native("GadgetWork"),
      code: native("GadgetCode"),
      price: native("Money *"),
      prices: native("NSArray<Money *> *"),
      matrix: native("Matrix"),
      ray: native("Ray"),
      point: native("Vector"),
      buffer: native("NSMutableString *"),
      inner: ref("gadget"),
    },
    objc({ headers: APPLE_TYPES }),
  ),
  person: object(
    { name: string, birth_date: date, number_of_kids: integer, description: objc({ name: "description" }, string) },
    objc({ name: "AOPerson", superclass: "MTLModel", imports: ["<Mantle/Mantle.h>"], memberwiseInit: true }),
  ),
  parent: object(
    { builder: enumOf("a", "b"), id: objc({ name: "id" }, string) },
    objc({ memberwiseInit: true }, { allOf: [ref("person")] }),
  ),
  lamp_cell: object(
    {
      caption: native("id"),
      untyped: {},
      event: native("NSNotificationName"),
      source: native("NSObject<LampSource> *"),
      lamp: objc({ willSet: true, didSet: true }, ref("lamp")),
      title: objc({ readonly: true }, { ...string, default: "Lamp" }),
      note: objc({ didSet: true }, string),
      delegate: native("id<LampCellDelegate>"),
      scrollDelegate: native("UIView *"),
      owner: native("UIView *", { ownership: "assign" }),
      label: native("UILabel *", { outlet: true }),
      lines: native("NSMutableArray *", { ownership: "copy" }),
      dimmed: objc({ willGet: true, getter: "isDimmed" }, boolean),
      inset: native("CGPoint", { didSet: true, default: "CGPointMake(1, 2)" }),
      count: objc({ atomic: true }, { ...integer, default: 3 }),
      style: { ...enumOf("plain", "bold"), default: "bold" },
      dates: { ...arrayOf(date), default: ["2001-01-01T00:00:05Z"] },
      badge: oneOf(string, integer),
      new_value: objc({ willSet: true }, string),
      tapped: native("void (^)(void)", { didSet: true }),
    },
    objc({ mutable: true, superclass: "UITableViewCell", frameworks: ["UIKit"] }),
  ),
  wide_cell: object({ other: ref("lamp_cell") }, objc({ mutable: true }, { allOf: [ref("lamp_cell")] })),
  blank: object({}, objc({ mutable: true })),
});

const PROGRAMS = ["native-fields", "mutable-classes", "apple-types"];
const files = () => render("objc", SCHEMAS).files;

objcSuite(files, PROGRAMS, { standIns: true });

test("all of it passes under AddressSanitizer", () => {
  expect(sanitizedRun(files(), PROGRAMS, { standIns: true })).toContain("passed ");
});

test("each file compiles alone", () => {
  expect(() => checkEachFileAlone(files(), ["-Wshadow"])).not.toThrow();
});

test("properties declare their ownership and other attributes", () => {
  const declared = `${files().get("Lamp.h")}${files().get("LampCellBase.h")}`;
  for (const line of [
    "/// Shown in the list\n@property (nonatomic, copy, readonly, nullable) NSString *label;",
    "@property (nonatomic, assign, readonly, getter=isLit) BOOL lit;",
    "@property (nonatomic, strong, readonly, nullable) UIColor *tint;",
    "@property (nonatomic, copy, readonly, nullable) void (^done)(BOOL finished);",
    "@property (nonatomic, weak, readwrite, nullable) UIView *scrollDelegate;",
    "@property (nonatomic, assign, readwrite, nullable) UIView *owner;",
    "@property (nonatomic, strong, readwrite, nullable) IBOutlet UILabel *label;",
    "@property (nonatomic, copy, readonly, nullable) NSString *title;",
    "@property (atomic, assign, readwrite) NSInteger count;",
    "@property (nonatomic, strong, readwrite, nullable) id untyped;",
    "@protected\n    id caption_;",
  ]) {
    expect(declared).toContain(line);
  }
});

test("the subclass of a mutable class is the user's file", () => {
  const { files } = objcTarget.prepare(graphOf({ "blank.json": SCHEMAS["blank.json"] }), {}, { isFirstEdition: false });
  expect(files.filter(({ role }) => role !== "runtime").map(({ path, role }) => [path, role])).toEqual([
    ["BlankBase.h", undefined],
    ["BlankBase.m", undefined],
    ["Blank.h", "scaffold"],
    ["Blank.m", "scaffold"],
  ]);
});
