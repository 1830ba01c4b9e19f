import type { Declaration, EnumCase } from "../../model/graph.ts";
import { withRules } from "../../model/rules.ts";
import type { Form } from "./forms.ts";
import { Imports, type ImportView } from "./imports.ts";
import { type MemberView, membersOf, optionTypes, unknownVariantType } from "./model-types.ts";
import type { ExportedType, TypeModule } from "./names.ts";
import { SlotTypes } from "./slot-types.ts";
import { jsDoc, lineComment, literal } from "./text.ts";
import type { TypeContext } from "./type-context.ts";

export interface ModuleView {
  readonly imports: readonly ImportView[];
  readonly types: readonly TypeView[];
}

export type TypeView = Shape & { readonly name: string; readonly alias?: string; readonly doc: readonly string[] };

/** `shape` names the partial that renders it. */
type Shape =
  | { readonly shape: "object"; readonly members: readonly MemberView[] }
  | { readonly shape: "union"; readonly alternatives: readonly AlternativeView[] }
  | { readonly shape: "alias"; readonly type: string };

interface AlternativeView {
  readonly doc: readonly string[];
  readonly type: string;
  /** What follows it on its line: the last one's semicolon, and an integer's name. */
  readonly ending: string;
}

const PURPOSES: Readonly<Record<Exclude<Form, "declared">, string>> = {
  request: "as a request has it: with its write-only fields, and without its read-only ones.",
  parsed: "as strict parsing gives it, which accepts all that the schema does in a request or a response.",
  lenient: "as lenient parsing gives it, with unknown enum values and variants in place.",
};

export function moduleView({ stem, exports, requests }: TypeModule, context: TypeContext): ModuleView {
  const all = [...exports, ...requests];
  const localNames = all.flatMap(({ name, alias }) => (alias ? [name, alias] : [name]));
  const imports = new Imports(stem, localNames, context.language);
  const types = all.map((type) => typeView(type, context, imports));
  return { imports: imports.list(), types };
}

export function typeView(type: ExportedType, context: TypeContext, imports: Imports): TypeView {
  const { declaration, form, name, alias, base } = type;
  const description = form === "declared" ? withRules(declaration) : `${base} ${PURPOSES[form]}`;
  const doc = jsDoc({ description, deprecated: declaration.deprecated });
  return { name, alias, doc, ...shapeOf(declaration, new SlotTypes(context, imports, form)) };
}

function shapeOf(declaration: Declaration, types: SlotTypes): Shape {
  switch (declaration.kind) {
    case "model":
      return { shape: "object", members: membersOf(declaration, types) };
    case "alias":
      return { shape: "alias", type: types.alternatives(declaration).join(" | ") };
    case "enum":
      return union(declaration.cases.map(enumCase));
    case "union": {
      const unknown = types.form === "lenient" ? [unknownVariantType(declaration, types)] : [];
      const all = new Set([...optionTypes(declaration, types), ...unknown]);
      return union(Array.from(all, (type) => ({ doc: [], type, ending: "" })));
    }
  }
}

function enumCase(item: EnumCase): AlternativeView {
  const name = typeof item.value === "number" && item.name !== String(item.value) ? lineComment(item.name) : "";
  return { doc: jsDoc(item), type: literal(item.value), ending: name && ` // ${name}` };
}

function union(alternatives: readonly AlternativeView[]): Shape {
  const last = alternatives.length - 1;
  return {
    shape: "union",
    alternatives: alternatives.map((item, index) => (index === last ? { ...item, ending: `;${item.ending}` } : item)),
  };
}
