import fs from "node:fs";
import path from "node:path";
import { andThen, collect, error, failure, type Outcome, outcome } from "../../model/diagnostics.ts";
import { type Project, readTypedFile } from "../../project/project.ts";
import type { JsonNode } from "../../schema/text/json-node.ts";
import { below, objectsIn } from "./envelopes.ts";
import { type Request, requestsIn, requestsMatching } from "./har.ts";
import { payloadsIn } from "./payloads.ts";

/** What one `--from` file holds. */
export interface Capture {
  readonly path: string;
  /** What followed `#`, if anything did. */
  readonly pointer: string | undefined;
  /** Several only in a HAR file. */
  readonly requests: readonly Request[];
}

const MOST_LISTED = 20;

/** Each name is a file, or `-` for standard input, and may end in `#/pointer`. `request` narrows HAR files. */
export function readCaptures(project: Project, names: readonly string[], request?: string): Outcome<Capture[]> {
  return andThen(collect(names.map((name) => readCapture(project, name, request))), (captures) => {
    const hasHar = captures.some(({ requests }) => requests.some(({ urls }) => urls.length > 0));
    return request === undefined || hasHar ? outcome(captures) : failure(error(names[0], "--request needs a HAR file"));
  });
}

function readCapture(project: Project, name: string, request: string | undefined): Outcome<Capture> {
  const isWholeName = !name.includes("#") || fs.existsSync(path.resolve(project.cwd, name));
  const cut = isWholeName ? name.length : name.lastIndexOf("#");
  const pointer = isWholeName ? undefined : name.slice(cut + 1);
  return andThen(readTypedFile(project, name.slice(0, cut)), (source) =>
    andThen(payloadsIn(source), (payloads) => {
      const har = payloads.length === 1 && payloads[0] ? requestsIn(payloads[0]) : undefined;
      const requests = har ? narrowed(source.path, har, request) : outcome([{ label: "", urls: [], payloads }]);
      return andThen(requests, (value) => outcome({ path: source.path, pointer, requests: value }));
    }),
  );
}

function narrowed(file: string, requests: Request[], wanted: string | undefined): Outcome<Request[]> {
  if (requests.length === 0) {
    const hint = "Export the HAR file with its content, after a request that succeeds.";
    return failure(error(file, "no response in this capture has a JSON object as its body", hint));
  }
  const found = wanted === undefined ? requests : requestsMatching(requests, wanted);
  return found.length > 0 ? outcome(found) : failure(error(file, `no request matches "${wanted}"`, listed(requests)));
}

function listed(requests: readonly Request[]): string {
  const labels = requests.slice(0, MOST_LISTED).map(({ label }) => `\n    ${label}`);
  const rest = requests.length - labels.length;
  return `Pick one with --request, which takes any part of these:${labels.join("")}${rest > 0 ? `\n    and ${rest} more` : ""}`;
}

/** The objects of a capture that has one request left. */
export function samplesOf({ path: file, pointer = "", requests }: Capture): Outcome<JsonNode[]> {
  const [only, other] = requests;
  if (!only || other) return failure(error(file, `this capture has ${requests.length} requests`, listed(requests)));
  return andThen(below(only.payloads, pointer), objectsIn);
}
