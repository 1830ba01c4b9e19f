import { parseType } from "../model/parse-type.ts";
import { printNonNull, type TypeExpression, typesWithin, withoutLiterals } from "../model/type-expression.ts";
import { attemptParse, Malformed, type Parsed, QUOTED, unquote } from "../model/type-tokens.ts";
import { type FieldSpec, type TypeSpec, withoutGaps } from "./entry.ts";

const QUOTED_KEY = new RegExp(String.raw`^(?:readonly\s+)?(${QUOTED})\s*(?:(\??)\s*:(.*))?$`, "s");
const PLAIN_KEY = /^(?:readonly\s+(?![?:\s]))?([^:]*?)\s*(\??)\s*:(.*)$/s;
const TYPE_AND_COMMENT = new RegExp(`^((?:${QUOTED}|[^"'])*?)//(.*)$`, "s");

/** Reads a field as TypeScript writes one: `tags?: string[]`. A name alone gives a field with no `type`. */
export function parseFieldLine(text: string): Parsed<{ readonly field: FieldSpec }> {
  return attemptParse(() => {
    const line = text.trim();
    const quoted = QUOTED_KEY.exec(line);
    if (!quoted && /^["']/.test(line)) throw new Malformed('a key in quotes is written "a key": string');
    const [, key = line, optional, rest] = quoted ?? PLAIN_KEY.exec(line) ?? [];
    if (key === "") throw new Malformed("the field needs a name, as in id: string");
    const name = quoted ? unquote(key) : key;
    if (rest === undefined) return { field: { name } };
    const [, typeText = rest, comment] = TYPE_AND_COMMENT.exec(rest) ?? [];
    const parsed = parseType(typeText.trimEnd().replace(/[;,]$/, ""));
    if (!parsed.ok) throw new Malformed(parsed.problem);
    const options = {
      required: optional ? undefined : true,
      nullable: parsed.type.nullable || undefined,
      description: comment?.trim() || undefined,
    };
    return { field: { name, ...typeSpecOf({ ...parsed.type, nullable: false }), ...withoutGaps(options) } };
  });
}

/** A type as answers say it best: the literals of its only enum become `values`. */
export function typeSpecOf(type: TypeExpression): TypeSpec & { readonly type: string } {
  const [first, second] = typesWithin(type).filter((part) => part.kind === "enum");
  // A lone number may be the name of a definition, which only the project can tell.
  const isNumber = first?.values?.length === 1 && typeof first.values[0] === "number";
  const values = second || isNumber ? undefined : first?.values;
  const text = printNonNull(values ? withoutLiterals(type) : type) + (type.nullable ? " | null" : "");
  return { type: text, ...(values && { values }) };
}
