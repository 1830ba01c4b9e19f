import type { FieldSpec, NewModel } from "../../edits/entry.ts";
import { withoutGaps } from "../../edits/entry.ts";
import type { Place } from "../../model/diagnostics.ts";
import { pascalCase, snakeCase } from "../../model/words.ts";
import { objcPropertyName } from "../../targets/objc/property-names.ts";
import type { DslClass, DslProperty } from "./dsl.ts";
import { literalValue, schemaFormOf, tidyType } from "./schema-form.ts";

export interface KnownModel {
  /** As a type expression names it. */
  readonly name: string;
  readonly isMutable: boolean;
}

export interface ImportContext {
  readonly classPrefix: string;
  /** By class name: the project's models and the imported ones. */
  readonly models: ReadonlyMap<string, KnownModel>;
  /** Filled with where each entry and field was written. */
  readonly places: Map<object, Place>;
}

/** A class that carries the project's prefix is the model of the rest of its name. */
export function modelNameOf(className: string, classPrefix: string): string {
  const rest = className.slice(classPrefix.length);
  return pascalCase(snakeCase(className.startsWith(classPrefix) && /^\p{Lu}/u.test(rest) ? rest : className));
}

/** Says only what differs from the defaults, so that the entry is the one a person would write. */
export function toEntry({ name, place, options, properties }: DslClass, context: ImportContext): NewModel {
  const modelName = modelNameOf(name, context.classPrefix);
  const parent = context.models.get(options.superclass ?? "");
  const inherits = parent?.isMutable && options.mutable;
  const entry = withoutGaps({
    name: modelName,
    extends: inherits ? parent.name : undefined,
    fields: properties.map((property) => toField(property, options.mutable === true, context)),
    objc: optionsOrNothing({
      ...options,
      name: context.classPrefix + modelName === name ? undefined : name,
      superclass: inherits || options.superclass === "NSObject" ? undefined : options.superclass,
    }),
  });
  context.places.set(entry, place);
  return entry;
}

function toField({ name, place, type, options }: DslProperty, isMutable: boolean, context: ImportContext): FieldSpec {
  const objcType = tidyType(type);
  const form = options.object ? undefined : schemaFormOf(objcType, (className) => context.models.get(className)?.name);
  const expression = options.default?.trim() === "nil" ? undefined : options.default?.trim();
  const preset = form && expression !== undefined ? literalValue(expression, form.type) : undefined;
  const field = withoutGaps({
    name,
    type: form?.type,
    default: preset,
    objc: optionsOrNothing({
      ...options,
      name: objcPropertyName(name) === name ? undefined : name,
      type: form ? form.storage : objcType,
      default: preset === undefined ? expression : undefined,
      // An immutable model copies every type that has a schema form.
      ownership: form && !isMutable ? undefined : options.ownership,
    }),
  });
  context.places.set(field, place);
  return field;
}

function optionsOrNothing<T extends object>(options: T): T | undefined {
  const given = withoutGaps(options);
  return Object.keys(given).length > 0 ? given : undefined;
}
