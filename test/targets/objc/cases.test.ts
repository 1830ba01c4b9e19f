import { beforeAll, expect, test } from "vitest";
import { checkEachFileAlone, roundTripObjc, runObjc } from "../../support/objc.ts";
import { casePayload, caseSchema, render } from "../../support/render.ts";

const CASES = ["names", "nesting", "text", "standard", "empty"];
const SAMPLES = {
  string: (key) => `of ${key}`,
  boolean: () => true,
  integer: (_, n) => n,
  number: () => 0.5,
  array: () => ["a"],
};

let files: Map<string, string>;
beforeAll(() => {
  files = render("objc", Object.fromEntries(CASES.map((name) => [`${name}.json`, caseSchema(name)]))).files;
});

test("each file compiles alone", () => {
  expect(() => checkEachFileAlone(files)).not.toThrow();
});

test("payloads come back as they went in", () => {
  const fields = Object.entries<{ type: string; enum?: string[] }>(JSON.parse(caseSchema("names")).properties);
  const names = Object.fromEntries(
    fields.map(([key, field], n) => [key, field.enum?.at(-1) ?? SAMPLES[field.type](key, n)]),
  );
  const trips = [
    { className: "Names", payload: names },
    { className: "Nesting", payload: casePayload("nesting") },
    { className: "Order", payload: casePayload("standard") },
    { className: "Text", payload: { quoted: "??/", "100%@": "%@", mode: "back\\slash" } },
    { className: "Empty", payload: {} },
  ];
  expect(roundTripObjc(files, trips)).toEqual(trips.map(({ payload }) => ({ json: payload })));
});

test("awkward names and text mean what they should", () => {
  const client = String.raw`
    #import "Card.h"
    #import "Names.h"
    #import "Order.h"
    #import "Text.h"
    #import "testing.h"

    TEST(fields_do_not_override_NSObject) {
        Names *names = [Names modelObjectWithDictionary:JSON({"hash": "h", "class": "c", "description": "d", "build": 4})];
        CHECK(names.class == [Names class] && [names.description hasPrefix:@"Names = {"]);
        CHECK_EQUAL((@[names.hashProperty ?: @"", names.classProperty ?: @"", names.descriptionText ?: @""]), @[@"h", @"c", @"d"]);
        CHECK(names.buildProperty == 4);
    }

    TEST(enums_are_distinct_types) {
        Names *names = [Names modelObjectWithDictionary:JSON({"plan": "paid", "plan_type": "a_b", "builder": "y"})];
        CHECK(names.plan == NamesPlanPaid && names.planType == NamesPlanTypeAB2 && names.builder == NamesBuilderEnumY);
        CHECK_EQUAL(NamesPlanTypeToString(NamesPlanTypeEmpty), @"");
    }

    TEST(the_wire_value_names_a_case_whose_description_is_a_sentence) {
        CHECK([Text new].mode == TextModeSayHi);
        CHECK_EQUAL(TextModeToString(TextModeSayHi), @"say \"hi\"");
        CHECK_EQUAL(TextModeToString(TextModeBackslash), @"back\\slash");
    }

    TEST(a_constant_picks_the_variant) {
        Order *order = [Order modelObjectWithDictionary:JSON({"payment": {"method": "card", "last4": "0000"}})];
        __block NSString *last4;
        [order.payment matchCash:nil orCard:^(Card *card) { last4 = card.last4; }];
        CHECK_EQUAL(last4, @"0000");
    }

    RUN_TESTS`;
  expect(runObjc(files, client)).not.toContain("failed");
});

test("descriptions stay comments", () => {
  const header = files.get("Text.h");
  expect(header).toContain("/// Matches src/**/*.m */ and ends in a backslash \\ //\nPLANK_SENDABLE\n@interface Text ");
  expect(header).toContain(`/// Two lines\n/// <%= 1 + 1 %> & it's "fine" ??/ //\n@property`);
  expect(header).toContain("    /// Used when the server sends nothing. Never stored.\n    TextModeSayHi = 0,");
});
