import { type Diagnostic, warning } from "../../model/diagnostics.ts";

/** Who a change can break: code that uses the models, what apps have stored, and apps built from the earlier schemas. */
export type Audience = "callers" | "stored archives" | "shipped apps";

export interface Change {
  readonly message: string;
  /** The schema file. */
  readonly path: string;
  /** Empty for a harmless change. */
  readonly breaks: readonly Audience[];
  /** The changed model, and all that extend or hold it, nearest first. */
  readonly affects: readonly string[];
  /** What to know of a change that shipped apps survive. */
  readonly remark?: string;
}

/**
 * What a change does. `stored` and `sent`: values that were valid no longer are, in archives and from shipped apps.
 * `received`: shipped apps may get a value that they cannot read. `strict`: only their strict parsing refuses it.
 */
export type Effect = "callers" | "stored" | "sent" | "received" | "strict";

export const NARROWER: readonly Effect[] = ["stored", "sent"];
export const EVERYTHING: readonly Effect[] = ["callers", "stored", "sent", "received"];

const STRICT_REMARK = "Lenient parsing in shipped apps keeps the new values; strict parsing refuses them.";

export function verdictOf(effects: readonly Effect[]): Pick<Change, "breaks" | "remark"> {
  const breaksApps = effects.includes("sent") || effects.includes("received");
  const breaks: Audience[] = [];
  if (effects.includes("callers")) breaks.push("callers");
  if (effects.includes("stored")) breaks.push("stored archives");
  if (breaksApps) breaks.push("shipped apps");
  return { breaks, ...(effects.includes("strict") && !breaksApps && { remark: STRICT_REMARK }) };
}

export function isBreaking({ breaks }: Change): boolean {
  return breaks.length > 0;
}

export function sentenceOf(change: Change): string {
  return isBreaking(change) ? `${change.message}, which breaks ${listed(change.breaks)}` : change.message;
}

export function breakWarnings(changes: readonly Change[]): Diagnostic[] {
  return changes
    .filter(isBreaking)
    .map((each) => warning(each.path, sentenceOf(each), `It affects ${listed(each.affects)}.`));
}

const MOST_NAMED = 8;

/** `a, b and c`. */
export function listed(names: readonly string[]): string {
  const last = names.length > MOST_NAMED ? `${names.length - MOST_NAMED} more` : names.at(-1);
  const first = names.slice(0, names.length > MOST_NAMED ? MOST_NAMED : -1);
  return first.length > 0 ? `${first.join(", ")} and ${last}` : `${last}`;
}
