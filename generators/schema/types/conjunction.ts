import { type Diagnostic, error, warning } from "../../model/diagnostics.ts";
import { choiceListsIn, extendedIn } from "../spelling/composition.ts";
import { describeNode, itemsOf, type JsonNode, member, membersOf, stringOf } from "../text/json-node.ts";
import { MAX_COMPOSITION_DEPTH } from "../text/limits.ts";
import { checkKeywords, Role, referenceIn, rolesOf } from "./keywords.ts";

/** Schemas that all apply to one value, with `$ref`, `allOf` and `extends` spelled out. */
export interface Conjunction {
  readonly parts: readonly JsonNode[];
  /** Each schema that applies, once, after those that it builds on. */
  readonly leaves: readonly JsonNode[];
  /** The `oneOf` and `anyOf` lists of which no member is among the leaves. */
  readonly choices: readonly JsonNode[];
}

type Follow = (reference: string, at: JsonNode) => JsonNode | undefined;

export class Conjunctions {
  private readonly follow: Follow;
  private readonly report: (diagnostic: Diagnostic) => void;
  private readonly bySchema = new Map<JsonNode, Conjunction>();
  private readonly ends = new Map<JsonNode, JsonNode>();
  private readonly ids = new Map<JsonNode, number>();
  private readonly inventedChoices = new Map<string, JsonNode>();
  /** Some chain of parents was too long to follow, which has been reported. */
  refusedDepth = false;

  constructor(follow: Follow, report: (diagnostic: Diagnostic) => void) {
    this.follow = follow;
    this.report = report;
  }

  of(parts: readonly JsonNode[]): Conjunction {
    const only = parts.length === 1 ? parts[0] : undefined;
    const known = only && this.bySchema.get(only);
    if (known) return known;
    const leaves: JsonNode[] = [];
    const choices: JsonNode[] = [];
    for (const part of parts) this.collect(part, [], leaves, choices);
    const isOpen = (list: JsonNode): boolean => !itemsOf(list)?.some((option) => leaves.includes(this.endOf(option)));
    // The caller may go on to add to its list, and this is remembered.
    const conjunction = { parts: [...parts], leaves, choices: choices.filter(isOpen) };
    if (only) this.bySchema.set(only, conjunction);
    return conjunction;
  }

  /** As `of(parts).leaves`, and quicker where there is nothing to spell out. */
  leavesOf(parts: readonly JsonNode[]): readonly JsonNode[] {
    const only = parts.length === 1 ? parts[0] : undefined;
    if (!only) return this.of(parts).leaves;
    const end = this.endOf(only);
    if (rolesOf(end) & (Role.reference | Role.composition)) return this.of(parts).leaves;
    return end === only ? parts : [end, only];
  }

  /** The schemas that one builds on directly, its `extends` first. */
  basesOf(schema: JsonNode): JsonNode[] {
    const target = this.targetOf(schema);
    return [
      ...extendedIn(schema),
      ...(target ? [this.endOf(target)] : []),
      ...(itemsOf(member(schema, "allOf")) ?? []),
    ];
  }

  /** Where a chain of bare references ends. A loop, since such chains can be very long. */
  endOf(schema: JsonNode): JsonNode {
    if (!referenceIn(schema)) return schema;
    const known = this.ends.get(schema);
    if (known) return known;
    const next = rolesOf(schema) === Role.reference ? this.targetOf(schema) : undefined;
    if (next && !referenceIn(next)) {
      this.ends.set(schema, next);
      return next;
    }
    const chain = new Set<JsonNode>();
    let current = schema;
    while (!this.ends.has(current) && rolesOf(current) === Role.reference) {
      const target = this.targetOf(current);
      if (!target) break;
      chain.add(current);
      if (chain.has(target)) {
        this.report(error(referenceIn(current), "this reference leads back to itself, and never to a type"));
        break;
      }
      current = target;
    }
    const end = this.ends.get(current) ?? current;
    for (const link of chain) this.ends.set(link, end);
    return end;
  }

  /** A schema for "any one of these", standing where the first does. */
  anyOf([first, ...rest]: readonly [JsonNode, ...JsonNode[]]): JsonNode {
    if (rest.length === 0) return first;
    const key = this.keyOf([first, ...rest]);
    const invented = this.inventedChoices.get(key) ?? {
      ...first,
      value: new Map([["anyOf", { ...first, key: "anyOf", value: [first, ...rest] }]]),
    };
    this.inventedChoices.set(key, invented);
    return invented;
  }

  isInvented(schema: JsonNode): boolean {
    const list = member(schema, "anyOf");
    return list !== undefined && list.parent !== schema;
  }

  keyOf(nodes: readonly JsonNode[]): string {
    for (const node of nodes) if (!this.ids.has(node)) this.ids.set(node, this.ids.size);
    return nodes.map((node) => this.ids.get(node)).join();
  }

  private targetOf(schema: JsonNode): JsonNode | undefined {
    const reference = referenceIn(schema);
    if (!reference) return undefined;
    const text = stringOf(reference);
    if (text === undefined)
      this.report(error(reference, `a reference must be a string, not ${describeNode(reference)}`));
    return text === undefined ? undefined : this.follow(text, reference);
  }

  private collect(schema: JsonNode, trail: JsonNode[], leaves: JsonNode[], choices: JsonNode[]): void {
    if (leaves.includes(schema)) return;
    if (!membersOf(schema) && typeof schema.value !== "boolean") this.report(notASchema(schema));
    checkKeywords(schema, this.report);
    const roles = rolesOf(schema);
    if (roles & (Role.reference | Role.composition) && this.hasRoom(schema, trail)) {
      trail.push(schema);
      for (const base of this.basesOf(schema)) {
        if (!trail.includes(base)) this.collect(base, trail, leaves, choices);
        else if (rolesOf(base) !== Role.reference) this.report(cycleOfParents(trail, base));
      }
      trail.pop();
    }
    leaves.push(schema);
    if (roles & Role.choice) choices.push(...choiceListsIn(schema));
  }

  /** Each level of parents puts two schemas on the trail: the child, and its reference. */
  private hasRoom(schema: JsonNode, trail: readonly JsonNode[]): boolean {
    if (trail.length < MAX_COMPOSITION_DEPTH * 2 && !(this.refusedDepth && trail.length > 8)) return true;
    if (!this.refusedDepth) this.report(error(schema, `parents go more than ${MAX_COMPOSITION_DEPTH} levels deep`));
    this.refusedDepth = true;
    return false;
  }
}

function notASchema(node: JsonNode): Diagnostic {
  const text = stringOf(node);
  const hint = text && `Did you mean { "${text.includes(".") ? "$ref" : "type"}": ${JSON.stringify(text)} }?`;
  return warning(node, `expected a schema, not ${describeNode(node)}, so this holds any JSON value`, hint || undefined);
}

function cycleOfParents(trail: readonly JsonNode[], start: JsonNode): Diagnostic {
  const names = [...trail.slice(trail.indexOf(start)).filter((step) => rolesOf(step) !== Role.reference), start].map(
    (step) => stringOf(member(step, "title")) ?? (step.parent ? String(step.key) : step.source.path),
  );
  const last = trail.at(-1) ?? start;
  // Whatever else the list says still describes the value.
  if (last.parent === member(start, "allOf") && (itemsOf(last.parent)?.length ?? 0) > 1) {
    return warning(referenceIn(last) ?? last, `${names[0]} lists itself in "allOf", which adds nothing`, "Remove it.");
  }
  return error(referenceIn(last) ?? last, `the parents form a cycle: ${names.join(" -> ")}`, "Remove one of them.");
}
