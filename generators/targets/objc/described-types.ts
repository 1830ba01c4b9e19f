import type { Collection, Layout, Scalar, Slot, Type } from "../../model/graph.ts";
import { isCollection } from "../../model/queries.ts";
import { portableLayout } from "../common/patterns.ts";
import type { Context } from "./context.ts";
import { rulesLiteral } from "./tables.ts";
import { stringLiteral } from "./text.ts";
import { enumTypeFunction } from "./types.ts";

const SCALARS = {
  string: "PlankString",
  integer: "PlankInteger",
  number: "PlankNumber",
  boolean: "PlankBoolean",
  "date-time": "PlankDate",
  uri: "PlankURL",
  any: "PlankAny",
} as const;

const COLLECTIONS = { array: "PlankArrayOf", set: "PlankSetOf", map: "PlankMapOf" } as const;

/** An expression for the runtime's description of the type. */
export function describedType(type: Type, context: Context): string {
  const { names } = context;
  if (isCollection(type)) return describedCollection(type, context);
  if (type.kind === "enum") return `${enumTypeFunction(type, names)}()`;
  if (type.kind === "model" && type.objc.mutable) return describedObject([names.of(type).name]);
  if (type.kind === "model" || type.kind === "union") return `PlankInstanceOf([${names.of(type).name} class])`;
  return describedScalar(type, context);
}

export function describedObject(classNames: readonly string[]): string {
  return `PlankNativeObject(@[${classNames.map(stringLiteral).join(", ")}])`;
}

function describedScalar({ kind, native, width }: Scalar, { isFirstEdition }: Context): string {
  if (native === "byte") return "PlankBytes";
  if (native === "decimal") return kind === "string" ? "PlankDecimalText" : "PlankDecimal";
  return width && !isFirstEdition ? "PlankInteger64" : SCALARS[kind];
}

function describedCollection({ kind, item, layout }: Collection, context: Context): string {
  const plain = `${COLLECTIONS[kind]}(${describedSlot(item, context)})`;
  return layout && !context.isFirstEdition ? withLayout(plain, portableLayout(layout), context) : plain;
}

function withLayout(collection: string, { positions, least, patterns, rest }: Layout, context: Context): string {
  const slots = [
    ...positions.map((slot) => `PlankSlot(nil, ${describedSlot(slot, context)})`),
    ...patterns.map(({ pattern, slot }) => `PlankSlot(${stringLiteral(pattern)}, ${describedSlot(slot, context)})`),
  ];
  const others = rest ? describedSlot(rest, context) : "NULL";
  return `PlankWithLayout(${collection}, ${least}, @[${slots.join(", ")}], ${others})`;
}

function describedSlot({ type, nullable, rules }: Slot, context: Context): string {
  const described = describedType(type, context);
  const orNull = nullable && type.kind !== "any" ? `PlankNullOr(${described})` : described;
  const checks = rulesLiteral(rules, context);
  return checks ? `PlankWithRules(${orNull}, ${checks})` : orNull;
}
