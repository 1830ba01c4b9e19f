import type { Choice, Mark } from "../../model/choice.ts";
import type { Field, JsonScalar, Layout, Model, Slot, Type } from "../../model/graph.ts";
import { isCollection, isDeclared, isDemanded, permittedValues } from "../../model/queries.ts";
import type { Rules } from "../../model/rules.ts";
import { patternChecks, portableLayout } from "../common/patterns.ts";
import type { SwiftContext } from "./context.ts";
import { dictionary, jsonLiteral, labelled, list, stringLiteral, tallList } from "./text.ts";
import { isOptionalMember, scalarCodec } from "./types.ts";

// The expressions by which a generated type describes itself to the runtime.

const BOUNDS = ["minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum"] as const;
const SIZES = ["minLength", "maxLength", "minItems", "maxItems", "minProperties", "maxProperties"] as const;

export function codecOf(type: Type, context: SwiftContext): string {
  if (isDeclared(type)) return `.type(${context.names.qualified(type)}.self)`;
  if (!isCollection(type)) return `.${scalarCodec(type)}`;
  return `.${type.kind}(${membersOf(type.item, type.layout, context)})`;
}

/** The arguments that describe the members of a collection, or additional properties. */
export function membersOf(item: Slot, layout: Layout | undefined, context: SwiftContext): string {
  const codec = (slot: Slot): string =>
    codecOf(slot.type, context) + (isOptionalMember(slot) ? ".nullable()" : "") + rulesCall(slot.rules, context);
  if (!layout) return codec(item);
  const { positions, least, patterns, rest } = portableLayout(layout);
  const parts = labelled({
    positions: positions.length > 0 && list(positions.map(codec)),
    least: least > 0 && String(least),
    patterns:
      patterns.length > 0 && list(patterns.map(({ pattern, slot }) => `(${stringLiteral(pattern)}, ${codec(slot)})`)),
    rest: rest && codec(rest),
  });
  return `${codec(item)}, layout: Modelwright.Layout(${parts.join(", ")})`;
}

/** The one value that a model can have in the field: a constant, or its own discriminator's. */
export function impliedValue({ marks }: Model, { key, constant }: Field): JsonScalar | undefined {
  return constant ?? marks.find((mark) => mark.key === key)?.value;
}

export function fieldRow(model: Model, field: Field, context: SwiftContext): string {
  const isRequired = isDemanded(field);
  const fallback = isRequired ? impliedValue(model, field) : field.default;
  const permitted = permittedValues(field);
  return [
    `.${isRequired ? "required" : "optional"}(${stringLiteral(field.key)}, ${codecOf(field.type, context)})`,
    isOptionalMember(field) ? ".nullable()" : "",
    !isRequired && field.required && !field.nullable ? ".nullable(false)" : "",
    permitted ? `.only(${permitted.map(jsonLiteral).join(", ")})` : "",
    fallback === undefined ? "" : `.default(${jsonLiteral(fallback)})`,
    field.merge ? `.merged(by: .${field.merge})` : "",
    rulesCall(field.rules, context),
  ].join("");
}

function rulesOf(rules: Rules | undefined, { settings }: SwiftContext): string[] {
  if (!rules || !settings.rules) return [];
  const size = (value: number): string => String(Math.min(Math.ceil(value), Number.MAX_SAFE_INTEGER));
  return [
    ...BOUNDS.flatMap((name) => (rules[name] === undefined ? [] : `.${name}(${jsonLiteral(rules[name])})`)),
    ...(rules.multipleOf ?? []).map((factor) => `.multipleOf(${jsonLiteral(factor)})`),
    ...SIZES.flatMap((name) => (rules[name] === undefined ? [] : `.${name}(${size(rules[name])})`)),
    ...patternChecks(rules).map(
      ({ pattern, message }) => `.pattern(${stringLiteral(pattern)}, ${stringLiteral(message)})`,
    ),
    ...(rules.uniqueItems ? [".uniqueItems"] : []),
    ...(rules.const ? [`.const(${rules.const.map(jsonLiteral).join(", ")})`] : []),
  ];
}

function rulesCall(rules: Rules | undefined, context: SwiftContext): string {
  const all = rulesOf(rules, context);
  return all.length > 0 ? `.rules(${all.join(", ")})` : "";
}

export function rulesList(rules: Rules | undefined, context: SwiftContext): string | undefined {
  const all = rulesOf(rules, context);
  return all.length > 0 ? list(all) : undefined;
}

export function optionsList(options: Readonly<Record<string, boolean>>): string | undefined {
  const chosen = Object.keys(options).filter((name) => options[name]);
  return chosen.length > 0 ? list(chosen.map((name) => `.${name}`)) : undefined;
}

export function marksOf(marks: readonly Mark[]): string | undefined {
  return marks.length > 0 ? dictionary(marks.map(({ key, value }) => [key, jsonLiteral(value)])) : undefined;
}

/** Nothing for the unknown variant, which is the runtime's default. */
export function choiceOf(choice: Choice): string | undefined {
  if (choice.kind === "take") return `.take(${choice.index}${choice.keepsKeys ? ", keepsKeys: true" : ""})`;
  if (choice.kind === "rank")
    return choice.indexes.length > 0 ? `.rank(${list(choice.indexes.map(String))})` : undefined;
  const branches = choice.branches.map(
    (branch) =>
      `.on(${[...branch.values.map(jsonLiteral), `then: ${choiceOf(branch.choice) ?? ".unknown"}`].join(", ")})`,
  );
  const rest = labelled({ other: choiceOf(choice.other), absent: choiceOf(choice.absent) });
  return `.key(${[stringLiteral(choice.key), tallList(branches), ...rest].join(", ")})`;
}
