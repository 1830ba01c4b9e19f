import type { Collection, JsonScalar, Slot, Type } from "../../model/graph.ts";
import { slotsIn } from "../../model/queries.ts";
import type { Form } from "./forms.ts";
import type { Imports } from "./imports.ts";
import type { Extras, PropertyType } from "./language.ts";
import { RUNTIME_TYPES } from "./names.ts";
import { mayBeUnknown } from "./narrowing.ts";
import { type ExtraKeys, inlineEnum } from "./properties.ts";
import { literal } from "./text.ts";
import { known, type TypeContext } from "./type-context.ts";

export const UNKNOWN_VARIANT_TYPE = "core.UnknownVariant";

/** A pattern that asks only that a key start with some plain text. */
const PREFIX_PATTERN = /^\^([\w @#%&~,;:<=>!-]+)(?:\.\*)?$/;

/** Writes the types of values in one form, and notes what they import. A list is the members of a union type. */
export class SlotTypes {
  readonly context: TypeContext;
  readonly form: Form;
  readonly #imports: Imports;

  constructor(context: TypeContext, imports: Imports, form: Form) {
    this.context = context;
    this.form = form;
    this.#imports = imports;
  }

  /** `values` are the only ones that it is known to hold. */
  alternatives({ type, nullable }: Slot, values?: readonly JsonScalar[]): string[] {
    const isListed = values && !(type.kind === "enum" && type.cases.length === values.length);
    const listed = isListed ? values.map(literal) : [this.type(type)];
    if (this.form === "lenient") listed.push(...this.#unknownValues(type, values !== undefined));
    if (nullable) listed.push("null");
    return this.#united(listed);
  }

  #unknownValues(type: Type, isListed: boolean): string[] {
    if (type.kind === "model") return type.family && mayBeUnknown(type.family.choice) ? [UNKNOWN_VARIANT_TYPE] : [];
    const kind = type.kind === "enum" ? type.base : isListed && type.kind;
    if (kind === "string") return ["core.UnknownString"];
    if (kind === "integer" || kind === "number") return ["core.UnknownNumber"];
    return isListed ? [this.type(type)] : [];
  }

  #united(alternatives: string[]): string[] {
    const { unknown } = this.context.language;
    if (alternatives.includes(unknown)) return [unknown];
    return alternatives.length <= 2 && alternatives[0] !== alternatives[1] ? alternatives : [...new Set(alternatives)];
  }

  type(type: Type): string {
    switch (type.kind) {
      case "string":
      case "boolean":
      case "number":
        return type.kind;
      case "integer":
        return "number";
      case "any":
        return this.context.language.unknown;
      case "date-time":
      case "uri":
        return this.#imports.useRuntime(RUNTIME_TYPES[type.kind]);
      case "array":
      case "set":
        return this.#array(type);
      case "map": {
        const indexers = this.indexers(type.layout ?? { patterns: [], rest: type.item }, []);
        return `{ ${indexers.map(({ key, type }) => `${key}: ${type}`).join(", ")} }`;
      }
      default:
        return this.#imports.use(known(this.context.typeOf(type, this.form), type));
    }
  }

  #array({ item, layout }: Collection): string {
    const { language } = this.context;
    if (!layout) return language.array(this.alternatives(item));
    const positions = layout.positions.map((slot) => this.#member(slot).join(" | "));
    const rest = layout.rest ? this.#member(layout.rest) : [];
    const isUniform = positions.every((position) => position === rest.join(" | "));
    if (rest.length > 0 && isUniform && (layout.least === 0 || positions.length === 0)) return language.array(rest);
    const members = this.#united(slotsIn(layout).flatMap((slot) => this.#member(slot)));
    return language.tuple({ positions, least: layout.least, rest, members });
  }

  #member(slot: Slot): string[] {
    return this.alternatives(slot, inlineEnum(slot));
  }

  /** Each key has its read-only mark. */
  indexers(keys: ExtraKeys | undefined, properties: readonly PropertyType[]): { key: string; type: string }[] {
    const { language } = this.context;
    return language.indexers(this.#extras(keys), properties).map(({ key, alternatives }) => ({
      key: `${language.readonly}[key: ${key}]`,
      type: alternatives.join(" | "),
    }));
  }

  #extras({ patterns, rest }: ExtraKeys = { patterns: [] }): Extras {
    if (patterns.length === 0) return { alternatives: rest ? this.#member(rest) : [], prefixes: [] };
    const slots = [...patterns.map(({ slot }) => slot), ...(rest ? [rest] : [])];
    const prefixes = patterns.flatMap(({ pattern, slot }) => {
      const prefix = PREFIX_PATTERN.exec(pattern)?.[1];
      return prefix === undefined ? [] : [{ prefix, slot }];
    });
    // A key under two prefixes would have to fit both types, and it is read as only one of them.
    const distinct = prefixes.filter((one) =>
      prefixes.every(
        (other) => other === one || (!one.prefix.startsWith(other.prefix) && !other.prefix.startsWith(one.prefix)),
      ),
    );
    return {
      alternatives: this.#united(slots.flatMap((slot) => this.#member(slot))),
      prefixes: distinct.map(({ prefix, slot }) => ({ prefix, alternatives: this.#member(slot) })),
    };
  }
}
