import type { Field, Model } from "../../model/graph.ts";
import { extrasOf, isDemanded, lineage } from "../../model/queries.ts";
import { withRules } from "../../model/rules.ts";
import { NamePool } from "../common/name-pool.ts";
import type { SwiftContext } from "./context.ts";
import { EXTRAS_NAME, escaped, propertyNames } from "./member-names.ts";
import { choiceOf, fieldRow, impliedValue, marksOf, membersOf, optionsList, rulesList } from "./tables.ts";
import { dictionary, docLines, labelled, list, tallList } from "./text.ts";
import { memberType, swiftType, valueLiteral } from "./types.ts";

export interface ModelView {
  readonly kind: "model";
  readonly isIdentifiable: boolean;
  /** Inherited fields first, and additional properties last. */
  readonly properties: readonly PropertyView[];
  readonly ancestors: readonly { readonly property: string; readonly type: string }[];
  /** The arguments of the model's `ModelCodec`, after its type. */
  readonly table: readonly string[];
}

interface PropertyView {
  /** With backticks where Swift needs them. */
  readonly name: string;
  readonly type: string;
  readonly doc: readonly string[];
  readonly isDeprecated: boolean;
  /** The subscript of `_fields` that holds it. */
  readonly slot: string;
  /** The default of its parameter in the initializer. */
  readonly initial: string | undefined;
}

const ACCESS_NOTES = { readOnly: "Only responses have it.", writeOnly: "Only requests have it." };

export function modelView(model: Model, context: SwiftContext): ModelView {
  const { hosts, names } = context;
  const fields = hosts.fieldsOf(model);
  const nameByKey = propertyNames(model);
  const properties = fields.map((field, index): PropertyView => {
    const hasValue = context.alwaysHasValue(model, field);
    return {
      name: escaped(nameByKey.get(field.key) ?? ""),
      type: swiftType(field.type, context) + (hasValue ? "" : "?"),
      doc: docOf(field),
      isDeprecated: field.deprecated,
      slot: `${hasValue ? "required" : "optional"}: ${index}`,
      initial: isDemanded(field) ? initialOf(model, field) : "nil",
    };
  });
  const extras = hosts.extrasOf(model);
  if (extras) {
    const doc = docLines(withRules({ description: "The keys that the schema does not declare.", rules: extras.rules }));
    const type = `[String: ${memberType(extras, context)}]`;
    properties.push({ name: EXTRAS_NAME, type, doc, isDeprecated: false, slot: "extras: ()", initial: "[:]" });
  }
  const pool = new NamePool(nameByKey.values());
  const ancestors = lineage(model).filter((each) => each !== model && hosts.owned.has(each));
  return {
    kind: "model",
    isIdentifiable: properties.some(({ name }) => name === "id"),
    properties,
    ancestors: ancestors.map((each) => ({
      property: pool.claim(`as${names.simple(each)}`),
      type: names.declared(each),
    })),
    table: tableOf(model, fields, context),
  };
}

function docOf(field: Field): string[] {
  const notes = [
    withRules(field),
    field.access && ACCESS_NOTES[field.access],
    !isDemanded(field) && field.default !== undefined && `Reads as ${JSON.stringify(field.default)} while it is unset.`,
  ];
  return docLines(notes.filter(Boolean).join("\n\n"));
}

/** A required field needs no argument where the schema says what it is. */
function initialOf(model: Model, field: Field): string | undefined {
  const json = impliedValue(model, field) ?? field.default;
  return json === undefined ? undefined : valueLiteral(field.type, json);
}

function tableOf(model: Model, fields: readonly Field[], context: SwiftContext): string[] {
  const { hosts, names, settings } = context;
  const { parent, keptKeys, family } = model;
  const extras = hosts.extrasOf(model);
  const metatype = (each: Model): string => `${names.declared(hosts.owned.has(each) ? each : model)}.self`;
  return labelled({
    parent: parent && hosts.owned.has(parent) && metatype(parent),
    fields: tallList(fields.map((field) => fieldRow(model, field, context))),
    extras: extras && `Modelwright.Members(${membersOf(extras, extrasOf(model)?.layout, context)})`,
    keptKeys: keptKeys.length > 0 && dictionary(keptKeys.map(({ key, required }) => [key, String(required)])),
    marks: marksOf(model.marks),
    family:
      family &&
      `Modelwright.Family(models: ${list(family.models.map(metatype))}, choice: ${choiceOf(family.choice) ?? ".unknown"})`,
    rules: rulesList(model.rules, context),
    options: optionsList({
      coerces: settings.coerce,
      keepsKeys: settings.unknownKeys === "keep",
      closed: settings.rules && model.closed,
    }),
  });
}
