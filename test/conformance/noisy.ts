import fc from "fast-check";
import { pascalCase } from "../../generators/model/words.ts";
import { casePayload, caseSchema, graphOf, render } from "../support/render.ts";
import { bundle, evaluateOnNode } from "../targets/json-types/engines.ts";
import { SHOP } from "../targets/shop.ts";
import type { Case } from "./cases.ts";
import { payloadOf } from "./payloads.ts";

const AWKWARD = ["names", "nesting", "text", "standard", "empty"];
export const NOISY_SCHEMAS = {
  ...SHOP,
  ...Object.fromEntries(AWKWARD.map((name) => [`${name}.json`, caseSchema(name)])),
};

const NAMES = Object.entries(JSON.parse(caseSchema("names")).properties).map(([key, { type, enum: cases }]) => [
  key,
  cases?.at(-1) ?? { string: key, boolean: true, integer: key.charCodeAt(0), number: 0.5, array: [key] }[type],
]);

const VALID = Object.entries({
  Nesting: casePayload("nesting"),
  Order: casePayload("standard"),
  Names: Object.fromEntries(NAMES),
  Text: { quoted: 'a\n"b"', "100%@": "c", mode: "back\\slash" },
  Empty: {},
}).map(([type, payload]) => ({ type, json: JSON.stringify(payload) }));

const SAMPLES = { pen: 100, pin: 400, sack: 30, presets: 30, museum: 30, nesting: 60, Order: 60 };

/** Random payloads of the schemas' models, each with whether the TypeScript runtime's strict parsing refuses it. */
export async function judgedPayloads(seed: number, { hasOtherKeys }) {
  const trips = graphOf(NOISY_SCHEMAS).declarations.flatMap((type) => {
    const numRuns = type.isRoot && SAMPLES[type.name];
    const payloads = numRuns ? fc.sample(payloadOf({ type, nullable: false }, hasOtherKeys), { seed, numRuns }) : [];
    return payloads.map((payload) => ({ type: pascalCase(type.name), json: JSON.stringify(payload) }));
  });
  const { files } = render("typescript", NOISY_SCHEMAS, { runtime: true, classPrefix: "XY" });
  const script = await bundle(files, 'export * from "./index.ts";');
  const judge = `${JSON.stringify(trips)}.map(({ type, json }) => bundled["parseXY" + type](JSON.parse(json)).ok)`;
  const verdicts = await evaluateOnNode(script, judge);
  const share = verdicts.filter(Boolean).length / trips.length;
  if (share < 0.4 || share > 0.9) throw new Error(`${share} of the payloads are valid, which tests one side only`);
  return trips.map((trip, at) => ({ ...trip, isRefused: !verdicts[at] }));
}

/** Whatever is wrong with a payload, it is written back whole, and all targets agree on whether to refuse it. */
export async function noisyCase(seed: number): Promise<Case> {
  const judged = await judgedPayloads(seed, { hasOtherKeys: true });
  const trips = judged.map(({ isRefused, ...trip }) =>
    isRefused ? { ...trip, refused: true, incomplete: true } : trip,
  );
  return {
    name: "payloads with random faults come back whole, and are refused by all targets or by none",
    settings: { unknownKeys: "keep" },
    schemas: Object.fromEntries(
      Object.entries(NOISY_SCHEMAS).map(([file, schema]) => [file.replace(".json", ""), schema]),
    ),
    trips: [...VALID, ...trips],
  };
}
