import type { Model } from "../../model/graph.ts";
import { withRules } from "../../model/rules.ts";
import { docComment } from "./text.ts";
import type { TypeNames } from "./type-names.ts";

/** The heading of a model's class, immutable or mutable. */
export interface ClassView {
  readonly name: string;
  readonly superclass: string;
  /** ` <NSCopying, Foo>`, or nothing. */
  readonly protocols: string;
  readonly doc: string;
  readonly deprecated: boolean;
}

export function classView(model: Model, names: TypeNames, ownProtocols: readonly string[]): ClassView {
  const protocols = [...new Set([...ownProtocols, ...(model.objc.protocols ?? [])])];
  return {
    name: names.of(model).name,
    superclass: model.parent ? names.of(model.parent).name : (model.objc.superclass ?? "NSObject"),
    protocols: protocols.length > 0 ? ` <${protocols.join(", ")}>` : "",
    doc: docComment(withRules(model)),
    deprecated: model.deprecated,
  };
}
