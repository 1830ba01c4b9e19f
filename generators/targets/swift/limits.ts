import { type Diagnostic, error } from "../../model/diagnostics.ts";
import type { Declaration, Enum, Model } from "../../model/graph.ts";
import { jsonFields } from "../../model/queries.ts";
import { rawCodecOf } from "./case-views.ts";

/** What Swift could render only by losing data. */
export function limitDiagnostics(declarations: readonly Declaration[]): Diagnostic[] {
  return declarations.flatMap((declaration) => {
    if (declaration.kind === "model") return confusedKeys(declaration);
    return declaration.kind === "enum" ? oversizedCases(declaration) : [];
  });
}

function confusedKeys(model: Model): Diagnostic[] {
  if (model.fields.every(({ key }) => /^[ -~]*$/.test(key)) && !model.parent) return [];
  const seen = new Set<string>();
  return jsonFields(model)
    .filter((field) => seen.size === seen.add(field.key.normalize()).size && model.fields.includes(field))
    .map(({ key, place }) =>
      error(place, `Swift cannot tell the key "${key}" from an earlier one that differs only in Unicode normalization`),
    );
}

function oversizedCases(type: Enum): Diagnostic[] {
  if (type.base === "string") return [];
  const [least, end] = rawCodecOf(type) === "uint64" ? [0, 2 ** 64] : [-(2 ** 63), 2 ** 63];
  const misfit = type.cases.find(({ value }) => Number(value) < least || Number(value) >= end);
  return misfit
    ? [error(type.place, `no integer type of Swift holds ${misfit.value} and the enum's other values`)]
    : [];
}
