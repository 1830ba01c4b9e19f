import type { Field, JsonScalar, Layout, Model, Slot } from "../../model/graph.ts";
import { extrasOf, permittedValues } from "../../model/queries.ts";
import type { TypeContext } from "./type-context.ts";

/** A field, or a key that the model keeps although no property of its schema declares it. */
export interface Property extends Slot, Pick<Field, "key" | "required" | "access"> {
  readonly name: string;
  readonly field?: Field;
  /** The only values that the schema allows. */
  readonly values?: readonly JsonScalar[];
  /** The only values that the declared type allows. */
  readonly pinned?: readonly JsonScalar[];
}

export const ANY: Slot = { type: { kind: "any" }, nullable: true };

export function propertiesOf(model: Model, context: TypeContext): Property[] {
  const pins = context.pins.get(model);
  const names = context.keysOf?.(model);
  const fields = context.hosts.fieldsOf(model).map((field): Property => {
    const { key, type, nullable, rules, required, access } = field;
    const name = names?.get(key) ?? key;
    return {
      key,
      name,
      type,
      nullable,
      rules,
      required,
      access,
      field,
      values: permittedValues(field),
      pinned: pins?.get(key),
    };
  });
  if (model.keptKeys.length === 0 && !pins) return fields;

  const extras = extraKeysOf(model, context);
  const keys = new Set([...model.keptKeys.map(({ key }) => key), ...(pins?.keys() ?? [])]);
  const kept = [...keys].flatMap((key): Property[] => {
    const required = model.keptKeys.some((each) => each.key === key && each.required);
    const pinned = pins?.get(key);
    if (fields.some((field) => field.key === key) || (extras && !required && !pinned)) return [];
    const { type, nullable, rules } = extras ? slotAt(extras, key) : ANY;
    return [{ key, name: undeclaredName(fields, key), type, nullable, rules, required, pinned }];
  });
  return [...fields, ...kept];
}

/** As in the runtime: a key that is spelt like a field's property takes that field's key, which is free. */
export function undeclaredName(properties: readonly Property[], key: string): string {
  const rival = properties.find(({ name }) => name === key);
  return rival ? undeclaredName(properties, rival.key) : key;
}

/** What the members of a map are, or the undeclared keys of a model. */
export type ExtraKeys = Pick<Layout, "patterns" | "rest">;

export function extraKeysOf(model: Model, { hosts }: TypeContext): ExtraKeys | undefined {
  const extras = hosts.extrasOf(model);
  return extras && (extrasOf(model)?.layout ?? { patterns: [], rest: extras });
}

function slotAt({ patterns, rest }: ExtraKeys, key: string): Slot {
  return patterns.find(({ pattern }) => new RegExp(pattern, "u").test(key))?.slot ?? rest ?? ANY;
}

/** An enum that is written inside a layout has no type of its own, only a rule. */
export function inlineEnum({ type, rules }: Slot): readonly JsonScalar[] | undefined {
  const values = rules?.const?.filter((value): value is string | number =>
    type.kind === "string" ? typeof value === "string" : type.kind === "integer" && Number.isInteger(value),
  );
  return values?.length ? values : undefined;
}
