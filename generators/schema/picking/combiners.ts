import { childrenOf, type JsonNode, member } from "../text/json-node.ts";
import { Conjunctions } from "../types/conjunction.ts";
import { lastOf, Role, referenceIn, rolesOf } from "../types/keywords.ts";
import { BRANCH_KEYWORDS, optionalLeaves, propertiesOf } from "../types/properties.ts";
import type { Catalog, Unit } from "./catalog.ts";

/**
 * The units in which several schemas declare one field, and a reference is among them. The field's type is then made
 * from the insides of what they refer to, at any depth, which no link shows.
 */
export function combinersAmong(units: readonly Unit[], { resolver }: Catalog): Unit[] {
  const conjunctions = new Conjunctions(
    (reference, at) => resolver.resolve(reference, at).target,
    () => {},
  );
  const areCombined = (schemas: readonly JsonNode[]): boolean =>
    new Set(schemas.map((schema) => conjunctions.endOf(schema))).size > 1 && schemas.some(holdsReference);
  return units.filter(({ node }) => {
    if (!hasSeveralParts(node)) return false;
    const whole = conjunctions.of([node]);
    // The members of a plain ADT never meet.
    const optional = lastOf(whole.leaves, "properties") ? optionalLeaves({ conjunctions }, whole) : [];
    return [...propertiesOf([...whole.leaves, ...optional]).values()].some((each) => each[1] && areCombined(each));
  });
}

function hasSeveralParts(schema: JsonNode): boolean {
  const roles = rolesOf(schema);
  if (roles & (Role.composition | Role.choice)) return true;
  if (!(roles & Role.structure)) return false;
  return (roles & Role.reference) !== 0 || BRANCH_KEYWORDS.some((keyword) => member(schema, keyword));
}

function holdsReference(node: JsonNode): boolean {
  return referenceIn(node) !== undefined || [...childrenOf(node)].some(holdsReference);
}
