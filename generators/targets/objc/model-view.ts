import type { Collection, Field, Model } from "../../model/graph.ts";
import { type ClassView, classView } from "./class-view.ts";
import type { Context } from "./context.ts";
import { describedType } from "./described-types.ts";
import { type FieldView, fieldView, isDeclaredNullable } from "./field-view.ts";
import { memberNamesOf, setterOf } from "./member-names.ts";
import { type MemberwiseView, memberwiseView } from "./memberwise-view.ts";
import { declare } from "./native-types.ts";
import { type ModelSchema, modelSchema } from "./schema-view.ts";
import { stringLiteral } from "./text.ts";
import { declaredType } from "./types.ts";

export interface ExtrasView {
  readonly name: string;
  readonly setter: string;
  readonly type: string;
  readonly declaration: string;
  readonly described: string;
}

export interface ModelView extends ClassView {
  readonly bareName: string;
  readonly builder: string;
  readonly parentBuilder: string | undefined;
  /** Whether it has no parent model, and so holds the methods that children inherit. */
  readonly isRoot: boolean;
  readonly typeIdentifier: string;
  readonly notifies: boolean;
  readonly isSendable: boolean;
  /** The names of those two methods. Only a config with rules gives the second. */
  readonly unknownValues: string;
  readonly violations: string | undefined;
  /** False where a field has taken `description`. */
  readonly describesItself: boolean;
  readonly schema: ModelSchema;
  /** The ivar that says which fields are set, and its members. */
  readonly states: string;
  readonly stateNames: readonly string[];
  /** Its name as a C string, or NULL for a model with no fields of its own. */
  readonly statesLiteral: string;
  readonly fields: readonly FieldView[];
  readonly refinements: readonly FieldView[];
  /** The refinements that turn a nullable property into a nonnull one. */
  readonly redeclared: readonly FieldView[];
  readonly extras: ExtrasView | undefined;
  readonly memberwise: MemberwiseView | undefined;
}

export function modelView(model: Model, context: Context): ModelView {
  const { names, methodName } = context;
  const { name, bare, companion } = names.of(model);
  const members = memberNamesOf(model);
  const viewOf = (field: Field): FieldView => fieldView(field, members.of(field.key), context);
  const fields = model.fields.map(viewOf);
  const extras = extrasView(model, members.extras, context);
  const stateNames = [...fields.map(({ property }) => property.name), ...(extras ? [extras.name] : [])];
  const narrowed = model.refinements.filter((field) => !isDeclaredNullable(field, viewOf(field).property, context));
  return {
    bareName: bare,
    builder: companion,
    parentBuilder: model.parent && names.of(model.parent).companion,
    isRoot: !model.parent,
    typeIdentifier: stringLiteral(model.typeIdentifier),
    notifies: context.notifications,
    isSendable: !context.changeable.has(model),
    unknownValues: methodName(model, "unknownValues"),
    violations: context.settings.rules ? methodName(model, "violations") : undefined,
    describesItself: !members.isTaken("description"),
    schema: modelSchema(model, context),
    states: `statesOf${name}`,
    stateNames,
    statesLiteral: stateNames.length > 0 ? `"statesOf${name}"` : "NULL",
    fields,
    refinements: model.refinements.map(viewOf),
    redeclared: narrowed.map(viewOf).filter(({ property }) => property.kind !== "value"),
    extras,
    memberwise: model.objc.memberwiseInit ? memberwiseView(model, context) : undefined,
    ...classView(model, names, model.parent ? [] : ["NSCopying", "NSMutableCopying", "NSSecureCoding"]),
  };
}

function extrasView({ extras }: Model, name: string | undefined, context: Context): ExtrasView | undefined {
  if (!extras || !name) return undefined;
  const map: Collection = { kind: "map", item: extras, layout: extras.layout };
  const type = declaredType(map, context.names).replace(/^NSDictionary \*/, "NSDictionary<NSString *, id> *");
  return {
    name,
    setter: setterOf(name),
    type,
    declaration: declare(type, name),
    described: describedType(map, context),
  };
}
