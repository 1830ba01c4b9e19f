import { isDeepStrictEqual } from "node:util";
import { itemsOf, type JsonNode, member, membersOf, stringOf, toJson } from "../text/json-node.ts";

/** One schema of a request or a response. Only the second and later have a word that tells them from the first. */
export interface Payload {
  readonly node: JsonNode;
  readonly word: string;
}

const JSON_TYPE = /^(?:\*\/\*|application\/\*|[\w*]+\/(?:[^;]*\+)?json)\s*(?:;|$)/i;
const FORM_TYPE = /^(?:application\/x-www-form-urlencoded|multipart\/form-data)\s*(?:;|$)/i;

/** The different schemas that a request or a response has for JSON, and then for forms. */
export function payloadsIn(part: JsonNode, takesForms: boolean, produced?: readonly JsonNode[]): Payload[] {
  const schema = member(part, "schema");
  if (schema) {
    const isJson = !produced?.length || produced.some((type) => JSON_TYPE.test(stringOf(type) ?? ""));
    return isJson ? [{ node: schema, word: "" }] : [];
  }
  const content = member(part, "content");
  const only = membersOf(content)?.size === 1 ? member(member(content, "application/json"), "schema") : undefined;
  if (only) return [{ node: only, word: "" }];
  const media = [...(membersOf(content) ?? [])];
  const ranked = [/^application\/json\b(?!-)/i, JSON_TYPE, ...(takesForms ? [FORM_TYPE] : [])];
  const payloads: Payload[] = [];
  for (const [type, medium] of ranked.flatMap((pattern) => media.filter(([each]) => pattern.test(each)))) {
    const node = member(medium, "schema");
    const isRepeat = (other: Payload): boolean =>
      other.node === node || isDeepStrictEqual(toJson(other.node), node && toJson(node));
    if (node && !payloads.some(isRepeat)) payloads.push({ node, word: payloads.length === 0 ? "" : wordFor(type) });
  }
  return payloads;
}

function wordFor(type: string): string {
  if (FORM_TYPE.test(type)) return /^multipart/i.test(type) ? "Multipart" : "Form";
  return type.replace(/^[^/]*\/(?:vnd\.)?|\+json\b/gi, "").replace("*", "Any");
}

/** Whether a body declares a type of its own, as opposed to only referring to named ones. */
export function declaresType(schema: JsonNode | undefined): boolean {
  if (!membersOf(schema)) return false;
  const inner = [member(schema, "items"), member(schema, "additionalProperties")];
  const lists = ["allOf", "oneOf", "anyOf"].map((keyword) => itemsOf(member(schema, keyword)) ?? []);
  return (
    (member(schema, "properties") ?? member(schema, "enum")) !== undefined ||
    lists.some((list) => list.length > 1) ||
    [...inner, ...lists.flat()].some(declaresType)
  );
}

/** Whether a schema stands where a request's or a response's does, or is the item of such a list. */
export function isBody({ key, parent }: JsonNode): boolean {
  if (!parent || parent.key === "properties") return false;
  return key === "schema" || (key === "items" && isBody(parent));
}
