import type { Model, Union } from "../../../model/graph.ts";
import type { Form } from "../forms.ts";
import type { Imports } from "../imports.ts";
import { optionTypes } from "../model-types.ts";
import type { ExportedType } from "../names.ts";
import { SlotTypes } from "../slot-types.ts";
import { jsDoc, propertyKey } from "../text.ts";
import { known, type Runtime, type TypeContext } from "../type-context.ts";
import { type Code, call, prefixed, print, pure } from "./code.ts";
import { caseNames, declarationShape, UNKNOWN_CASE } from "./declaration-shape.ts";
import { definition } from "./definitions.ts";
import { SlotShapes } from "./slot-shapes.ts";
import type { Role } from "./value-names.ts";

/** A constant, or with `cases` a `match` function, whose `type` is that of the value. */
export interface ValueView {
  readonly doc: readonly string[];
  readonly name: string;
  readonly type: string;
  readonly code: string;
  readonly cases?: readonly { readonly key: string; readonly type: string }[];
}

const PURPOSES: Readonly<Record<Role, string>> = {
  values: "The values that the schema lists, in its order.",
  is: "Whether the value is valid as it stands.",
  known: "The value if the schema lists it, and otherwise the default.",
  parse: "Gives the typed value, or every error with its path.",
  write: "Gives the JSON value, with all that parsing kept.",
  merge: "The fields that `newer` has win, null included. Nested models merge too.",
  match: "Calls the case for the value's variant.",
  violations: "All that strict parsing would refuse in the value's JSON.",
  unknown: "The JSON of each key that is undeclared, or holds an unknown or wrong value.",
  schema: "A Standard Schema validator, for form libraries.",
};

const LENIENT_PURPOSE = "Keeps what the schema does not know. It fails only if a required field is left with no value.";

/** A declaration's shape, and then what apps use. */
export function valueViews(type: ExportedType, context: TypeContext, runtime: Runtime, imports: Imports): ValueView[] {
  const { declaration, base } = type;
  const { shape, all } = known(runtime.values.get(declaration), declaration);
  const typeIn = (form: Form): string => imports.use(known(context.typeOf(declaration, form), declaration));
  const views = all.map((value): ValueView => {
    const { name, role, form, demands } = value;
    const purpose = role === "parse" && form === "lenient" ? LENIENT_PURPOSE : PURPOSES[role];
    const only = demands ? ` It accepts only a ${demands === "readOnly" ? "response" : "request"}.` : "";
    const doc = jsDoc({ description: purpose + only });
    if (role !== "match" || (declaration.kind !== "union" && declaration.kind !== "model")) {
      return constant(doc, name, ...definition(value, declaration, shape.name, typeIn(form)));
    }
    const types = new SlotTypes(context, imports, form);
    const held = types.alternatives({ type: declaration, nullable: false }).join(" | ");
    return {
      doc,
      name,
      type: held,
      code: print(pure(call("matcher", shape.name)), 0),
      cases: casesOf(declaration, types),
    };
  });
  const shapes = new SlotShapes(runtime, imports);
  const doc = jsDoc({ description: `What the generated functions know of ${base}. It is not for apps.` });
  if (declaration.kind !== "enum") {
    const built = prefixed("() => ", declarationShape(declaration, context, shapes));
    return [constant(doc, shape.name, "core.Shape", pure(call("lazy", built))), ...views];
  }
  const [values, ...rest] = views;
  const listed = call("oneOf", shapes.type({ kind: declaration.base }), values?.name);
  return [...views.slice(0, 1), constant(doc, shape.name, "core.Shape", pure(listed)), ...rest];
}

function constant(doc: readonly string[], name: string, type: string, code: Code): ValueView {
  // A call on names alone stays on one line, however long the names are.
  const isShort =
    typeof code !== "string" && code.open.includes("(") && code.items.every((item) => typeof item === "string");
  return { doc, name, type, code: print(code, isShort ? 0 : `export const ${name}: ${type} = `.length) };
}

function casesOf(declaration: Union | Model, types: SlotTypes): ValueView["cases"] {
  const { readonly, unknown } = types.context.language;
  const names = caseNames(declaration);
  const cases = optionTypes(declaration, types).map((type, index) => ({ name: names[index] ?? "", type }));
  if (types.form === "lenient") cases.push({ name: UNKNOWN_CASE, type: unknown });
  return cases.map(({ name, type }) => ({ key: readonly + propertyKey(name), type }));
}
