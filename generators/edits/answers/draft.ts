import * as v from "valibot";
import { type Diagnostic, error, type Place } from "../../model/diagnostics.ts";
import { didYouMean, nearest } from "../../model/suggest.ts";
import { childrenOf, describeNode, itemsOf, type JsonNode, keyPlace, membersOf } from "../../schema/text/json-node.ts";
import { ENTRIES } from "./grammar.ts";
import { expandShorthand } from "./shorthand.ts";

const DROPPED = Symbol("dropped");
type Holder = Record<string | number, unknown>;

/** The file's values, from which each mistake is reported and then taken out. */
export class Draft {
  readonly entries: unknown[];
  readonly diagnostics: Diagnostic[] = [];
  private readonly nodes = new Map<unknown, { node: JsonNode; children: Map<unknown, JsonNode> }>();
  /** What has lost a member to a mistake. That the member is missing is no second mistake. */
  private readonly damaged = new Set<unknown>();

  constructor(private readonly root: JsonNode) {
    const value = this.convert(root);
    this.entries = Array.isArray(value) ? value : [value];
  }

  placeOf(owner: unknown, key?: unknown): JsonNode {
    const found = this.nodes.get(owner);
    return found?.children.get(key) ?? found?.node ?? this.root;
  }

  /** Gives false once nothing is wrong. */
  fix(): boolean {
    const issues = v.safeParse(ENTRIES.check, this.entries).issues ?? [];
    const isUnknownKey = (issue: v.GenericIssue): boolean =>
      issue.type === "strict_object" && issue.expected === "never";
    // These go first, since a misspelt key also looks like a missing one.
    const unknownKeys = issues.filter(isUnknownKey);
    for (const issue of unknownKeys) this.fixKey(issue);
    if (unknownKeys.length === 0) for (const issue of issues) this.drop(issue);
    for (const list of [this.entries, ...this.nodes.keys()]) if (Array.isArray(list)) this.compact(list);
    return issues.length > 0;
  }

  private fixKey({ path, message }: v.GenericIssue): void {
    const holder = path?.at(-1)?.input as Holder;
    const key = String(path?.at(-1)?.key);
    const allowed = message.split(" ").filter((each) => each !== "$schema");
    const meant = nearest(
      key,
      allowed.filter((each) => !(each in holder)),
    );
    const node = this.placeOf(holder, key);
    const isStray = node.value === null && /^\s*[,}]/.test(node.source.text.slice(node.keyOffset + key.length));
    const hint = isStray
      ? "If it is part of the text before it, put that text in quotes."
      : `The keys here are ${allowed.join(", ")}.`;
    this.report(keyPlace(node), `unknown key "${key}"`, meant ? `Did you mean "${meant}"?` : hint);
    if (meant) {
      holder[meant] = holder[key];
      this.nodes.get(holder)?.children.set(meant, node);
    } else if (Object.keys(holder).length === 1) {
      this.damaged.add(holder);
    }
    delete holder[key];
  }

  private drop(issue: v.GenericIssue): void {
    const isMissing = issue.type === "strict_object";
    const step = issue.path?.at(isMissing ? -2 : -1);
    const holder = step?.input as Holder;
    const key = step?.key as string | number;
    const value = holder[key];
    if (value === DROPPED || value === undefined) return;
    const node = this.placeOf(holder, key);
    if (!this.damaged.has(value)) {
      if (isMissing) this.report(node, `${issue.expected} is missing`);
      else this.reportValue(node, key, issue.message);
    }
    this.damaged.add(holder);
    if (Array.isArray(holder)) holder[key] = DROPPED;
    else delete holder[key];
  }

  private reportValue(node: JsonNode, key: string | number, expected: string): void {
    const { value } = node;
    const members = membersOf(node);
    const isScalar = !itemsOf(node) && !members;
    const options = Array.from(expected.matchAll(/"(\w+)"/g), ([, option = ""]) => option);
    const needsQuotes = isScalar && expected.startsWith("text") && value !== null;
    const hint = needsQuotes ? "Put it in quotes." : didYouMean(String(value), isScalar ? options : []);
    const found = isScalar
      ? JSON.stringify(value)
      : `${describeNode(node)}${members ? ` with ${members.size} keys` : ""}`;
    this.report(node, `${typeof key === "string" ? `"${key}"` : "this"} must be ${expected}, not ${found}`, hint);
  }

  private report(place: Place, message: string, hint?: string): void {
    this.diagnostics.push(error(place, message, hint));
  }

  private compact(list: unknown[]): void {
    if (!list.includes(DROPPED)) return;
    const kept = list.flatMap((item, index) => (item === DROPPED ? [] : [{ item, node: this.placeOf(list, index) }]));
    list.splice(0, list.length, ...kept.map(({ item }) => item));
    this.nodes.set(list, { node: this.placeOf(list), children: new Map(kept.map(({ node }, index) => [index, node])) });
  }

  private convert(node: JsonNode): unknown {
    const expanded = expandShorthand(node, (diagnostic) => this.diagnostics.push(diagnostic));
    if (typeof expanded === "string") return expanded;
    if (expanded !== undefined) {
      // A faulty field stands as an empty one, which is then dropped with no second error.
      const field = expanded ?? {};
      if (!expanded) this.damaged.add(field);
      this.nodes.set(field, { node, children: new Map() });
      return field;
    }
    if (node.value === null || typeof node.value !== "object") return node.value;
    const children = new Map(Array.from(childrenOf(node), (child) => [child.key, child]));
    const pairs = Array.from(children, ([key, child]) => [key, this.convert(child)] as const);
    const value = itemsOf(node) ? pairs.map(([, item]) => item) : Object.fromEntries(pairs);
    this.nodes.set(value, { node, children });
    return value;
  }
}
