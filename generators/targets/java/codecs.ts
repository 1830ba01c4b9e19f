import type { Collection, Layout, Slot, Type } from "../../model/graph.ts";
import { hostOf, innermost, isCollection, isDeclared } from "../../model/queries.ts";
import type { Rules } from "../../model/rules.ts";
import { patternChecks, portableLayout } from "../common/patterns.ts";
import { BOUNDS } from "../common/rule-names.ts";
import type { FileScope } from "./file-scope.ts";
import { fitsInt } from "./limits.ts";
import { stringLiteral, tableLiteral } from "./text.ts";
import { type Demands, leafType } from "./types.ts";

const METHODS: Readonly<Record<Collection["kind"], string>> = { array: "list", set: "set", map: "map" };

/** The expression, inside a codec's `describe`, that gives a type's codec. */
export function codecOf(type: Type, scope: FileScope, demands: Demands = {}): string {
  if (!isCollection(type)) return leafType(type, scope, demands).codec;
  const item = slotCodec(type.item, scope, { isWide: demands.isWide });
  const layout =
    type.layout && !scope.context.isFirstEdition ? `, ${layoutOf(portableLayout(type.layout), scope)}` : "";
  return `${METHODS[type.kind]}(${item}${layout})`;
}

/** The same, for anything but a variant, which is never chosen by coercion. */
export function valueCodec(type: Type, scope: FileScope, demands: Demands): string {
  const codec = codecOf(type, scope, demands);
  const isCoercible =
    (type.kind === "string" || type.kind === "integer" || type.kind === "number") && type.native !== "byte";
  return scope.context.settings.coerce && isCoercible ? `coercing(${codec})` : codec;
}

function slotCodec({ type, nullable, rules }: Slot, scope: FileScope, demands: Demands): string {
  const value = valueCodec(type, scope, demands);
  const codec = nullable && type.kind !== "any" ? `orNull(${value})` : value;
  const checks = rulesOf(rules, scope);
  return checks ? `checked(${codec}, ${checks})` : codec;
}

function layoutOf({ least, positions, patterns, rest }: Layout, scope: FileScope): string {
  // A slot only judges a member, so it must not refuse an integer for being too large to hold.
  const codec = (slot: Slot): string => (hasClass(slot, scope) ? slotCodec(slot, scope, { isWide: true }) : "any()");
  return [
    `layout(${[least, ...positions.map(codec)].join(", ")})`,
    ...patterns.map(({ pattern, slot }) => `matching(${stringLiteral(pattern)}, ${codec(slot)})`),
    ...(rest ? [`rest(${codec(rest)})`] : []),
  ].join(".");
}

function hasClass({ type }: Slot, { context }: FileScope): boolean {
  const core = innermost(type);
  return !isDeclared(core) || context.hosts.owned.has(hostOf(core));
}

/** The expression that gives the rules to the runtime; nothing if there are none to enforce. */
export function rulesOf(rules: Rules | undefined, scope: FileScope): string | undefined {
  if (!rules || !scope.context.settings.rules) return undefined;
  const calls = [
    ...BOUNDS.flatMap((name) => (rules[name] === undefined ? [] : [`${name}(${numberLiteral(rules[name])})`])),
    ...(rules.multipleOf ?? []).map((factor) => `multipleOf(${numberLiteral(factor)})`),
    ...patternChecks(rules).map(
      ({ pattern, message }) => `pattern(${[pattern, message].map(stringLiteral).join(", ")})`,
    ),
    ...(rules.uniqueItems ? ["uniqueItems()"] : []),
    ...(rules.const ? [`oneOf(${tableLiteral(rules.const)})`] : []),
  ];
  return calls.length > 0 ? ["rules()", ...calls].join(".") : undefined;
}

function numberLiteral(value: number): string {
  if (!Number.isFinite(value)) return `Double.${value > 0 ? "POSITIVE" : "NEGATIVE"}_INFINITY`;
  return fitsInt(value) ? String(value) : `${value}d`;
}
