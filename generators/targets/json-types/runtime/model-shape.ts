import type { Mark } from "../../../model/choice.ts";
import type { Model, Type } from "../../../model/graph.ts";
import { isCollection } from "../../../model/queries.ts";
import { pascalPart } from "../../common/identifiers.ts";
import { NamePool } from "../../common/name-pool.ts";
import { extraKeysOf, type Property, propertiesOf } from "../properties.ts";
import { literal } from "../text.ts";
import type { TypeContext } from "../type-context.ts";
import { type Code, call, list, literals, prefixed } from "./code.ts";
import type { SlotShapes } from "./slot-shapes.ts";

/** Past this, the runtime loops over the fields: parsers and compilers recurse along a chain of `&&`. */
const LONGEST_CHAIN = 100;

export function modelShape(model: Model, context: TypeContext, shapes: SlotShapes): Code {
  const properties = propertiesOf(model, context);
  const extras = extraKeysOf(model, context);
  const options = [
    ...(extras ? [prefixed("extras: ", shapes.extras(extras))] : []),
    ...(model.closed && shapes.runtime.settings.rules ? ["closed: true"] : []),
    ...(model.marks.length > 0 ? [prefixed("marks: ", marksCode(model.marks))] : []),
  ];
  const shape = call(
    "model",
    list(properties.map((property) => fieldCode(property, shapes))),
    properties.length > 0 && properties.length <= LONGEST_CHAIN ? joinedTests(properties) : "null",
    options.length > 0 && { open: "{ ", items: options, close: " }" },
  );
  return shapes.checked(shape, model.rules);
}

export function marksCode(marks: readonly Mark[]): Code {
  return list(marks.map(({ key, value }) => literals([key, value])));
}

function fieldCode(property: Property, shapes: SlotShapes): Code {
  const { key, name, type, rules, required, access, field, values, pinned } = property;
  const base = values ? shapes.listed("constant", type, values) : merging(property, shapes.type(type));
  const shape = pinned ? call("pinned", base, literals(pinned)) : base;
  // Any optional field may be null.
  const slot = shapes.slot({ type, rules, nullable: required && property.nullable }, shape);
  const code = call(required ? (access ?? "required") : "optional", literal(key), slot, name !== key && literal(name));
  return field ? code : call("undeclared", code);
}

function merging({ type, field }: Property, shape: Code): Code {
  if (field?.merge === "replace" && type.kind === "model") return call("replacing", shape);
  if (field?.merge === "combine" && isCollection(type)) return call("combining", shape, type.kind === "set" && "true");
  return shape;
}

/** `(checkNote) => (value) => core.isObject(value) && checkNote(value["note"])` */
function joinedTests(properties: readonly Property[]): Code {
  const scope = new NamePool();
  const tests = properties.map(({ name, type }) => {
    const test = scope.claim(`check${pascalPart(name)}`);
    const member = name in {} ? `core.own(value, ${literal(name)})` : `value[${literal(name)}]`;
    return { test, applied: `${test}(${member}${holdsValues(type) ? ", depth + 1" : ""})` };
  });
  const parameters = properties.some(({ type }) => holdsValues(type)) ? "(value, depth)" : "(value)";
  const body = ["core.isObject(value)", ...tests.map(({ applied }) => applied)];
  const head = { open: "(", items: tests.map(({ test }) => test), close: ")" };
  return { head, open: ` => ${parameters} => `, items: body, close: "", operator: "&&" };
}

function holdsValues(type: Type): boolean {
  return isCollection(type) || type.kind === "model" || type.kind === "union";
}
