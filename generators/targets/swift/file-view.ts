import type { Declaration } from "../../model/graph.ts";
import { withRules } from "../../model/rules.ts";
import { type AdtView, adtView, type EnumView, enumView } from "./case-views.ts";
import type { SwiftContext } from "./context.ts";
import { type ModelView, modelView } from "./model-view.ts";
import { docLines } from "./text.ts";
import { memberType } from "./types.ts";

type Body = ModelView | EnumView | AdtView | { readonly kind: "alias"; readonly aliased: string };

export type TypeView = Body & {
  readonly name: string;
  readonly doc: readonly string[];
  /** The enums and ADTs that are declared inside it. */
  readonly nested: readonly TypeView[];
};

export interface FileView {
  readonly type: TypeView;
  /** The name by which apps know a deprecated type. */
  readonly deprecatedName: string | undefined;
}

export function fileView(host: Declaration, context: SwiftContext): FileView {
  return { type: typeView(host, context), deprecatedName: host.deprecated ? context.names.simple(host) : undefined };
}

function typeView(declaration: Declaration, context: SwiftContext): TypeView {
  return {
    name: context.names.declared(declaration),
    doc: docLines(withRules(declaration)),
    nested: (context.hosts.owned.get(declaration) ?? []).map((owned) => typeView(owned, context)),
    ...bodyOf(declaration, context),
  };
}

function bodyOf(declaration: Declaration, context: SwiftContext): Body {
  switch (declaration.kind) {
    case "model":
      return modelView(declaration, context);
    case "enum":
      return enumView(declaration);
    case "union":
      return adtView(declaration, context);
    case "alias":
      return { kind: "alias", aliased: memberType(declaration, context) };
  }
}
