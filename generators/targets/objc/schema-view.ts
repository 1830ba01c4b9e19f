import type { Field, Model } from "../../model/graph.ts";
import { permittedValues } from "../../model/queries.ts";
import { holdsChangingState } from "./changeable.ts";
import type { Context } from "./context.ts";
import { describedObject, describedType } from "./described-types.ts";
import { classesIn, nativeTypeOf, storedType } from "./native-types.ts";
import type { Property } from "./property.ts";
import { choiceLiteral, flagsLiteral, marksLiteral, rulesLiteral } from "./tables.ts";
import { jsonLiteral, stringLiteral } from "./text.ts";

/** How `+plankSchema` tells the runtime of a field. Each string is an Objective-C expression. */
export interface FieldSchema {
  readonly key: string;
  readonly type: string;
  readonly options: string;
  readonly permitted: string | undefined;
  readonly rules: string | undefined;
  readonly defaultJson: string | undefined;
  readonly defaultExpression: string | undefined;
  readonly defaultUsesSelf: boolean;
}

/** What it tells of the model itself. */
export interface ModelSchema {
  readonly keptKeys: readonly { readonly key: string; readonly options: string }[];
  readonly marks: string | undefined;
  readonly family: { readonly classes: string; readonly choice: string } | undefined;
  readonly traits: string | undefined;
  readonly rules: string | undefined;
}

export function modelSchema(model: Model, context: Context): ModelSchema {
  const { keptKeys, family } = model;
  const { names, settings } = context;
  return {
    keptKeys: keptKeys.map(({ key, required }) => ({
      key: stringLiteral(key),
      options: required ? "PlankRequired" : "PlankOptional",
    })),
    marks: marksLiteral(model.marks),
    family: family && {
      classes: `@[${family.models.map((member) => `[${names.of(member).name} class]`).join(", ")}]`,
      choice: choiceLiteral(family.choice),
    },
    traits: flagsLiteral({
      PlankKeepsKeys: settings.unknownKeys === "keep",
      PlankCoerces: settings.coerce,
      PlankClosed: settings.rules && model.closed,
      PlankMayChange: holdsChangingState(model),
    }),
    rules: rulesLiteral(model.rules, context),
  };
}

export function fieldSchema(field: Field, property: Property, context: Context): FieldSchema {
  const defaultExpression = field.objc.default;
  const permitted = permittedValues(field);
  return {
    key: stringLiteral(field.key),
    type: describedField(field, property, context),
    options: fieldOptions(field, context),
    permitted: permitted && jsonLiteral(permitted),
    rules: rulesLiteral(field.rules, context),
    defaultJson: field.default === undefined || defaultExpression ? undefined : jsonLiteral(field.default),
    defaultExpression,
    defaultUsesSelf: defaultExpression !== undefined && /\bself\b/.test(defaultExpression),
  };
}

function describedField(field: Field, { kind, ownership, type, mayBeObject }: Property, context: Context): string {
  if (ownership === "weak") return "PLANK_WEAK_OBJECT";
  if (kind !== "value" && ownership === "assign") return "PLANK_VALUE(void *)";
  const native = field.objcOnly ? nativeTypeOf(field) : undefined;
  if (!native) return describedType(storedType(field), context);
  if (kind === "value") return `${mayBeObject ? "PLANK_TYPEDEF" : "PLANK_VALUE"}(${type})`;
  return describedObject(kind === "block" ? [] : classesIn(native));
}

function fieldOptions({ required, nullable, merge, objcOnly, access }: Field, { isFirstEdition }: Context): string {
  if (!required && !merge && !objcOnly) return "PlankOptional";
  const isRequired = required && !objcOnly;
  const options = flagsLiteral({
    PlankRequired: isRequired,
    PlankNullable: isRequired && nullable,
    PlankOneWay: isRequired && access !== undefined && !isFirstEdition,
    PlankCombine: merge === "combine",
    PlankReplace: merge === "replace",
    PlankNoJSON: objcOnly,
  });
  return options ?? "PlankOptional";
}
