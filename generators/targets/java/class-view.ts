import type { Declaration } from "../../model/graph.ts";
import { withRules } from "../../model/rules.ts";
import { annotationsOf, inlineAnnotations } from "./decorations.ts";
import { type EnumView, enumView } from "./enum-view.ts";
import { FileScope, type JavaContext } from "./file-scope.ts";
import { isDeclarable } from "./limits.ts";
import { type ModelView, modelView } from "./model-view.ts";
import { ascii, javadoc } from "./text.ts";
import { type UnionView, unionView } from "./union-view.ts";

type Body = ModelView | EnumView | UnionView;

type ClassView = Body & {
  readonly name: string;
  readonly doc: readonly string[];
  readonly annotations: readonly string[];
  readonly nested: readonly ClassView[];
};

interface FileView {
  readonly packageName: string;
  readonly imports: readonly string[];
  readonly host: ClassView;
  readonly nonNull: string;
  readonly hasSetters: boolean;
  /** The annotations that the decorations file puts on each of these. */
  readonly decorations: Readonly<Record<"constructors" | "bits" | "mergeFrom" | "toBuilder", string>>;
}

export function fileView(host: Declaration, context: JavaContext): FileView {
  const { packageName, hasSetters, decorations, hosts } = context;
  const scope = new FileScope(host, context);
  const nested = (hosts.owned.get(host) ?? []).filter(isDeclarable).map((type) => classView(type, scope));
  const view = classView(host, scope);
  const nonNull = host.kind === "enum" ? "" : scope.nullability(false);
  const decorated = host.kind === "model" ? decorations : undefined;
  const annotations = [
    ...view.annotations,
    ...(scope.usesDeprecated ? ['@SuppressWarnings("deprecation")'] : []),
    ...annotationsOf(decorated?.class),
  ];
  return {
    packageName,
    imports: [...new Set([...scope.imports, ...(decorated?.imports ?? []).map(ascii)])].sort(),
    host: { ...view, annotations, nested },
    nonNull,
    hasSetters,
    decorations: {
      constructors: inlineAnnotations(decorations.constructor),
      bits: inlineAnnotations(decorations.variables?._bits),
      mergeFrom: inlineAnnotations(decorations.methods?.mergeFrom),
      toBuilder: inlineAnnotations(decorations.methods?.toBuilder),
    },
  };
}

function classView(declaration: Declaration, scope: FileScope): ClassView {
  return {
    name: scope.nameOf(declaration),
    doc: javadoc(withRules(declaration)),
    annotations: declaration.deprecated ? ["@Deprecated"] : [],
    nested: [],
    ...bodyOf(declaration, scope),
  };
}

function bodyOf(declaration: Declaration, scope: FileScope): Body {
  switch (declaration.kind) {
    case "model":
      return modelView(declaration, scope);
    case "enum":
      return enumView(declaration, scope);
    case "union":
      return unionView(declaration, scope);
    case "alias":
      throw new Error("Java has no type aliases.");
  }
}
