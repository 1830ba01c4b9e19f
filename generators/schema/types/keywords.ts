import { type Diagnostic, warning } from "../../model/diagnostics.ts";
import { nearest } from "../../model/suggest.ts";
import { upperFirst } from "../../model/words.ts";
import { describeNode, itemsOf, type JsonNode, keyPlace, member, membersOf, stringOf } from "../text/json-node.ts";

/** What a schema object's keywords do, as bits. */
export const Role = {
  /** Gives a value inner shape: fields, items, cases, a format. */
  structure: 1,
  type: 2,
  choice: 4,
  reference: 8,
  composition: 16,
  /** Changes a type's use without changing the type. */
  qualifier: 32,
} as const;

const KEYWORDS_BY_ROLE: readonly (readonly [number, string])[] = [
  [Role.structure, "properties additionalProperties patternProperties unevaluatedProperties items prefixItems"],
  [Role.structure, "enum const format uniqueItems unique then else dependentSchemas"],
  [Role.type, "type"],
  [Role.choice, "oneOf anyOf"],
  [Role.reference, "$ref $dynamicRef $recursiveRef"],
  [Role.composition, "allOf extends"],
  [Role.qualifier, "required nullable x-nullable"],
  [0, "title description default deprecated discriminator definitions $defs $id id $schema $comment $anchor not if"],
  [0, "examples example additionalItems unevaluatedItems contains dependencies dependentRequired propertyNames"],
  [0, "minimum maximum minLength maxLength minItems maxItems minProperties maxProperties pattern readOnly writeOnly"],
  [0, "exclusiveMinimum exclusiveMaximum multipleOf x-discriminator-value"],
  [0, "algebraicDataTypeIdentifier enumNames x-objc x-merge x-discriminator x-type-identifier x-enum-varnames"],
];

const ROLES: ReadonlyMap<string, number> = new Map(
  KEYWORDS_BY_ROLE.flatMap(([role, words]) => words.split(" ").map((word) => [word, role] as const)),
);

const LISTS = new Set(["allOf", "anyOf", "oneOf", "enum", "prefixItems", "required"]);
const OBJECTS = new Set(["properties", "patternProperties"]);

export function roleOf(keyword: string): number {
  return ROLES.get(keyword) ?? 0;
}

/** The values of a schema's keywords, each of which has its keyword as its key. */
export function keywordsOf(schema: JsonNode): Iterable<JsonNode> {
  return membersOf(schema)?.values() ?? [];
}

export function rolesOf(schema: JsonNode, ignored?: string): number {
  let roles = 0;
  for (const key of membersOf(schema)?.keys() ?? []) if (key !== ignored) roles |= ROLES.get(key) ?? 0;
  return roles;
}

/** Warns of keywords that would otherwise be passed over in silence: misspelt ones, and those of the wrong shape. */
export function checkKeywords(schema: JsonNode, report: (diagnostic: Diagnostic) => void): void {
  for (const value of keywordsOf(schema)) {
    const keyword = String(value.key);
    if (!ROLES.has(keyword)) {
      const meant = slipFor(keyword);
      if (meant && !member(schema, meant) && !isExtension(keyword, meant)) {
        report(warning(keyPlace(value), `unknown keyword "${keyword}" is ignored`, `Did you mean "${meant}"?`));
      }
    } else if (keyword === "required" && typeof value.value === "boolean") {
      // Draft 3 marks the field itself.
    } else if ((LISTS.has(keyword) && !itemsOf(value)) || (OBJECTS.has(keyword) && !membersOf(value))) {
      const wanted = LISTS.has(keyword) ? "a list" : "an object";
      report(warning(value, `"${keyword}" must be ${wanted}, not ${describeNode(value)}, so it is ignored`));
    }
  }
}

const slips = new Map<string, string | undefined>();

/** Remembered, since a vendor repeats its own keywords in every schema. */
function slipFor(keyword: string): string | undefined {
  if (!slips.has(keyword)) slips.set(keyword, keyword.length > 3 ? nearest(keyword, ROLES.keys()) : undefined);
  return slips.get(keyword);
}

/** Another tool's keyword, such as `x-default` or `tsAdditionalProperties`, is no slip for the one that it is named after. */
function isExtension(keyword: string, known: string): boolean {
  return (keyword.startsWith("x-") && !known.startsWith("x-")) || keyword.slice(1).endsWith(upperFirst(known));
}

export function referenceIn(schema: JsonNode): JsonNode | undefined {
  return member(schema, "$ref") ?? member(schema, "$dynamicRef") ?? member(schema, "$recursiveRef");
}

/** A keyword's value in each schema that has it. */
export function valuesOf(schemas: readonly JsonNode[], keyword: string): JsonNode[] {
  const values: JsonNode[] = [];
  for (const schema of schemas) {
    const value = member(schema, keyword);
    if (value) values.push(value);
  }
  return values;
}

/** A keyword's value in the last schema that has it, which is the most specific. */
export function lastOf(schemas: readonly JsonNode[], keyword: string): JsonNode | undefined {
  for (let index = schemas.length - 1; index >= 0; index--) {
    const value = member(schemas[index], keyword);
    if (value) return value;
  }
  return undefined;
}

/** Plank writes its flags as strings. */
export function isTrue(node: JsonNode | undefined): boolean {
  return node?.value === true || node?.value === "true";
}

/** A title that is a sentence describes a type rather than naming it. */
export function titleOf(schema: JsonNode): string | undefined {
  const title = stringOf(member(schema, "title"))?.trim();
  if (!title) return undefined;
  const hasWord = /[A-Za-z]/.test(title) || /[\p{L}\p{N}]/u.test(title);
  return hasWord && title.split(/\s+/).length <= 5 ? title : undefined;
}
