import { DATA_KEYWORDS } from "../files/identifiers.ts";
import { isNamed } from "../files/recognise.ts";
import type { Resolver } from "../files/resolver.ts";
import { itemsOf, type JsonNode, member, membersOf, rootOf } from "../text/json-node.ts";
import { skimOf } from "../text/plain-json.ts";
import { Role, rolesOf } from "../types/keywords.ts";

/** A reference that may change the type that it leads to: by extending it, listing it, or borrowing a part of it. */
export interface Link {
  readonly target: JsonNode;
  /** The schema that builds on the target, if one does. */
  readonly child: JsonNode | undefined;
  /** It speaks of the unit's own value and not of a field's, so whatever builds on the unit builds on the target. */
  readonly isOutermost: boolean;
}

export interface Outline {
  /** Those of the unit and of the schemas inside it. */
  readonly titles: readonly string[];
  readonly links: readonly Link[];
  /** The roots of the other files that it refers to. */
  readonly files: readonly JsonNode[];
}

const HOLDS_NAMES: ReadonlySet<unknown> = new Set(["properties", "patternProperties", "dependentSchemas"]);
const HOLDS_UNITS: ReadonlySet<unknown> = new Set(["definitions", "$defs", "components"]);
const SAME_VALUE: ReadonlySet<unknown> = new Set(["allOf", "oneOf", "anyOf", "extends", "then", "else"]);

/**
 * What in a unit bears on other units. A `rough` outline makes no nodes of text that was only skimmed. It may then have
 * too many titles and links, and its links name no child.
 */
export function outlineOf(unit: JsonNode, resolver: Resolver, detail: "rough" | "exact"): Outline {
  const titles: string[] = [];
  const links: Link[] = [];
  const files: JsonNode[] = [];
  // The definitions of a named schema are units of their own.
  const holder = isNamed(unit) ? unit : undefined;

  function link(schema: JsonNode, at: JsonNode, reference: string, isOutermost: boolean): void {
    const { target } = resolver.resolve(reference, at);
    if (!target) return;
    if (target.source !== at.source) files.push(rootOf(target));
    const child = childOf(schema);
    if (child || isOutermost || isAmongOptions(schema) || changesWhenHeld(target)) {
      links.push({ target, child: child ?? (schema === unit ? unit : undefined), isOutermost });
    }
  }

  /** False if the skim cannot tell where the references lead. */
  function takeSkim(schema: JsonNode, fields: JsonNode): boolean {
    const skim = detail === "rough" ? skimOf(fields) : undefined;
    if (!skim || skim.hasIdentifier || !skim.references.every(({ reference }) => reference.startsWith("#")))
      return false;
    for (const title of skim.titles) titles.push(title);
    for (const { reference, key, isAlone } of skim.references) {
      const { target } = resolver.resolve(reference, schema);
      const isMerelyHeld = isAlone && typeof key === "string" && !SAME_VALUE.has(key);
      if (target && (!isMerelyHeld || changesWhenHeld(target)))
        links.push({ target, child: undefined, isOutermost: false });
    }
    return true;
  }

  function visit(schema: JsonNode, isOutermost: boolean): void {
    const members = membersOf(schema);
    for (const child of members?.values() ?? itemsOf(schema) ?? []) {
      const { key } = child;
      if (key === "properties" && takeSkim(schema, child)) continue;
      const { value } = child;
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
  return { titles, links, files };
}

/** An inner type that is shared gets a file, and a field of a parent's type makes an ADT of its children. */
function changesWhenHeld(target: JsonNode): boolean {
  return !isNamed(target) || member(target, "discriminator") !== undefined;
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
