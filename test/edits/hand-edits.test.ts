import Ajv from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compareGraphs } from "../../generators/edits/compare/compare-graphs.ts";
import { graphOf } from "./support.ts";

const WORDS = { callers: "callers", "stored archives": "archives", "shipped apps": "apps" };

/** Each change, and after a colon what it breaks. */
function changes(before, after) {
  return compareGraphs(graphOf(before), graphOf(after)).map(({ message, breaks, remark }) =>
    [message, [...breaks.map((each) => WORDS[each]), ...(remark ? ["strict only"] : [])].join(" ")]
      .filter(Boolean)
      .join(": "),
  );
}

const pin = (f, more = {}) => ({ "pin.json": { properties: { id: { type: "string" }, ...(f && { f }) }, ...more } });
const [string, integer, number] = ["string", "integer", "number"].map((type) => ({ type }));
const required = { required: ["f"] };

test.each([
  [pin(string), pin(), "pin.f is removed: callers archives"],
  [pin(string, required), pin(), "pin.f is removed: callers archives apps"],
  [pin({ ...string, writeOnly: true }, required), pin(), "pin.f is removed: callers archives"],
  [pin(), pin(string), "pin.f is new"],
  [pin(), pin({ ...string, readOnly: true }, required), "pin.f is new and required: callers archives"],
  [pin(string, required), pin(string), "pin.f is no longer required: callers apps"],
  [pin(string), pin({ type: ["string", "null"] }), "pin.f now allows null: strict only"],
  [pin(string, required), pin({ type: ["string", "null"] }, required), "pin.f now allows null: callers apps"],
  [pin(integer), pin(number), "pin.f changes from integer to number: callers apps"],
  [pin(number), pin(integer), "pin.f changes from number to integer: callers archives apps"],
  [pin(integer), pin({ ...integer, format: "int64" }), "pin.f changes from integer to int64: callers apps"],
  [pin(string), pin({ type: ["string", "integer"] }), "pin.f changes from string to string | integer: callers apps"],
  [pin({ enum: ["a"] }), pin({ enum: ["b", "a"] }), "pin.f gains the case b: strict only"],
  [
    pin({ ...string, maxLength: 3 }),
    pin(string),
    "the rules of pin.f loosen from (at most 3 characters) to (none): strict only",
  ],
  [
    pin(string),
    pin({ ...string, format: "email" }),
    "the rules of pin.f tighten from (none) to (an email address): archives apps",
  ],
  [
    pin({ items: number }),
    pin({ items: { ...number, minimum: 0 } }),
    "the rules of the items of pin.f tighten from (none) to (at least 0): archives apps",
  ],
  [
    pin({ type: "boolean" }),
    pin({ const: true }),
    "the rules of pin.f tighten from (none) to (only true): archives apps",
  ],
  [pin(), pin(undefined, { additionalProperties: false }), "pin no longer allows undeclared keys: archives apps"],
  [pin(), pin(undefined, required), "pin now requires the undeclared key f: archives apps"],
  [pin(string), pin({ ...string, default: "x" }), 'the default of pin.f is now "x"'],
  [pin({ ...integer, minimum: 1 }), pin({ ...integer, exclusiveMinimum: 0 })],
  [pin({ type: ["string", "integer"] }), pin({ oneOf: [integer, string] })],
])("%j to %j", (before, after, ...expected) => {
  expect(changes(before, after)).toEqual(expected);
});

const USER = { properties: { name: string, state: { enum: ["on", "off"] }, at: { properties: { x: number } } } };
const withUser = (path, user = USER) => ({ ...pin({ $ref: path }), [path]: user });

test("a model is followed to another file, into a document, and to another name", () => {
  const before = withUser("user.json");
  expect(changes(before, withUser("people/user.json"))).toEqual(["user moves here from schemas/user.json"]);
  expect(changes(before, pin({ $ref: "#/$defs/user" }, { $defs: { user: USER } }))).toEqual([
    "user moves here from schemas/user.json",
  ]);
  expect(changes(before, withUser("member.json"))).toEqual([
    "user is renamed to member: callers archives",
    "user_at is renamed to member_at: callers archives",
  ]);
  const { at, ...fewer } = USER.properties;
  expect(changes(before, withUser("member.json", { properties: fewer }))).toEqual([
    "user is renamed to member: callers archives",
    "member.at is removed: callers archives",
  ]);
  expect(changes(before, withUser("team.json", { properties: { size: integer } }))).toEqual([
    "pin.f changes from user to team: callers archives apps",
    "user is deleted: callers archives",
    "team is new",
  ]);
});

test("a rule that tightens in a definition is found where it is used", () => {
  const files = (maxLength) => ({
    ...pin({ $ref: "defs.json#/$defs/sku" }),
    "defs.json": { $defs: { sku: { ...string, maxLength } } },
  });
  expect(changes(files(9), files(8))).toEqual([expect.stringMatching(/^the rules of pin.f tighten.*: archives apps$/)]);
});

test("new rules break stored values just when ajv finds one that they refuse", () => {
  const bound = fc.integer({ min: -3, max: 3 });
  const members = { minimum: bound, exclusiveMinimum: bound, maximum: bound, exclusiveMaximum: bound };
  const rules = fc.record(members, { requiredKeys: [] });
  const values = Array.from({ length: 21 }, (_, index) => index / 2 - 5);
  const ajv = new Ajv();
  const property = fc.property(fc.constantFrom(integer, number), rules, rules, (type, old, later) => {
    const [wasValid, isValid] = [old, later].map((each) => ajv.compile({ ...type, ...each }));
    fc.pre(values.some((value) => wasValid(value)));
    const found = changes(pin({ ...type, ...old }), pin({ ...type, ...later }));
    expect(found.some((each) => each.includes("archives"))).toBe(
      values.some((value) => wasValid(value) && !isValid(value)),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
