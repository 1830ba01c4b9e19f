import type { FieldSpec } from "../edits/entry.ts";

const DECLARED = /^(?:(?:public )?(?:let|var|val) +)(?=.+:)/;
const INDEX_SIGNATURE = /\{\s*(?:readonly\s+|\+)?\[(?:\w+\s*:\s*)?string\]\s*:\s*([^{}]*?)[;,]?\s*\}/g;
const SWIFT_DICTIONARY = /\[String\s*:\s*([^:]*)\]/g;
const OR_UNDEFINED = /\s*\|\s*(?:undefined|void)(?=\s*(?:\|\s*null\s*)?$)/;
const BOOLEAN_LITERAL = /(?<=:\s*)(?:true|false)$/;

/** A field of a TypeScript, Flow, Swift or Kotlin declaration in our notation, and what that leaves unsaid. */
export function inOurNotation(text: string): { code: string; more: Partial<FieldSpec>; isOptional: boolean } {
  const bare = text.replace(DECLARED, "").replace(/^\+(?=\p{L}.*:)/u, "");
  const present = DECLARED.test(text) ? bare.replace(/\?$/, "") : bare.replace(OR_UNDEFINED, "");
  const [literal] = BOOLEAN_LITERAL.exec(present) ?? [];
  // Quoted text stays as it is.
  const hasQuotes = /["']/.test(present);
  const code = hasQuotes ? present : present.replace(INDEX_SIGNATURE, "map<$1>").replace(SWIFT_DICTIONARY, "map<$1>");
  return {
    code: code.replace(BOOLEAN_LITERAL, "boolean"),
    more: literal ? { const: literal === "true" } : {},
    isOptional: present !== bare,
  };
}
