import { error } from "../../model/diagnostics.ts";
import { didYouMean } from "../../model/suggest.ts";
import { percentDecode } from "../../model/words.ts";
import { itemsOf, type JsonNode, member, membersOf } from "../text/json-node.ts";
import type { Documents } from "./documents.ts";
import { findAnchor, resourceOf } from "./identifiers.ts";
import { Locator, type Resolution } from "./locator.ts";

/** Follows `$ref`s among local files. Nothing is ever fetched. */
export class Resolver {
  /** The reference that was last asked about. */
  latest: JsonNode | undefined;
  private readonly locator: Locator;
  /** What each `#` reference has led to from within a resource. A large document repeats them by the thousand. */
  private readonly known = new Map<JsonNode, Map<string, Resolution>>();

  constructor(documents: Documents) {
    this.locator = new Locator(documents);
  }

  /** `at` is the node that holds the reference's text. */
  resolve(reference: string, at: JsonNode): Resolution {
    this.latest = at;
    if (!reference.startsWith("#")) return this.resolveAnew(reference, at);
    const resource = resourceOf(at);
    const known = this.known.get(resource) ?? new Map<string, Resolution>();
    const remembered = known.get(reference);
    if (remembered) return remembered;
    const resolution = this.resolveAnew(reference, at);
    if (!resolution.problem) this.known.set(resource, known.set(reference, resolution));
    return resolution;
  }

  private resolveAnew(reference: string, at: JsonNode): Resolution {
    const hash = reference.indexOf("#");
    const address = hash < 0 ? reference : reference.slice(0, hash);
    const fragment = hash < 0 ? "" : percentDecode(reference.slice(hash + 1));
    if (address === "") return this.withinOwnFile(fragment, at);
    const found = this.locator.locate(address, at);
    if (!found.target || fragment === "") return found;
    const inner = follow(found.target, fragment, at);
    return !inner.target && found.ifWrong ? { problem: found.ifWrong() } : { ...found, ...inner };
  }

  private withinOwnFile(fragment: string, at: JsonNode): Resolution {
    let resource = resourceOf(at);
    let result = follow(resource, fragment, at);
    // Many schemas give inner objects an id and still point from the file's root.
    while (!result.target && resource.parent) {
      resource = resourceOf(resource.parent);
      result = follow(resource, fragment, at);
    }
    return result;
  }
}

function follow(resource: JsonNode, fragment: string, at: JsonNode): Resolution {
  if (fragment === "" || fragment === "/") return { target: resource };
  let node = resource;
  const isPointer = fragment.includes("/");
  for (const step of fragment.slice(fragment.startsWith("/") ? 1 : 0).split("/")) {
    const key = step.includes("~") ? step.replaceAll("~1", "/").replaceAll("~0", "~") : step;
    const next = isPointer ? (member(node, key) ?? itemsOf(node)?.[Number(key)]) : undefined;
    if (!next) {
      const target = findAnchor(resource, fragment);
      if (target) return { target };
      const hint = didYouMean(key, membersOf(node)?.keys() ?? []);
      return { target: undefined, problem: error(at, `${resource.source.path} has nothing at "#${fragment}"`, hint) };
    }
    node = next;
  }
  return { target: node };
}
