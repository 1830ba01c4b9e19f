import { schemasOf, WRITTEN_CASES } from "../../conformance/cases.ts";
import { arrayOf, enumOf, integer, object, oneOf, ref, schemaFiles, string } from "../../support/schemas.ts";
import type { Scenario } from "./scenarios.ts";

export function conformanceSchemas(name: string) {
  return schemasOf(WRITTEN_CASES.find((each) => each.name === name));
}

const tagged = (fields: object) => object({ kind: string, ...fields }, { required: ["kind", ...Object.keys(fields)] });
const byKind = (...names: string[]) => ({
  ...oneOf(...names.map(ref)),
  discriminator: { propertyName: "kind", mapping: Object.fromEntries(names.map((name) => [name, `${name}.json`])) },
});

/** The types of what servers send. */
export const PAYLOAD_SCENARIOS: Record<string, Scenario> = {
  "a discriminator narrows": {
    schemas: conformanceSchemas("unknown-variant"),
    accepts: [["Block", { kind: "photo", src: "a" }]],
    rejects: [
      ["Block", { kind: "video", src: "a" }],
      ["Block", { kind: "para", src: "a" }],
    ],
    allows: [
      ["Block", 'const text: string = it.kind === "photo" ? it.src : it.text; return text;'],
      ["Block", "const kind: string = it.kind; const either: Para | Photo = it; return [kind, either];"],
      ["Photo", "const block: Block = it; return block;"],
    ],
  },
  "a variant that is also used alone narrows only in its ADT": {
    schemas: schemaFiles({
      page: object({ cover: ref("photo"), block: ref("block") }),
      block: byKind("para", "photo"),
      para: tagged({ text: string }),
      photo: tagged({ src: string }),
    }),
    accepts: [["Page", { cover: { kind: "any", src: "a" }, block: { kind: "photo", src: "a" } }]],
    rejects: [["Block", { kind: "any", src: "a" }]],
    allows: [["Block", 'const text: string = it.kind === "photo" ? it.src : it.text; return text;']],
  },
  "in Plank's dialect, a model with a plain `type` field is still one of the ADT's variants": {
    schemas: schemaFiles({
      post: object({ by: oneOf(ref("user"), ref("club")), owner: ref("user") }, { id: "post.json" }),
      user: object({ type: string }, { id: "user.json" }),
      club: object({ size: integer }, { id: "club.json" }),
    }),
    accepts: [["Post", { by: { type: "club", size: 1 } }]],
    allows: [["User", "const post: Post = { by: it }; return post;"]],
  },
  "booleans and integers narrow": {
    schemas: conformanceSchemas("non-string-discriminator"),
    accepts: [["Root", { v: { custom: true, maker: "a" }, w: { code: 2 } }]],
    rejects: [
      ["Seat", { code: 3 }],
      ["Ride", { custom: false, maker: "a" }],
    ],
    allows: [
      ["Ride", "if (it.custom === true) { const ride: Bespoke = it; return ride; } return null;"],
      ["RideLenient", "if (it.custom === true) { const ride: BespokeLenient = it; return ride.maker; } return null;"],
      ["Root", "return writeRoot(it);"],
      ["Seat", "if (it.code === 1) return null; const seat: Bench = it; return seat;"],
    ],
  },
  "nested keys narrow": {
    schemas: conformanceSchemas("nested-discriminators"),
    rejects: [["Top", { pet: "cat", coat: "x" }]],
    allows: [
      [
        "Top",
        'if (it.pet === "dog") return it.n; if (it.coat === "w") return it.snow; const cat: Black = it; return cat;',
      ],
    ],
  },
  "aliases and undeclared keys narrow": {
    schemas: conformanceSchemas("variants"),
    accepts: [["Root", { resident: { sort: "chick", eggs: 1 } }]],
    rejects: [["Root", { resident: { sort: "kid", eggs: 1 } }]],
    allows: [
      [
        "Root",
        'const one = it.resident; if (one && one.sort === "chick") { const hen: Hen = one; return hen; } return null;',
        "typescript",
      ],
    ],
  },
  "families narrow, and a field in the middle keeps its type": {
    schemas: conformanceSchemas("mid-level-parent"),
    accepts: [["Root", { v: [{ t: "hound", bark: "b" }, { t: "Gecko", toes: 4 }, { t: "Pet" }] }]],
    rejects: [["Root", { v: [{ t: "hound", toes: 4 }] }]],
    allows: [
      ["PetVariant", 'if (it.t !== "hound") return null; const dog: Dog = it; return dog;'],
      ["Root", "return writeRoot(it);"],
      ["Dog", "const pet: PetVariant = it; return pet;"],
      ["Root", "const held: Reptile | null | void = it.x; return held;"],
      ["Reptile", "return matchReptile(it, { reptile: () => 0, gecko: (gecko): number => gecko.toes ?? 0 });"],
    ],
  },
  tuples: {
    schemas: conformanceSchemas("tuple"),
    accepts: [
      ["Root", { p: [1.5], q: ["a", 1] }],
      ["Root", { p: [] }],
    ],
    rejects: [
      ["Root", { q: [1, "a"] }],
      ["Root", { q: ["a"] }],
      ["Root", { p: [1, 2, 3] }],
    ],
    allows: [
      ["Root", "if (!it.q) return 0; const pair: [string, number] = [it.q[0], it.q[1]]; return pair;"],
      ["Root", "const p: List<number> = it.p ?? []; const q: List<RootQ> = it.q ?? []; return [p, q];"],
      ["Root", "const p = it.p; if (!p) return 0; const y: number | void = p[1]; return [y, p.map((x) => x + 1)];"],
    ],
  },
  "open tuples": {
    schemas: schemaFiles({
      row: { type: "array", items: [string] },
      call: { type: "array", items: [enumOf("get", "put"), ref("who")], minItems: 1, additionalItems: integer },
      who: object({ name: string }),
    }),
    accepts: [
      ["Row", ["name", 2, true]],
      ["Row", []],
      ["Call", ["get"]],
      ["Call", ["put", { name: "a" }, 1, 2]],
    ],
    rejects: [
      ["Row", [2, "name"]],
      ["Call", []],
      ["Call", ["post"]],
      ["Call", ["get", 1]],
      ["Call", ["get", {}, true]],
    ],
    allows: [
      ["Row", "return [it[0], it[2], it.length];"],
      ["Call", "return writeCall(it);"],
    ],
  },
  patternProperties: {
    schemas: schemaFiles({
      tags: { type: "object", patternProperties: { "^x-": string } },
      sizes: { type: "object", patternProperties: { "^s": integer }, additionalProperties: string },
      head: object({ "x-id": string, n: integer }, { patternProperties: { "^x-": string } }),
    }),
    accepts: [
      ["Tags", { "x-a": "b", count: 3 }],
      ["Sizes", { s1: 1, other: "a" }],
      ["Head", { "x-id": "a", "x-b": "c", n: 1, other: true }],
    ],
    rejects: [["Sizes", { other: true }]],
    allows: [["Tags", 'const tag: string | undefined = it["x-a"]; return tag;', "typescript"]],
  },
  "a required key that no property declares": {
    schemas: conformanceSchemas("required-undeclared"),
    accepts: [["Root", { kind: "file", path: "a.txt" }]],
    rejects: [["Root", { kind: "file" }]],
  },
  "requests and responses": {
    schemas: schemaFiles({
      account: object(
        { id: { ...integer, readOnly: true }, login: string, secret: { ...string, writeOnly: true } },
        { required: ["id", "login", "secret"] },
      ),
      team: object({ members: arrayOf(ref("account")), owner: oneOf(ref("account"), string) }),
      teams: arrayOf(ref("team")),
    }),
    accepts: [
      ["Account", { id: 1, login: "kim" }],
      ["AccountRequest", { login: "kim", secret: "s" }],
      ["TeamsRequest", [{ members: [{ login: "kim", secret: "s" }], owner: { login: "kim", secret: "s" } }]],
    ],
    rejects: [
      ["Account", { login: "kim" }],
      ["AccountRequest", { login: "kim" }],
      ["AccountRequest", { id: 1, login: "kim", secret: "s" }],
      ["TeamRequest", { members: [{ login: "kim" }] }],
    ],
    allows: [
      ["Account", "const id: number = it.id; return id;"],
      ["TeamRequest", "return writeTeam(it);"],
      [
        "Team",
        "const result = parseTeamResponse(it); if (!result.ok) return null; const team: Team = result.value; return team;",
      ],
    ],
    forbids: [
      ["Account", "const secret: string = it.secret; return secret;"],
      [
        "Team",
        "const result = parseTeam(it); if (!result.ok) return null; const team: Team = result.value; return team;",
      ],
    ],
  },
};
