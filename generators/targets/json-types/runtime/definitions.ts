import type { Declaration, Enum } from "../../../model/graph.ts";
import { literal } from "../text.ts";
import { type Code, call, literals, pure } from "./code.ts";
import { hasDescendants, type PublicValue, type Role } from "./value-names.ts";

/** The type and the code of a constant. `shape` and `type` are the declaration's, as this file names them. */
export function definition(
  { role, form, demands }: PublicValue,
  declaration: Declaration,
  shape: string,
  type: string,
): [string, Code] {
  const made = (maker: string, ...more: (string | undefined)[]): Code => pure(call(maker, shape, ...more));
  const access = demands && literal(demands);
  if (declaration.kind === "enum" && (role === "values" || role === "known"))
    return enumDefinition(role, declaration, type, made);
  switch (role) {
    case "parse":
      return [`core.Parser<${type}>`, made(form === "lenient" ? "lenientParser" : "parser", access)];
    case "write":
      return [`core.Writer<${type}>`, made("writer")];
    case "merge": {
      // A sibling replaces the older value, so it must be whole.
      const newer = hasDescendants(declaration) ? type : `core.Update<${type}>`;
      return [`core.Merger<${type}, ${newer}>`, made("merger")];
    }
    case "violations":
      return ["core.Checker", made("checker")];
    case "unknown":
      return [`core.Inspector<${type}>`, made("inspector")];
    case "schema":
      return [`core.StandardSchema<${type}>`, made("standardSchema", access)];
    default:
      return [`core.Guard<${type}>`, made("guard")];
  }
}

function enumDefinition(
  role: Role,
  { cases, fallback, base }: Enum,
  type: string,
  made: (maker: string, more: string) => Code,
): [string, Code] {
  if (role === "values") return [`core.Listed<${type}>`, literals(cases.map(({ value }) => value))];
  return [
    `core.Fallback<${type}, ${base === "string" ? "string" : "number"}>`,
    made("fallback", literal(fallback?.value ?? null)),
  ];
}
