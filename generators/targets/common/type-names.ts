import type { Declaration, Enum, Union } from "../../model/graph.ts";
import { innermost } from "../../model/queries.ts";
import type { OptionSpec } from "../target.ts";
import { pascalPart } from "./identifiers.ts";

export const CLASS_PREFIX: OptionSpec = {
  description: "Put before the name of every type and file",
  type: "string",
  default: "",
  pattern: { regExp: /^(?:[A-Za-z_]\w*)?$/, means: "the start of an identifier" },
  plankFlag: "objc_class_prefix",
};

/** The name that a declaration with a file of its own asks for. */
export function hostName({ name }: Declaration, prefix: string): string {
  const wanted = prefix + (pascalPart(name) || "Model");
  return /^\d/.test(wanted) ? `Model${wanted}` : wanted;
}

/** What an owned enum or union adds to its owner's name: its field's key, or its variant's label. */
export function ownedSuffix(declaration: Enum | Union): string {
  const { owner, name } = declaration;
  const variants = owner?.kind === "union" ? owner.variants : [];
  const variant = variants.find(({ type }) => innermost(type) === declaration);
  if (!variant) return pascalPart(name) || "Value";
  return pascalPart(variant.label) + (variant.type === declaration ? "" : "Item");
}
