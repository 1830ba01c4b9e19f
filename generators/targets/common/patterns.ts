import { type Diagnostic, type Place, warning } from "../../model/diagnostics.ts";
import type { Declaration, Graph, Layout, Type } from "../../model/graph.ts";
import { isCollection, slotsIn } from "../../model/queries.ts";
import { describeRules, FORMAT_PATTERNS, type Rules } from "../../model/rules.ts";
import { Unportable } from "./regexp/refusal.ts";
import { translate } from "./regexp/translate.ts";

export type Portable =
  { readonly pattern: string; readonly reason?: undefined } | { readonly pattern?: undefined; readonly reason: string };

const translated = new Map<string, Portable>();

/**
 * An ECMA-262 pattern (with the `u` flag) as one that finds a match in the same strings under both ICU and
 * java.util.regex, with no options; or why there is none.
 */
export function portablePattern(source: string): Portable {
  let result = translated.get(source);
  if (!result) {
    try {
      result = { pattern: translate(source) };
    } catch (thrown) {
      if (!(thrown instanceof Unportable)) throw thrown;
      result = { reason: thrown.message };
    }
    translated.set(source, result);
  }
  return result;
}

export interface PatternCheck {
  readonly pattern: string;
  /** For the violation's message: `Must match ^a`, `Must be an email address`. */
  readonly message: string;
}

/** The portable patterns that a string must match, its format's included. */
export function patternChecks({ pattern = [], format }: Rules): PatternCheck[] {
  const wanted = pattern.map((source) => ({ source, message: `Must match ${source}` }));
  if (format) wanted.push({ source: FORMAT_PATTERNS[format], message: `Must be ${describeRules({ format })[0]}` });
  return wanted.flatMap(({ source, message }) => {
    const { pattern } = portablePattern(source);
    return pattern === undefined ? [] : [{ pattern, message }];
  });
}

/** The layout with portable patterns. If one had to be left out, any other key might match it, and so may hold anything. */
export function portableLayout(layout: Layout): Layout {
  const patterns = layout.patterns.flatMap(({ pattern: source, slot }) => {
    const { pattern } = portablePattern(source);
    return pattern === undefined ? [] : [{ pattern, slot }];
  });
  const isWhole = patterns.length === layout.patterns.length;
  return { ...layout, patterns, rest: isWhole ? layout.rest : { type: { kind: "any" }, nullable: true } };
}

/** A warning for each pattern that `patternChecks` or `portableLayout` leaves out. `language` is a target's title. */
export function patternWarnings({ declarations, settings }: Graph, language: string): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const visit = (holder: Holder, place: Place): void => {
    const sources = patternsIn(holder, settings.rules);
    if (sources.length === 0) return;
    for (const source of new Set(sources)) {
      const { reason } = portablePattern(source);
      if (reason === undefined) continue;
      const hint = "Values are accepted whether they match it or not.";
      warnings.push(warning(place, `${language} cannot check the pattern ${source}, because ${reason}`, hint));
    }
  };
  for (const declaration of declarations) {
    for (const holder of holdersIn(declaration)) visit(holder, holder.place ?? declaration.place);
  }
  return warnings;
}

interface Holder {
  readonly type?: Type;
  readonly rules?: Rules;
  readonly layout?: Layout;
  readonly place?: Place;
}

/** An alias has none, since each use of it has its type and rules. */
function holdersIn(declaration: Declaration): readonly Holder[] {
  if (declaration.kind === "union") return [declaration, ...declaration.variants];
  if (declaration.kind !== "model") return [];
  const { fields, refinements, extras } = declaration;
  return [...fields, ...refinements, ...(extras ? [extras] : [])];
}

function patternsIn({ type, rules, layout }: Holder, hasRules: boolean, found: string[] = []): string[] {
  if (hasRules && rules?.pattern) found.push(...rules.pattern);
  if (layout) found.push(...layout.patterns.map(({ pattern }) => pattern));
  if (type && isCollection(type)) {
    patternsIn(type.item, hasRules, found);
    if (type.layout) patternsIn({ layout: type.layout }, hasRules, found);
  }
  if (layout) for (const slot of slotsIn(layout)) patternsIn(slot, hasRules, found);
  return found;
}
