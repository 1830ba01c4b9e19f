import type { Declaration } from "../../../model/graph.ts";
import { ownerOf } from "../../../model/queries.ts";
import { upperFirst } from "../../../model/words.ts";
import { NamePool } from "../../common/name-pool.ts";
import type { Form, HasForm } from "../forms.ts";
import type { Exported, TypeModule } from "../names.ts";
import type { Runtime } from "../type-context.ts";

export type Role =
  "values" | "is" | "known" | "parse" | "write" | "merge" | "match" | "violations" | "unknown" | "schema";

/** A function or constant for the app. `form` is that of the type that it gives, or else takes. */
export interface PublicValue {
  readonly role: Role;
  readonly form: Form;
  readonly name: string;
  /** It accepts only a response, or only a request. */
  readonly demands?: "readOnly" | "writeOnly";
}

/** What the runtime exports for one declaration. */
export interface Values {
  readonly shape: Exported;
  readonly all: readonly PublicValue[];
}

export function nameValues(module: TypeModule, prefix: string, hasForm: HasForm): [Declaration, Values][] {
  const scope = new NamePool(module.results.map(({ name }) => name));
  return module.exports.map(({ declaration, base }) => {
    const start =
      base.startsWith(prefix) && prefix ? prefix.toLowerCase() + base.slice(prefix.length) : camelStart(base);
    const wanted = valuesFor(declaration, base, start, (form) => hasForm(declaration, form));
    const all = wanted.map((value) => ({ ...value, name: scope.claim(value.name) }));
    return [declaration, { shape: { name: scope.claim(`shapeOf${base}`), stem: module.runtimeStem }, all }];
  });
}

export function publicNames({ exports }: TypeModule, { values }: Runtime): string[] {
  return exports.flatMap(({ declaration }) => values.get(declaration)?.all ?? []).map(({ name }) => name);
}

/** `Pin` gives `pin`, and `URLList` gives `urlList`. */
export function camelStart(name: string): string {
  return name.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (capitals) => capitals.toLowerCase());
}

export function hasDescendants(declaration: Declaration): boolean {
  return declaration.kind === "model" && (declaration.family?.models.length ?? 0) > 1;
}

/** `start` is `base` as the start of a name. */
function valuesFor(declaration: Declaration, base: string, start: string, has: (form: Form) => boolean): PublicValue[] {
  const { kind } = declaration;
  const value = (role: Role, form: Form, name: string, demands?: PublicValue["demands"]): PublicValue => ({
    role,
    form,
    name,
    demands,
  });
  const when = (isWanted: unknown, ...values: PublicValue[]): PublicValue[] => (isWanted ? values : []);
  const inEachForm = (role: Role): PublicValue[] =>
    (["declared", "parsed", "lenient"] as const)
      .filter(has)
      .map((form) => value(role, form, role + base + (form === "declared" ? "" : upperFirst(form))));
  const common = [
    ...when(kind === "enum", value("values", "declared", `${start}Values`)),
    value("is", "declared", `is${base}`),
    ...when(kind === "enum" && declaration.fallback, value("known", "declared", `known${base}`)),
    ...when(kind === "union" || hasDescendants(declaration), ...inEachForm("match")),
  ];
  if (ownerOf(declaration)) return common;
  const parse = value("parse", "parsed", `parse${base}`);
  const schema = value("schema", "parsed", `${start}Schema`);
  if (kind === "enum") return [...common, parse, schema];
  return [
    ...common,
    parse,
    ...when(has("parsed") || has("request"), value("parse", "declared", `parse${base}Response`, "readOnly")),
    ...when(has("request"), value("parse", "request", `parse${base}Request`, "writeOnly")),
    value("parse", "lenient", `parse${base}Lenient`),
    value("write", "lenient", `write${base}`),
    ...when(kind === "model", ...inEachForm("merge"), value("unknown", "lenient", `unknownValuesOf${base}`)),
    value("violations", "declared", `violationsOf${base}`),
    schema,
    ...when(has("request"), value("schema", "request", `${start}RequestSchema`, "writeOnly")),
  ];
}
