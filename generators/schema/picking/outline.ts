import { DATA_KEYWORDS } from "../files/identifiers.ts";
import { isNamed } from "../files/recognise.ts";
import type { Resolver } from "../files/resolver.ts";
import { itemsOf, type JsonNode, member, membersOf, rootOf } from "../text/json-node.ts";
import { Role, rolesOf } from "../types/keywords.ts";

/** A reference that may change the type that it leads to: by extending it, listing it, or borrowing a part of it. */
export interface Link {
  readonly target: JsonNode;
  /** The schema that builds on the target, if one does. */
  readonly child: JsonNode | undefined;
  /** It speaks of the unit's own value and not of a field's, so whatever builds on the unit builds on the target. */
  readonly isOutermost: boolean;
}

const HOLDS_NAMES: ReadonlySet<unknown> = new Set(["properties", "patternProperties", "dependentSchemas"]);
const HOLDS_UNITS: ReadonlySet<unknown> = new Set(["definitions", "$defs", "components"]);
const SAME_VALUE: ReadonlySet<unknown> = new Set(["allOf", "oneOf", "anyOf", "extends", "then", "else"]);

/** Skims a unit for what bears on other units. Adds the files that it refers to to `files`. */
export function outlineOf(
  unit: JsonNode,
  resolver: Resolver,
  files: Set<JsonNode>,
): { titles: string[]; links: Link[] } {
  const titles: string[] = [];
  const links: Link[] = [];
  // The definitions of a named schema are units of their own.
  const holder = isNamed(unit) ? unit : undefined;

  function link(schema: JsonNode, at: JsonNode, reference: string, isOutermost: boolean): void {
    const { target } = resolver.resolve(reference, at);
    if (!target) return;
    if (target.source !== at.source) files.add(rootOf(target));
    const child = childOf(schema);
    if (child || isOutermost || isAmongOptions(schema) || !isNamed(target) || member(target, "discriminator")) {
      links.push({ target, child: child ?? (schema === unit ? unit : undefined), isOutermost });
    }
  }

  function visit(schema: JsonNode, isOutermost: boolean): void {
    const members = membersOf(schema);
    for (const child of members?.values() ?? itemsOf(schema) ?? []) {
      const { key, value } = child;
      if (typeof value === "string") {
        if (key === "title") titles.push(value);
        else if (key === "$ref" || key === "$dynamicRef") link(schema, child, value, isOutermost);
      } else if (HOLDS_NAMES.has(key)) {
        for (const named of membersOf(child)?.values() ?? []) visit(named, false);
      } else if (typeof value === "object" && !DATA_KEYWORDS.has(key) && !(schema === holder && HOLDS_UNITS.has(key))) {
        visit(child, isOutermost && (!members || SAME_VALUE.has(key)));
      }
    }
  }

  visit(unit, true);
  return { titles, links };
}

/** The schema to which a reference gives a parent or a mixin. */
function childOf(schema: JsonNode): JsonNode | undefined {
  const list = typeof schema.key === "number" ? schema.parent : undefined;
  const keyword = list ?? schema;
  const isBase = (keyword.key === "allOf" || keyword.key === "extends") && keyword.parent?.key !== "properties";
  const holder = isBase ? keyword.parent : undefined;
  if (!holder) return rolesOf(schema) & (Role.structure | Role.choice | Role.composition) ? schema : undefined;
  // A lone reference in `allOf` is how OpenAPI 3.0 gives a field a description.
  const onlyWraps = itemsOf(list)?.length === 1 && !isNamed(holder) && !(rolesOf(holder) & Role.structure);
  const isMember = holder.parent?.key === "allOf";
  return (isMember ? childOf(holder) : undefined) ?? (onlyWraps ? undefined : holder);
}

function isAmongOptions({ key, parent }: JsonNode): boolean {
  if (typeof key !== "number") return key === "then" || key === "else";
  return (itemsOf(parent)?.filter((option) => member(option, "type")?.value !== "null").length ?? 0) > 1;
}
