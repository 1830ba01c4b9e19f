import { itemsOf, type JsonNode, member, membersOf, stringOf } from "../../schema/text/json-node.ts";
import { isSuccess, payloadsIn } from "./payloads.ts";

/** The responses to one request of a HAR file. Requests that differ only in ids or in their query are one. */
export interface Request {
  /** As `GET example.com/pins/{id}`. */
  readonly label: string;
  readonly urls: string[];
  readonly payloads: JsonNode[];
}

const ID = /^(?:\d+|[\da-f-]{16,}|(?=.*\d.*\d)(?=.*[a-z])[\w-]{12,})$/i;

/** Gives nothing for a file that is not HAR, the format in which browsers and proxies export their traffic. */
export function requestsIn(root: JsonNode): Request[] | undefined {
  const entries = itemsOf(member(member(root, "log"), "entries"));
  const isHar = entries?.every((entry) => member(entry, "request") && member(entry, "response"));
  if (!entries || !isHar || (entries.length === 0 && !member(member(root, "log"), "creator"))) return undefined;
  const requests = new Map<string, Request>();
  for (const entry of entries) {
    const url = stringOf(member(member(entry, "request"), "url")) ?? "";
    const label = labelOf(member(entry, "request"), url);
    const payloads = bodyOf(member(entry, "response"), `<${label}>`);
    if (payloads.length === 0) continue;
    const request = requests.get(label) ?? { label, urls: [], payloads: [] };
    requests.set(label, request);
    request.urls.push(url);
    request.payloads.push(...payloads);
  }
  return [...requests.values()];
}

function labelOf(request: JsonNode | undefined, url: string): string {
  const [host = "", ...steps] = url.replace(/^\w+:\/\/(?:[^/@]*@)?|[?#].*/g, "").split("/");
  const address = [host, ...steps.map((step) => (ID.test(step) ? "{id}" : step))].join("/");
  // Every GraphQL request has the same address.
  const sent = `${url} ${stringOf(member(member(request, "postData"), "text"))}`;
  const [, operation] = /operationName(?:=|"\s*:\s*")(\w+)/.exec(sent) ?? [];
  return [stringOf(member(request, "method")), address, operation].filter(Boolean).join(" ");
}

/** Only JSON that holds objects: a capture also has pages, scripts and images. */
function bodyOf(response: JsonNode | undefined, path: string): JsonNode[] {
  const content = member(response, "content");
  const stored = stringOf(member(content, "text")) ?? "";
  const isEncoded = stringOf(member(content, "encoding")) === "base64";
  const text = (isEncoded ? Buffer.from(stored, "base64").toString() : stored).trimStart();
  const status = member(response, "status")?.value;
  // 304 is a body from the browser's cache.
  if (!(isSuccess(status) || status === 304) || !/^(?:\)\]\}',?\s*)?[[{]/.test(text)) return [];
  const read = payloadsIn({ path, text });
  return read.ok ? read.value.filter((value) => (itemsOf(value) ?? [value]).some(membersOf)) : [];
}

/** The requests that some text picks out: by their whole label or URL, else by the end of one, else by a part. */
export function requestsMatching(requests: readonly Request[], wanted: string): Request[] {
  const tests = [
    (text: string): boolean => text === wanted,
    (text: string): boolean => text.endsWith(wanted),
    (text: string): boolean => text.toLowerCase().includes(wanted.toLowerCase()),
  ];
  const found = tests.map((test) => requests.filter(({ label, urls }) => [label, ...urls].some(test)));
  return found.find(({ length }) => length > 0) ?? [];
}
