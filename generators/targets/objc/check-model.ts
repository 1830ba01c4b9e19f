import { type Diagnostic, error } from "../../model/diagnostics.ts";
import type { Model } from "../../model/graph.ts";
import { allFields } from "../../model/queries.ts";
import { isIdentifier } from "../common/identifiers.ts";
import { checkField } from "./check-field.ts";
import { memberNamesOf } from "./member-names.ts";

/** Initializers that every model has, as a memberwise one would spell them. */
const OWN_INITIALIZERS = new Set(["builder", "builder initType", "coder", "modelDictionary", "modelDictionary error"]);

/** What is wrong with the model's Objective-C options and those of its fields. */
export function checkModel(model: Model): Diagnostic[] {
  const isMutable = model.objc.mutable === true;
  const withOptions = model.fields.filter(({ objcOnly, objc }) => objcOnly || Object.keys(objc).length > 0);
  const isPlain = !model.parent && withOptions.length === 0 && Object.keys(model.objc).length === 0;
  if (isPlain) return memberNamesOf(model).diagnostics;
  return [
    ...[...nameProblems(model), ...combinationProblems(model)].map(([text, hint]) => error(model.place, text, hint)),
    ...withOptions.flatMap((field) => checkField(field, isMutable)),
    ...memberNamesOf(model).diagnostics,
  ];
}

type Problem = readonly [message: string, hint?: string];

function* nameProblems({ objc }: Model): Generator<Problem> {
  const { name, superclass, protocols = [], frameworks = [], imports = [] } = objc;
  const identifiers = { name: [name], superclass: [superclass], protocol: protocols, framework: frameworks };
  for (const [option, values] of Object.entries(identifiers)) {
    for (const value of values) {
      if (value !== undefined && !isIdentifier(value)) yield [`the objc ${option} "${value}" is not an identifier`];
    }
  }
  for (const path of imports.filter((each) => !/^(?:<[^<>"\r\n]+>|"[^<>"\r\n]+"|[^<>"\r\n]+)$/.test(each))) {
    yield [`cannot import ${JSON.stringify(path)}`, "Write Palette.h or <Mantle/Mantle.h>."];
  }
}

function* combinationProblems(model: Model): Generator<Problem> {
  const { parent, objc } = model;
  if (parent && objc.superclass) {
    yield ["a model cannot have both a parent and an objc superclass", `Set the superclass on ${parent.name}.`];
  }
  if (parent && Boolean(parent.objc.mutable) !== Boolean(objc.mutable)) {
    yield [`${model.name} and its parent ${parent.name} must both be mutable, or neither`];
  }
  if (!objc.memberwiseInit) return;
  if (objc.mutable) yield ["a mutable class has no memberwise initializer", "Write one in your subclass."];
  const members = memberNamesOf(model);
  const labels = allFields(model).map(({ key }) => members.of(key).property);
  if (OWN_INITIALIZERS.has(labels.join(" "))) {
    yield ["the memberwise initializer would replace one that every model has", "Give a field another objc name."];
  }
}
