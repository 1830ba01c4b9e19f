import type { Declaration, Model, Union } from "../../model/graph.ts";
import type { Body } from "../api/operations.ts";
import { stemOf } from "../files/documents.ts";
import { itemsOf, type JsonNode, member } from "../text/json-node.ts";
import { titleOf } from "../types/keywords.ts";
import type { Origin } from "../types/reading.ts";

/** Where a declaration stands, in words that do not change when other schemas do. */
export interface Position {
  /** The nearest declaration around it. */
  readonly holder: Model | Union | undefined;
  /** The keys that lead to it from the holder, or from its file or definition, whose name then comes first. */
  readonly keys: readonly string[];
  /** What it is to the collection around it. */
  readonly role: "item" | "value" | undefined;
  /** Its index in the `oneOf` or `anyOf` around it. */
  readonly option: number | undefined;
}

const ROLES: ReadonlyMap<string | number, Position["role"]> = new Map([
  ["items", "item"],
  ["prefixItems", "item"],
  ["additionalItems", "item"],
  ["additionalProperties", "value"],
  ["patternProperties", "value"],
  ["unevaluatedProperties", "value"],
]);
const DEFINITIONS: ReadonlySet<string | number> = new Set(["definitions", "$defs", "schemas"]);
const UNSPOKEN: ReadonlySet<string | number> = new Set(["allOf", "oneOf", "anyOf", "then", "else", "components"]);

function positionAt(holder: Position["holder"], keys: readonly string[]): Position {
  return { holder, keys, role: undefined, option: undefined };
}

export class Positions {
  private readonly declaredAt = new Map<JsonNode, Declaration[]>();
  private readonly bodies: ReadonlyMap<JsonNode, Body>;

  constructor(origins: Iterable<readonly [Declaration, Origin]>, bodies: ReadonlyMap<JsonNode, Body>) {
    this.bodies = bodies;
    for (const [declaration, { node, holder }] of origins) {
      if (!holder) this.declaredAt.set(node, [...(this.declaredAt.get(node) ?? []), declaration]);
    }
  }

  of(declaration: Declaration, { node, holder }: Origin): Position {
    if (holder) return positionAt(holder.model, [holder.key]);
    // A list of types or a mixed enum declares an ADT and its variants at one place.
    const union = this.find(node, "union");
    return union && union !== declaration ? positionAt(union, []) : this.ofNode(node);
  }

  private ofNode(node: JsonNode): Position {
    const path: JsonNode[] = [];
    let top = node;
    for (; top.parent && !this.bodies.has(top); top = top.parent) path.unshift(top);
    const start = this.bodies.get(top)?.name ?? ((top !== node && titleOf(top)) || stemOf(top.source.path));
    let position = positionAt(undefined, [start]);
    for (let step = path.shift(); step; step = path.shift()) {
      const takesName = step.key === "properties" || step.key === "patternProperties" || DEFINITIONS.has(step.key);
      position = this.advance(position, step, takesName ? path.shift() : undefined);
    }
    return position;
  }

  private advance(from: Position, keyword: JsonNode, named: JsonNode | undefined): Position {
    if (named && DEFINITIONS.has(keyword.key)) return positionAt(undefined, [withoutHost(String(named.key))]);
    const [first, second] =
      named || ROLES.get(keyword.key) === "value" ? (["model", "union"] as const) : (["union", "model"] as const);
    const holder = this.find(keyword.parent, first) ?? this.find(keyword.parent, second);
    const position = holder ? positionAt(holder, []) : from;
    const role = ROLES.get(keyword.key);
    if (role) return { ...position, role };
    if (typeof keyword.key === "number") {
      return keyword.parent?.key === "allOf" || isOnlyOption(keyword) ? position : { ...position, option: keyword.key };
    }
    if (UNSPOKEN.has(keyword.key)) return position;
    return positionAt(position.holder, [...position.keys, String((named ?? keyword).key)]);
  }

  private find(node: JsonNode | undefined, kind: "model" | "union"): Model | Union | undefined {
    return node && this.declaredAt.get(node)?.find((each): each is Model | Union => each.kind === kind);
  }
}

export function bodyAround(node: JsonNode | undefined, bodies: ReadonlyMap<JsonNode, Body>): Body | undefined {
  return node && bodies.size > 0 ? (bodies.get(node) ?? bodyAround(node.parent, bodies)) : undefined;
}

/** A choice between one schema and null only makes that schema nullable, which must not rename it. */
function isOnlyOption({ parent }: JsonNode): boolean {
  const isChoice = parent?.key === "oneOf" || parent?.key === "anyOf";
  return isChoice && itemsOf(parent)?.filter((option) => member(option, "type")?.value !== "null").length === 1;
}

/** Bundlers key each definition by its URL, of which only the path makes a name. */
export function withoutHost(key: string): string {
  return !key.startsWith("http") ? key : key.replace(/^https?:\/\/[^/]+\/(.+?)(?:\.json|\.ya?ml)?#?$/, "$1");
}
