import type { Diagnostic } from "../../model/diagnostics.ts";
import { pascalCase } from "../../model/words.ts";
import { stemOf } from "../files/documents.ts";
import type { Resolver } from "../files/resolver.ts";
import { itemsOf, type JsonNode, member, membersOf, stringOf } from "../text/json-node.ts";
import { formSchema } from "./form-schema.ts";
import { type Payload, payloadsIn } from "./payloads.ts";

/** The schema of a request or a response. */
export interface Body {
  readonly node: JsonNode;
  /** What its model is called. */
  readonly name: string;
  readonly role: "Request" | "Response";
}

export interface Operation {
  readonly id: string | undefined;
  /** `GET /songs/{id}`. */
  readonly route: string;
  readonly node: JsonNode;
  readonly bodies: readonly Body[];
  /** The references to its parts that lead nowhere. */
  readonly problems: readonly Diagnostic[];
}

const METHODS: ReadonlySet<string> = new Set("get put post delete options head patch trace query".split(" "));

export function isApi(root: JsonNode | undefined): boolean {
  return (member(root, "openapi") ?? member(root, "swagger")) !== undefined;
}

/** The operations and webhooks of an OpenAPI 2, 3.0 or 3.1 document. */
export function operationsOf(root: JsonNode, resolver: Resolver): Operation[] {
  if (!isApi(root)) return [];
  const operations: Operation[] = [];
  for (const written of [...entriesOf(member(root, "paths")), ...entriesOf(member(root, "webhooks"))]) {
    const item = endOf(written, resolver, []);
    for (const node of item === written ? entriesOf(item) : [...entriesOf(item), ...entriesOf(written)]) {
      const method = String(node.key);
      if (!METHODS.has(method) || !membersOf(node)) continue;
      const problems: Diagnostic[] = [];
      const id = stringOf(member(node, "operationId")) || undefined;
      const route = `${method.toUpperCase()} ${written.key}`;
      const follow = (part: JsonNode | undefined): JsonNode | undefined => endOf(part, resolver, problems);
      const parts = { root, item, node, follow, name: pascalCase(id ?? `${method} ${written.key}`) };
      operations.push({ id, route, node, bodies: requestsOf(parts).concat(responsesOf(parts)), problems });
    }
  }
  return operations;
}

/** An object's members, without a vendor's extensions. */
function entriesOf(holder: JsonNode | undefined): JsonNode[] {
  const entries: JsonNode[] = [];
  membersOf(holder)?.forEach((entry, key) => {
    if (!key.startsWith("x-")) entries.push(entry);
  });
  return entries;
}

interface Parts {
  readonly root: JsonNode;
  readonly item: JsonNode | undefined;
  readonly node: JsonNode;
  /** In PascalCase. */
  readonly name: string;
  follow(part: JsonNode | undefined): JsonNode | undefined;
}

function requestsOf({ item, node, name, follow }: Parts): Body[] {
  const request = follow(member(node, "requestBody"));
  if (request) return bodiesOf(request, payloadsIn(request, true), name, "Request");
  // Swagger 2 has parameters instead, and the operation's replace those of its path.
  const listed = [item, node].flatMap((each) => itemsOf(member(each, "parameters")) ?? []);
  const parameters = listed.flatMap((each) => follow(each) ?? []);
  const where = (place: string): JsonNode[] => parameters.filter((each) => member(each, "in")?.value === place);
  const body = where("body").at(-1);
  if (body) return bodiesOf(body, payloadsIn(body, true), name, "Request");
  const fields = where("formData");
  return fields.length > 0 ? [{ node: formSchema(node, fields), name: `${name}Request`, role: "Request" }] : [];
}

/** The first success is the operation's `Response`. The others have their status in their names. */
function responsesOf({ root, node, name, follow }: Parts): Body[] {
  const responses = entriesOf(member(node, "responses"));
  const produced = itemsOf(member(node, "produces") ?? member(root, "produces"));
  const found = responses.map((written) => {
    const response = follow(written) ?? written;
    return { status: String(written.key), response, payloads: payloadsIn(response, false, produced) };
  });
  let main = found.some(({ status }) => status.startsWith("2")) ? undefined : "default";
  for (const { status, payloads } of found) {
    if (status.startsWith("2") && payloads.length > 0 && (main === undefined || status < main)) main = status;
  }
  const bodies: Body[] = [];
  for (const { status, response, payloads } of found) {
    bodies.push(...bodiesOf(response, payloads, status === main ? name : name + pascalCase(status), "Response"));
  }
  return bodies;
}

function bodiesOf(part: JsonNode, payloads: readonly Payload[], operation: string, role: Body["role"]): Body[] {
  const key = componentKey(part);
  return payloads.map(({ node, word }) => {
    const name = key === undefined ? operation + pascalCase(word) + role : pascalCase(key) + pascalCase(word);
    return { node, name, role };
  });
}

/** The key under which a request, response or parameter is shared, or the name of its own file. */
function componentKey({ parent, key, source }: JsonNode): string | undefined {
  if (!parent) return stemOf(source.path);
  const isInline = typeof key === "number" || key === "requestBody" || METHODS.has(String(parent.parent?.key));
  return isInline || /^(?:[1-5][\dX]{2}|default)$/.test(key) ? undefined : key;
}

function endOf(start: JsonNode | undefined, resolver: Resolver, problems: Diagnostic[]): JsonNode | undefined {
  if (!member(start, "$ref")) return start;
  const seen = new Set<JsonNode>();
  let node = start;
  for (let at = member(node, "$ref"); at && !seen.has(at); at = member(node, "$ref")) {
    seen.add(at);
    const { target, problem, document } = resolver.resolve(stringOf(at) ?? "", at);
    problems.push(...(problem ? [problem] : []), ...(document && !document.root ? document.diagnostics : []));
    node = target;
  }
  return node;
}
