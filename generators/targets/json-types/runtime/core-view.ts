import { describeRules, FORMAT_PATTERNS, isCheckedFormat } from "../../../model/rules.ts";
import type { Settings } from "../../../model/settings.ts";
import { literal } from "../text.ts";

/** The file that every type's functions share. */
export const CORE_STEM = "runtime.core";

const DEPTH_LIMIT = 128;

export function coreView({ coerce, unknownKeys }: Settings, renamesKeys: boolean): object {
  return {
    depthLimit: DEPTH_LIMIT,
    coerces: coerce,
    keepsKeys: unknownKeys === "keep",
    renamesKeys,
    day: literal(FORMAT_PATTERNS.date.slice("^".length, -"$".length)),
    formats: Object.keys(FORMAT_PATTERNS)
      .filter(isCheckedFormat)
      .map((format) => ({
        name: format,
        message: literal(`be ${describeRules({ format })[0]}`),
        pattern: literal(FORMAT_PATTERNS[format]),
      })),
  };
}
