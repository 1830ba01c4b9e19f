import type { TargetContext } from "../target.ts";

/** The spellings that Flow has changed. */
export interface FlowSyntax {
  readonly readonly: string;
  readonly unknown: string;
  readonly readonlyArray: string;
  readonly readonlyObject: string;
  /** The braces of an exact object. Older projects may have `exact_by_default` off. */
  readonly open: string;
  readonly close: string;
}

/** Babel 7 cannot parse `readonly`. */
const MODERN: FlowSyntax = {
  readonly: "readonly ",
  unknown: "unknown",
  readonlyArray: "ReadonlyArray",
  readonlyObject: "Readonly",
  open: "{",
  close: "}",
};

const LEGACY: FlowSyntax = {
  readonly: "+",
  unknown: "mixed",
  readonlyArray: "$ReadOnlyArray",
  readonlyObject: "$ReadOnly",
  open: "{|",
  close: "|}",
};

/** The first releases, by their minor number, that refuse `mixed` and `$ReadOnly`, and that refuse `+`. */
const REFUSES_OLD_NAMES = 318;
const REFUSES_SIGILS = 319;

/** The oldest release that the tests run. Older ones may lack read-only tuples, `Omit` and type guards. */
export const OLDEST_TESTED = 250;

/** The oldest syntax that the project's Flow takes, since more of its other tools can parse that. */
export function chooseSyntax(option: string | boolean | undefined, minor: number | undefined): FlowSyntax {
  if (option !== undefined) return option === "legacy" ? LEGACY : MODERN;
  if (minor === undefined || minor < REFUSES_OLD_NAMES) return LEGACY;
  return minor < REFUSES_SIGILS ? { ...MODERN, readonly: LEGACY.readonly } : MODERN;
}

/** The 250 of Flow 0.250: that of the installed `flow-bin`, else the one that `.flowconfig` asks for. */
export function flowMinor({ installedVersion, readFile }: TargetContext): number | undefined {
  const version = installedVersion("flow-bin") ?? readFile(".flowconfig")?.match(/^\[version\]\s+[\s^~>=]*(\S+)/m)?.[1];
  const [, major, minor] = version?.match(/^(\d+)\.(\d+)/) ?? [];
  if (major === undefined) return undefined;
  return major === "0" ? Number(minor) : Number.POSITIVE_INFINITY;
}
