import { beforeAll, describe, expect, test } from "vitest";
import { type Case, type Expectation, schemasOf, WRITTEN_CASES } from "./cases.ts";
import { evolutionCases } from "./evolution.ts";
import { exactJson } from "./exact-json.ts";
import { noisyCase } from "./noisy.ts";
import { PATTERN_CASE } from "./patterns.ts";
import { randomRuleCases } from "./random-rules.ts";
import type { Result, Subject, Trip } from "./subject.ts";

/** Set CONFORMANCE_SEED to try other random schemas. */
const SEED = Number(process.env.CONFORMANCE_SEED ?? 1);

const NOISY = await noisyCase(SEED);

/** Holds a target to what every target must do. */
export function describeConformance(subject: Subject) {
  const written = [...WRITTEN_CASES, PATTERN_CASE];
  const random = [...evolutionCases(SEED), ...randomRuleCases(SEED), NOISY];
  const cases = [...written, ...random];
  const prefixOf = (each: Case) => prefixAt(cases.indexOf(each));
  const results = new Map<Expectation, Result[]>();

  beforeAll(async () => {
    const asked = cases.flatMap((each) => each.trips.map((trip) => [trip, tripsFor(prefixOf(each), trip)] as const));
    const projects = cases.map((each) => ({
      prefix: prefixOf(each),
      schemas: schemasOf(each),
      settings: each.settings ?? {},
    }));
    const answers = await subject.run(
      projects,
      asked.flatMap(([, trips]) => trips),
    );
    for (const [expectation, trips] of asked) results.set(expectation, answers.splice(0, trips.length));
  }, 600_000);

  describe.each(written)("$name", ({ trips }) => {
    for (const trip of trips) {
      test([trip.type, trip.json, trip.other].filter(Boolean).join(" "), () => check(subject, trip, results.get(trip)));
    }
  });

  test.each(random)("$name", ({ trips }) => {
    const faults = trips.flatMap((trip) => {
      try {
        check(subject, trip, results.get(trip));
        return [];
      } catch ({ message }) {
        return [message];
      }
    });
    expect(faults.sort((a, b) => a.length - b.length).slice(0, 5)).toEqual([]);
  });
}

/** Three capitals that begin no system class's name. */
function prefixAt(index: number) {
  return `Q${String.fromCharCode(65 + Math.floor(index / 26), 65 + (index % 26))}`;
}

function tripsFor(prefix: string, { type = "Root", json, other, holds, violations, lenientOnly }: Expectation): Trip[] {
  const lenient = { prefix, type, json, other, holders: holds && Object.keys(holds), check: violations && true };
  return lenientOnly ? [lenient] : [lenient, { prefix, type, json, strict: true }];
}

function check(subject: Subject, expected: Expectation, [lenient, strict]: Result[]) {
  const exact = (text?: string) => exactJson(text, subject.roundsNumbers);
  const about = (result: Result) => `${expected.json} gave ${JSON.stringify(result)}`;
  const writes = exact(expected.writes ?? expected.json);
  if (strict && expected.refused) {
    expect(strict.json, about(strict)).toBeUndefined();
    expect(strict.error, about(strict)).toBeTruthy();
    if (expected.refused !== true)
      expect(strict.error.slice(0, expected.refused.length), about(strict)).toBe(expected.refused);
  } else if (strict) {
    expect([exact(strict.json), strict.broken], about(strict)).toEqual([writes, undefined]);
  }
  const cannotExist = expected.incomplete && subject.demandsRequired;
  if (cannotExist && lenient.json === undefined) {
    expect(lenient.error, about(lenient)).toBeTruthy();
    return;
  }
  expect([exact(lenient.json), lenient.broken], about(lenient)).toEqual([writes, undefined]);
  if (expected.holds && !cannotExist) expect(lenient.holds, about(lenient)).toEqual(expected.holds);
  if (expected.other) expect(exact(lenient.merged), about(lenient)).toEqual(exact(expected.merged ?? expected.other));
  if (expected.equal !== undefined && !subject.isPlainData) expect(lenient.equal, about(lenient)).toBe(expected.equal);
  if (expected.violations) expect(new Set(lenient.violations), about(lenient)).toEqual(new Set(expected.violations));
}
