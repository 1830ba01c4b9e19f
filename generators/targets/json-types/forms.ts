import type { Declaration, Field } from "../../model/graph.ts";
import { dependenciesOf } from "../../model/queries.ts";
import type { Hosts } from "../common/hosts.ts";
import type { Pins } from "./pins.ts";

/**
 * One declaration may have several types.
 * - `declared` is a response: it may lack `writeOnly` fields.
 * - `request` has no `readOnly` fields.
 * - `parsed` is all that strict parsing accepts: it may lack fields of both kinds, and pins no discriminator.
 * - `lenient` also holds unknown values.
 */
export type Form = "declared" | "request" | "parsed" | "lenient";

/** Whether a declaration has a type of its own for the form. If not, the declared type serves. */
export type HasForm = (declaration: Declaration, form: Form) => boolean;

export function formsOf(hosts: Hosts, pins: Pins, hasRuntime: boolean): HasForm {
  const declarations = [...hosts.owned].flatMap(([host, owned]) => [host, ...owned]);
  const withField = (test: (field: Field) => boolean): Declaration[] =>
    declarations.filter((each) => each.kind === "model" && (each.fields.some(test) || each.refinements.some(test)));
  const requests = holdersOf(
    withField(({ access }) => access !== undefined),
    declarations,
    dependenciesOf,
  );
  const parsed = holdersOf(
    hasRuntime ? withField(({ access, required }) => required && access === "readOnly") : [],
    declarations,
    (each) => [...dependenciesOf(each), ...((each.kind === "model" && each.family?.models) || [])],
  );
  return (declaration, form) => {
    if (form === "declared") return true;
    if (form === "request") return requests.has(declaration);
    if (!hasRuntime || declaration.kind === "enum") return false;
    return form === "lenient" || parsed.has(declaration) || (declaration.kind === "model" && pins.has(declaration));
  };
}

/** The `held` declarations, and all that hold one at any depth. */
function holdersOf(
  held: readonly Declaration[],
  declarations: readonly Declaration[],
  contentsOf: (declaration: Declaration) => readonly Declaration[],
): ReadonlySet<Declaration> {
  const found = new Set(held);
  if (found.size === 0) return found;
  const holders = new Map<Declaration, Declaration[]>(declarations.map((declaration) => [declaration, []]));
  for (const holder of declarations) for (const inner of contentsOf(holder)) holders.get(inner)?.push(holder);
  // A set's iterator also visits what is added meanwhile.
  for (const inner of found) for (const holder of holders.get(inner) ?? []) found.add(holder);
  return found;
}

export function isRequiredIn({ required, access }: Pick<Field, "required" | "access">, form: Form): boolean {
  return required && (!access || form === (access === "readOnly" ? "declared" : "request"));
}
