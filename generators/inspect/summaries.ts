import { spellSlot, spellType } from "../edits/compare/spell-type.ts";
import type { Declaration, Model } from "../model/graph.ts";
import { allFields, innermost, lineage } from "../model/queries.ts";
import { describeRules } from "../model/rules.ts";

const KINDS = { model: "model", enum: "enum", union: "ADT", alias: "alias" } as const;

/** A line of `list`. */
export interface Summary {
  readonly name: string;
  readonly kind: (typeof KINDS)[keyof typeof KINDS];
  readonly path: string;
  readonly extends?: string | undefined;
  /** A model's JSON keys, inherited ones included; an enum's values; an ADT's variants; an alias's type. */
  readonly fields?: readonly string[];
  readonly cases?: readonly (string | number)[];
  readonly variants?: readonly string[];
  readonly type?: string;
  /** Those that extend it or hold it directly. */
  readonly usedBy: readonly string[];
}

export function summarise(declaration: Declaration, users: readonly Declaration[]): Summary {
  const { name, kind, place } = declaration;
  const usedBy = users.map((user) => user.name);
  return { name, kind: KINDS[kind], path: place.source.path, ...membersOf(declaration), usedBy };
}

/** What `show --json` says beyond the summary. */
export function detailsOf(declaration: Declaration): object {
  const { description, deprecated } = declaration;
  const rules = describeRules("rules" in declaration ? declaration.rules : undefined);
  const fields = declaration.kind === "model" && { fields: fieldsOf(declaration) };
  return {
    description,
    deprecated,
    rules,
    ...fields,
    ...(declaration.kind === "enum" && { cases: declaration.cases }),
  };
}

function membersOf(declaration: Declaration): Partial<Summary> {
  switch (declaration.kind) {
    case "model":
      return { extends: declaration.parent?.name, fields: allFields(declaration).map(({ key }) => key) };
    case "enum":
      return { cases: declaration.cases.map(({ value }) => value) };
    case "union":
      return { variants: declaration.variants.map(({ type }) => spellType(type)) };
    case "alias":
      return { type: spellSlot(declaration) };
  }
}

function fieldsOf(model: Model): object[] {
  return allFields(model).map((field) => {
    const { key, type, required, nullable, deprecated, description, rules } = field;
    const held = innermost(type);
    return {
      name: key,
      type: field.objcOnly ? (field.objc.type ?? spellType(type)) : spellType(type),
      values: held.kind === "enum" ? held.cases.map(({ value }) => value) : undefined,
      required,
      nullable,
      deprecated,
      default: field.default,
      description,
      rules: describeRules(rules),
      inheritedFrom: lineage(model).find((each) => each !== model && each.fields.some((own) => own.key === key))?.name,
    };
  });
}
