import { expect, test } from "vitest";
import { graphOf } from "../support/render.ts";
import { boolean, enumOf, integer, mapOf, object, oneOf, string } from "../support/schemas.ts";

/** A choice in a line: `key{value:Taken else:… absent:…}`, with `*` where the value keeps its keys and `?` for unknown. */
function sketch(choice, names) {
  if (choice.kind === "take") return names[choice.index] + (choice.keepsKeys ? "*" : "");
  if (choice.kind === "rank") return choice.indexes.map((index) => names[index]).join("|") || "?";
  const branches = choice.branches.map(
    ({ values, choice }) => `${values.map((each) => JSON.stringify(each))}:${sketch(choice, names)}`,
  );
  return `${choice.key}{${branches.join(" ")} else:${sketch(choice.other, names)} absent:${sketch(choice.absent, names)}}`.replaceAll(
    '"',
    "'",
  );
}

const to = (name) => ({ $ref: `#/components/schemas/${name}` });
const child = (parent, fields = {}, rest = {}) => ({ allOf: [to(parent), object(fields)], ...rest });
const by = (propertyName, mapping?) => ({ discriminator: { propertyName, mapping } });

function declared(schemas, settings = {}) {
  const { declarations } = graphOf({ "api.json": { openapi: "3.0.3", components: { schemas } } }, settings);
  return Object.fromEntries(declarations.map((each) => [each.name, each]));
}

function choiceOf(schemas) {
  const { U } = declared(schemas);
  return sketch(
    U.choice,
    U.variants.map(({ label }) => label),
  );
}

const both = oneOf(to("A"), to("B"));
const withKey = (a, b = a) => ({ A: object({ k: a }), B: object({ k: b }) });

test.each([
  ["names", { U: { ...both, ...by("k") }, ...withKey(string) }, "k{'A':A 'B':B else:? absent:A|B}"],
  [
    "aliases",
    { U: { ...both, ...by("k", { a: "A", x: "A" }) }, ...withKey(string) },
    "k{'a','x':A 'B':B else:? absent:A|B}",
  ],
  [
    "booleans",
    { U: { ...both, ...by("k", { true: "A", false: "B" }) }, ...withKey(boolean) },
    "k{true:A false:B else:? absent:A|B}",
  ],
  [
    "digits in a string",
    { U: { ...both, ...by("k", { 1: "A", 2: "B" }) }, ...withKey(string) },
    "k{'1':A '2':B else:? absent:A|B}",
  ],
  [
    "constants, not names",
    { U: { ...both, ...by("k") }, ...withKey(enumOf("a"), enumOf("b")) },
    "k{'a':A 'b':B else:? absent:A|B}",
  ],
  [
    "a shared enum that names neither",
    { U: { ...both, ...by("k") }, ...withKey(enumOf("x", "y")) },
    "k{'x','y':A|B else:? absent:A|B}",
  ],
  [
    "a map for the rest",
    { U: { ...oneOf(to("A"), mapOf(string)), ...by("k") }, ...withKey(string) },
    "k{'A':A else:Dictionary absent:A|Dictionary}",
  ],
  [
    "a name with dots",
    {
      U: { ...oneOf(to("v1.A"), to("B")), ...by("k", { a: "v1.A" }) },
      "v1.A": object({ k: string }),
      B: object({ k: string }),
    },
    "k{'a':V1A 'B':B else:? absent:V1A|B}",
  ],
])("a discriminator goes by %s", (_, schemas, expected) => expect(choiceOf(schemas)).toBe(expected));

const GUESS = "type{'A':A* 'B':B* else:A|B absent:A|B}";

test.each([
  ["disjoint enums decide", withKey(enumOf(1, 2), enumOf(3)), `k{1,2:A 3:B else:? absent:${GUESS}}`],
  ["overlapping enums do not", withKey(enumOf(1, 2), enumOf(2, 3)), GUESS],
  ["nor does a constant that one lacks", withKey(enumOf(1), integer), GUESS],
])("with no discriminator, %s", (_, models, expected) => expect(choiceOf({ U: both, ...models })).toBe(expected));

test("a model that an inner union's discriminator does not know is still found", () => {
  const schemas = {
    U: oneOf(to("Inner"), to("C")),
    Inner: { ...both, ...by("k") },
    ...withKey(string),
    C: object({ c: string }),
  };
  expect(choiceOf(schemas)).toBe("k{'A':A* 'B':B* else:C absent:A|B|C}");
});

test("a child that cannot be a subclass is read as its parent, whole", () => {
  const { P } = declared({
    P: object({ k: string, n: integer }, by("k")),
    C: child("P", { n: mapOf(string) }),
    D: child("P"),
  });
  expect(
    sketch(
      P.family.choice,
      P.family.models.map(({ name }) => name),
    ),
  ).toBe("k{'P':P 'C':P* 'D':D else:? absent:P*}");
});

test("a model built alone writes each discriminator on which its unions agree", () => {
  const { A, B } = declared({
    Outer: { ...oneOf(to("U"), to("C")), ...by("top", { u: "U" }) },
    U: { ...both, ...by("k", { a: "A", b: "B" }) },
    Rival: { ...oneOf(to("B"), to("C")), ...by("k", { bee: "B" }) },
    ...withKey(string),
    C: object({ c: string }),
  });
  expect(A.marks).toEqual([
    { key: "top", value: "u" },
    { key: "k", value: "a" },
  ]);
  expect(B.marks).toEqual([{ key: "top", value: "u" }]);
  expect(A.keptKeys).toEqual([{ key: "top", required: false }]);
});

test("no value of a shared enum is invented for a model", () => {
  const { A, B } = declared({ U: { ...both, ...by("k") }, ...withKey(enumOf("x", "y")) });
  expect([A.marks, B.marks]).toEqual([[], []]);
});

test("a union may know a child by a value that its parent does not", () => {
  const { P } = declared({
    P: object({ k: string }, by("k")),
    A: child("P"),
    B: child("P"),
    U: { ...both, ...by("k", { a: "A" }) },
  });
  expect(sketch(P.family.choice, ["P", "A", "B"])).toBe("k{'P':P 'A','a':A 'B':B else:? absent:P*}");
});
