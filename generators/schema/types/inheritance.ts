import { error } from "../../model/diagnostics.ts";
import type { Field, Model, Type } from "../../model/graph.ts";
import { isCollection } from "../../model/queries.ts";
import { isNamed } from "../files/recognise.ts";
import { type JsonNode, member } from "../text/json-node.ts";
import { referenceIn } from "./keywords.ts";
import type { Reader, Subject } from "./reading.ts";
import { isSameType, variantsOf } from "./unite.ts";

export interface Parent {
  readonly model: Model;
  readonly leaves: readonly JsonNode[];
}

/** The first named model that the subject builds on. Any others are mixed in. */
export function findParent(reader: Reader, subject: Subject, self: Model): Parent | undefined {
  const { conjunctions } = reader;
  if (conjunctions.refusedDepth) return undefined;
  const pending = new Set(
    subject.parts.length === 1 ? subject.parts.flatMap((part) => conjunctions.basesOf(part)) : subject.parts,
  );
  for (const base of pending) {
    const schema = conjunctions.endOf(base);
    if (schema === base && !isNamed(schema)) {
      for (const inner of conjunctions.basesOf(schema)) pending.add(inner);
      continue;
    }
    const { leaves } = conjunctions.of([schema]);
    const { type } = reader.read([schema]);
    // In a cycle of parents, each has all the leaves of the other.
    const isAncestor = type !== self && !subject.parts.every((part) => leaves.includes(part));
    if (type?.kind === "model" && isAncestor) return { model: type, leaves };
  }
  return undefined;
}

export function checkExtends(reader: Reader, schema: JsonNode): void {
  const parent = member(schema, "extends");
  const reference = parent && referenceIn(parent);
  const type = parent && reference ? reader.read([parent]).type : undefined;
  if (type && type.kind !== "model" && type.kind !== "any") {
    reader.report(error(reference, `a model can extend only another model, and this is ${type.kind}`));
  }
}

/** The inherited field as a child narrows it; nothing if the parent's property cannot hold what the child needs. */
export function refine(inherited: Field, redeclared: Field): Field | undefined {
  const losesDefault = inherited.default !== undefined && redeclared.default === undefined;
  if (losesDefault || !canHold(inherited.type, redeclared.type)) return undefined;
  const { type, required, nullable, constant, rules, access, description, place } = redeclared;
  const isNarrowed = type.kind === "enum" && type !== inherited.type && constant === undefined;
  const cases = isNarrowed ? type.cases.map(({ value }) => value) : undefined;
  const narrowed = { required, nullable: nullable && inherited.nullable, default: redeclared.default, constant, cases };
  return { ...inherited, ...narrowed, rules, access, description, place };
}

function canHold(wide: Type, narrow: Type): boolean {
  if (isSameType(wide, narrow)) return true;
  if (wide.kind === "union")
    return variantsOf(narrow).every((each) => variantsOf(wide).some((one) => canHold(one, each)));
  if (isCollection(wide))
    return isCollection(narrow) && wide.kind === narrow.kind && canHold(wide.item.type, narrow.item.type);
  const base = narrow.kind === "enum" ? narrow.base : narrow.kind;
  if (wide.kind === "enum") return narrow.kind === "enum" && wide.base === base;
  return wide.kind !== "model" && (wide.kind === base || (wide.kind === "number" && base === "integer"));
}
