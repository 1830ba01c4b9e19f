import { posix } from "node:path";
import { percentDecode } from "../../model/words.ts";
import { childrenOf, type JsonNode, member, rootOf, stringOf } from "../text/json-node.ts";

/** Stands in for the project's folder, so that relative identifiers resolve as URLs do. */
const LOCAL_BASE = "local://project/";
/** These hold values, so nothing inside them is a schema. */
export const DATA_KEYWORDS: ReadonlySet<string | number> = new Set(["default", "const", "enum", "examples", "example"]);

/** Draft 4 spells it `id`. */
function identifierOf(node: JsonNode): string | undefined {
  return stringOf(member(node, "$id")) ?? stringOf(member(node, "id"));
}

/** The schema that `#` means at a node: the nearest one with an address of its own, else the file's root. */
export function resourceOf(node: JsonNode): JsonNode {
  let resource = node;
  for (; resource.parent; resource = resource.parent) {
    const { value } = resource;
    if (value instanceof Map && (value.has("$id") || value.has("id")) && hasAddress(resource)) break;
  }
  return resource;
}

function hasAddress(node: JsonNode): boolean {
  const identifier = identifierOf(node);
  return identifier !== undefined && /^[^#]/.test(identifier);
}

/** `address` as an absolute URL, taken from where the node stands. */
export function absoluteAddress(address: string, node: JsonNode): string | undefined {
  const resource = resourceOf(node);
  const base = ownAddress(resource) ?? LOCAL_BASE;
  return resolveUrl(address, base);
}

/** Where a reference below a nested `$id` leads, as a path from its file's folder. Nothing if it leaves the host. */
export function pathByNestedId(address: string, at: JsonNode): string | undefined {
  const [from, to] = [absoluteAddress(".", rootOf(at)), absoluteAddress(address, at)];
  if (from === undefined || to === undefined || new URL(from).host !== new URL(to).host) return undefined;
  return percentDecode(posix.relative(new URL(from).pathname, new URL(to).pathname));
}

function ownAddress(resource: JsonNode): string | undefined {
  const identifier = identifierOf(resource) ?? "";
  return resource.parent ? absoluteAddress(identifier, resource.parent) : resolveUrl(identifier, LOCAL_BASE);
}

function resolveUrl(address: string, base: string): string | undefined {
  return URL.canParse(address, base) ? new URL(address, base).href.replace(/#.*/, "") : undefined;
}

/** Whether the root's id puts a file of this name in another folder than the URL does, as another version's would. */
export function hasOtherUrl(root: JsonNode, url: string): boolean {
  const own = identifierOf(root) ?? "";
  if (!/^https?:/.test(own) || !URL.canParse(own) || !URL.canParse(url)) return false;
  const [a = "", b = ""] = [own, url].map((each) => new URL(each).pathname.replace(/\.[a-z]+$/, ""));
  const isSameFile = a.slice(a.lastIndexOf("/")) === b.slice(b.lastIndexOf("/"));
  return isSameFile && (new URL(own).host === new URL(url).host ? a !== b : !a.endsWith(b) && !b.endsWith(a));
}

/** Whether a reference inside a file has that file's own id, but for the scheme or the extension. */
export function pointsIntoOwnFile(at: JsonNode, url: string): boolean {
  const bare = (address = ""): string => address.replace(/^https?:|(?:\.json|\.ya?ml)?#?$/g, "");
  return at.parent?.parent !== undefined && bare(identifierOf(rootOf(at))) === bare(url);
}

/** Each object in a file that may be a schema; example values are passed over. */
function* schemasIn(root: JsonNode): Generator<JsonNode> {
  const pending = [root];
  for (const node of pending) {
    yield node;
    for (const child of childrenOf(node)) {
      const isData = DATA_KEYWORDS.has(child.key) && node.key !== "properties";
      if (typeof child.value === "object" && !isData) pending.push(child);
    }
  }
}

export function indexByAddress(roots: readonly JsonNode[]): Map<string, JsonNode> {
  const index = new Map<string, JsonNode>();
  for (const root of roots) {
    for (const node of schemasIn(root)) {
      const address = hasAddress(node) ? ownAddress(node) : undefined;
      if (address !== undefined && !index.has(address)) index.set(address, node);
    }
  }
  return index;
}

const anchorsByResource = new WeakMap<JsonNode, Map<string, JsonNode>>();

/** Every broken reference asks, so a resource is searched only once. */
export function findAnchor(resource: JsonNode, name: string): JsonNode | undefined {
  const anchors = anchorsByResource.get(resource) ?? anchorsIn(resource);
  anchorsByResource.set(resource, anchors);
  return anchors.get(name);
}

function anchorsIn(resource: JsonNode): Map<string, JsonNode> {
  const anchors = new Map<string, JsonNode>();
  for (const node of schemasIn(resource)) {
    const anchor = stringOf(member(node, "$anchor")) ?? stringOf(member(node, "$dynamicAnchor"));
    for (const name of [anchor, identifierOf(node)?.match(/#(.*)/s)?.[1]]) {
      if (name !== undefined && !anchors.has(name)) anchors.set(name, node);
    }
  }
  return anchors;
}
