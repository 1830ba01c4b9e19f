import type { Collection, Declaration, JsonScalar, Scalar, Slot, Type } from "../../../model/graph.ts";
import { isCollection, isDeclared } from "../../../model/queries.ts";
import type { Rules } from "../../../model/rules.ts";
import { BOUNDS } from "../../common/rule-names.ts";
import type { Imports } from "../imports.ts";
import { type ExtraKeys, inlineEnum } from "../properties.ts";
import { literal } from "../text.ts";
import { known, type Runtime } from "../type-context.ts";
import { type Code, call, list, literals } from "./code.ts";
import { hermesPattern } from "./hermes-pattern.ts";

/** Writes the shapes of values, which are what the runtime follows, and notes what they import. */
export class SlotShapes {
  readonly runtime: Runtime;
  readonly #imports: Imports;

  constructor(runtime: Runtime, imports: Imports) {
    this.runtime = runtime;
    this.#imports = imports;
  }

  /** `shape` stands in for that of the slot's type. */
  slot({ type, nullable, rules }: Slot, shape: Code = this.type(type)): Code {
    const checked = this.checked(shape, rules);
    return nullable && type.kind !== "any" ? call("nullable", checked) : checked;
  }

  checked(shape: Code, rules: Rules | undefined): Code {
    const calls = rules && this.runtime.settings.rules ? ruleCalls(rules) : [];
    return calls.length > 0 ? call("checked", shape, ...calls) : shape;
  }

  type(type: Type): Code {
    if (isDeclared(type)) return this.named(type);
    return isCollection(type) ? this.#collection(type) : scalar(type);
  }

  named(declaration: Declaration): string {
    return this.#imports.use(known(this.runtime.values.get(declaration), declaration).shape, "value");
  }

  /** The type, held to some of its values. */
  listed(maker: "oneOf" | "constant", type: Type, values: readonly JsonScalar[]): Code {
    return call(maker, this.type(type.kind === "enum" ? { kind: type.base } : type), literals(values));
  }

  #collection({ kind, item, layout }: Collection): Code {
    if (kind === "map") return call("mapOf", this.extras(layout ?? { patterns: [], rest: item }));
    if (!layout) return call("arrayOf", this.slot(item));
    const positions = list(layout.positions.map((slot) => this.#member(slot)));
    return call("tuple", positions, String(layout.least), this.#member(layout.rest));
  }

  extras({ patterns, rest }: ExtraKeys): Code {
    if (patterns.length === 0) return call("every", this.#member(rest));
    const entries = patterns.map(({ pattern, slot }) => list([literal(hermesPattern(pattern)), this.#member(slot)]));
    return call("byPattern", list(entries), this.#member(rest));
  }

  #member(slot: Slot | undefined): Code {
    if (!slot) return "core.nothing";
    const values = inlineEnum(slot);
    if (!values) return this.slot(slot);
    return this.slot({ ...slot, rules: { ...slot.rules, const: undefined } }, this.listed("oneOf", slot.type, values));
  }
}

function scalar({ kind, native }: Scalar): Code {
  if (kind === "string" && native) return call(native === "byte" ? "base64" : "decimalText");
  return `core.${kind === "date-time" ? "dateTime" : kind === "any" ? "anything" : kind}`;
}

function ruleCalls(rules: Rules): Code[] {
  const pattern = (source: string): Code => {
    const portable = hermesPattern(source);
    return call("pattern", literal(source), portable !== source && literal(portable));
  };
  return [
    ...BOUNDS.flatMap((name) => (rules[name] === undefined ? [] : [call(name, String(rules[name]))])),
    ...(rules.multipleOf ?? []).map((factor) => call("multipleOf", String(factor))),
    ...(rules.pattern ?? []).map(pattern),
    ...(rules.format ? [call(rules.format)] : []),
    ...(rules.uniqueItems ? [call("uniqueItems")] : []),
    ...(rules.const ? [call("only", literal(JSON.stringify(rules.const)))] : []),
  ];
}
