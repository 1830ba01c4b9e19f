import { schemasOf, WRITTEN_CASES } from "../../conformance/cases.ts";
import { enumOf, integer, object, ref, schemaFiles, string } from "../../support/schemas.ts";
import { SHOP } from "../shop.ts";
import { conformanceSchemas } from "./payload-scenarios.ts";
import type { Scenario } from "./scenarios.ts";

const SHAPES = "circle: (one) => one.radius, square: (one) => one.side";

/** The types of the runtime's functions. */
export const RUNTIME_SCENARIOS: Record<string, Scenario> = {
  "guards, parsing and merging": {
    schemas: SHOP,
    allows: [
      ["Pin", "const json = writePin(it); return isPin(json) ? json.id.length : 0;"],
      [
        "Pin",
        "const result = parsePin(it); const id: string = result.ok ? result.value.id : result.errors.map((each) => each.path).join(); return id;",
      ],
      ["Pin", 'const merged: Pin = mergePin(it, { note: "a" }); const wider: PinLenient = merged; return wider;'],
      ["Pin", "const all: List<Size> = sizeValues; return [all, it, violationsOfPin({})];"],
      ["Pin", 'return pinSchema["~standard"].validate(it);'],
      ["Shape", `const size: number | null | void = matchShape(it, { ${SHAPES}, blank: () => 0 }); return size;`],
    ],
    forbids: [
      ["Pin", "return mergePin(it, { note: 1 });"],
      ["Pin", "const result = parsePin(it); const pin: Pin = result.value; return pin;"],
      ["Shape", `return matchShape(it, { ${SHAPES} });`],
    ],
  },
  "the lenient types admit unknown values": {
    schemas: { ...SHOP, ...conformanceSchemas("unknown-variant") },
    accepts: [["PinLenient", { id: "1", caption: null, status: "banned", in_stock: 7, labels: ["medium"] }]],
    allows: [
      ["PinLenient", 'const status: PinStatus = knownPinStatus(it.status ?? "new"); return status;'],
      ["PinLenient", "const size = it.size; if (!isSize(size)) return null; const known: Size = size; return known;"],
      ["BlockLenient", 'return it.kind === "photo" ? it.src.length : 0;'],
      ["BlockLenient", "return isUnknownVariant(it) ? it.unknownVariant : null;"],
      [
        "BlockLenient",
        "return matchBlockLenient(it, { para: (one) => one.text, photo: (one) => one.src, unknownVariant: () => '' });",
      ],
    ],
    forbids: [
      ["PinLenient", "const pin: Pin = it; return pin;"],
      ["PinLenient", "const size: Size | null | void = it.size; return size;"],
      ["BlockLenient", 'const text: string = it.kind === "photo" ? it.src : it.text; return text;'],
      ["BlockLenient", "return matchBlockLenient(it, { para: (one) => one.text, photo: (one) => one.src });"],
    ],
  },
  "derived names give way": {
    schemas: schemaFiles({
      pin: object({
        request: enumOf("a", "b"),
        lenient: ref("pin_lenient"),
        id: { ...integer, readOnly: true },
        r: ref("r"),
      }),
      pin_lenient: object({ core: ref("core"), value: string, Value: string, "": string, omit: ref("omit") }),
      core: object({}),
      r: { oneOf: [ref("core"), string] },
      omit: enumOf("x", "y"),
      result: object({ violation: string }),
      unknown_variant: object({ unknownVariant: string }),
    }),
    accepts: [["Result", { violation: "a" }]],
  },
  ...Object.fromEntries(
    WRITTEN_CASES.filter(({ file }) => !file).map((each) => [
      `the conformance schemas "${each.name}", with camel keys`,
      {
        schemas: schemasOf(each),
        options: { keys: "camel", settings: each.settings },
        allows: [["Root", "return writeRoot(it);"]],
      },
    ]),
  ),
};
