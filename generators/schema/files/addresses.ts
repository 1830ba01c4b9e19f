import { percentDecode } from "../../model/words.ts";

const SCHEME_AND_HOST = /^(?:[a-z][a-z0-9+.-]+:)?\/\/([^/?]*)/i;

/** The path of an address, which may be a URL or be written for Windows. */
export function pathIn(address: string): string {
  return percentDecode(address.replace(SCHEME_AND_HOST, "")).replaceAll("\\", "/");
}

/** The path, and then the path less its first folder, and so on down to its last segment. */
export function tailsOf(address: string): string[] {
  const segments = pathIn(address).split("/");
  const named = segments.filter((segment) => segment !== "" && segment !== "." && segment !== "..");
  return named.map((_, index) => named.slice(index).join("/"));
}

/** Where in the schemas folder a copy of a URL is sure to be found: under the name of its host. */
export function savedPathOf(url: string): string | undefined {
  const host = url.startsWith("local:") ? undefined : SCHEME_AND_HOST.exec(url)?.[1]?.replace(/^.*@|:\d*$/g, "");
  return host && /^\w[\w.-]*$/.test(host) ? `${host}/${tailsOf(url.replace(/\?.*/, ""))[0] ?? "index"}` : undefined;
}
