import type { Type, Union } from "../../model/graph.ts";
import { mappedTags } from "../../model/queries.ts";
import { withRules } from "../../model/rules.ts";
import type { Context } from "./context.ts";
import { describedType } from "./described-types.ts";
import { declare, isNumeric } from "./native-types.ts";
import { objcPropertyName } from "./property-names.ts";
import { choiceLiteral, flagsLiteral, marksLiteral, rulesLiteral } from "./tables.ts";
import { docComment, jsonLiteral, stringLiteral } from "./text.ts";
import { variantLabels } from "./type-names.ts";
import { declaredType } from "./types.ts";

export interface VariantView {
  readonly label: string;
  /** Its case of the ADT's InternalType, and that case's value. */
  readonly caseName: string;
  readonly position: number;
  readonly type: string;
  readonly handler: string;
  /** The factory's `value` as an object, and the `_value` ivar as the variant's type. */
  readonly boxed: string;
  readonly unboxed: string;
  readonly archiveName: string;
  readonly described: string;
  readonly tagging: string;
  readonly marks: string | undefined;
  /** For the first release's templates, as is the ADT's `discriminator`: the values that the ADT maps to it. */
  readonly tags: string | undefined;
}

export interface AdtView {
  readonly name: string;
  readonly bareName: string;
  readonly doc: string;
  readonly deprecated: boolean;
  readonly isSendable: boolean;
  readonly superclass: string;
  readonly discriminator: string;
  readonly choice: string | undefined;
  readonly traits: string | undefined;
  readonly rules: string | undefined;
  readonly variants: readonly VariantView[];
  /** The match selector with its parameters; the implementation's has no nullability. */
  readonly matchDeclaration: string;
  readonly matchDefinition: string;
}

const TAGGINGS = { never: "PlankTagNever", "when-needed": "PlankTagWhenNeeded", always: "PlankTagAlways" } as const;

export function adtView(union: Union, context: Context): AdtView {
  const { names, folder, settings } = context;
  const { choice } = union;
  const { name, bare, cases } = names.of(union);
  const labels = variantLabels(union);
  const variants = union.variants.map((variant, index): VariantView => {
    const { type, id, tagging } = variant;
    const tags = mappedTags(variant);
    const label = labels[index] ?? "";
    const declared = declaredType(type, names);
    return {
      label,
      caseName: cases[index] ?? "",
      position: index + 1,
      type: declared,
      handler: `on${label}`,
      boxed: type.kind === "boolean" ? "value ? PLANK_TRUE : PLANK_FALSE" : isNumeric(type) ? "@(value)" : "value",
      unboxed: unboxed(type, declared),
      archiveName: stringLiteral(id),
      described: describedType(type, context),
      tagging: TAGGINGS[tagging],
      marks: tagging === "never" ? undefined : marksLiteral(variant.marks),
      tags: tags.length > 0 ? jsonLiteral(tags) : undefined,
    };
  });
  return {
    name,
    bareName: bare,
    doc: union.owner ? "" : docComment(withRules(union)),
    deprecated: union.deprecated && !union.owner,
    isSendable: !context.changeable.has(union),
    superclass: `${folder.runtimePrefix}PlankADT`,
    discriminator: stringLiteral(union.discriminator),
    choice: choice.kind === "rank" && choice.indexes.length === 0 ? undefined : choiceLiteral(choice),
    traits: flagsLiteral({ PlankCoerces: settings.coerce }),
    rules: rulesLiteral(union.rules, context),
    variants,
    matchDeclaration: matchSelector(variants, "nullable "),
    matchDefinition: matchSelector(variants, ""),
  };
}

function matchSelector(variants: readonly VariantView[], nullability: string): string {
  const parts = variants.map(({ label, type, handler }) => {
    const parameter = label === "URL" ? "url" : objcPropertyName(label).replace(/Property$/, "Value");
    return `${label}:(${nullability}PLANK_NOESCAPE void (^)(${declare(type, parameter)}))${handler}`;
  });
  return `match${parts.join("\n    or")}`;
}

function unboxed(type: Type, declared: string): string {
  if (!isNumeric(type)) return "_value";
  if (type.kind === "boolean" || type.kind === "number") {
    return `[(NSNumber *)_value ${type.kind === "boolean" ? "bool" : "double"}Value]`;
  }
  return `(${declared})[(NSNumber *)_value longLongValue]`;
}
