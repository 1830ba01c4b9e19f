import { posix } from "node:path";
import { type Diagnostic, error, warning } from "../../model/diagnostics.ts";
import { didYouMean } from "../../model/suggest.ts";
import type { JsonNode } from "../text/json-node.ts";
import { pathIn, savedPathOf, tailsOf } from "./addresses.ts";
import type { Document, Documents } from "./documents.ts";
import {
  absoluteAddress,
  hasOtherUrl,
  indexByAddress,
  pathByNestedId,
  pointsIntoOwnFile,
  resourceOf,
} from "./identifiers.ts";
import { isPlankFile } from "./recognise.ts";

/** With no target and no problem, the file is there but does not parse, which it reports itself. */
export interface Resolution {
  readonly target?: JsonNode;
  readonly document?: Document;
  readonly problem?: Diagnostic;
  /** For a file that only has a name like the URL's: what to say if it proves to be another schema. */
  readonly ifWrong?: () => Diagnostic;
}

const HAS_SCHEME = /^(?:[a-z][a-z0-9+.-]+:|\/\/)/i;
const META_SCHEMA = /^https?:\/\/json-schema\.org\/(?:draft|schema)/;
const EXTENSIONS = ["", ".json", ".schema.json", ".yaml", ".yml"];

/** Finds the local file, or the schema with an `$id`, that the part of a reference before `#` means. */
export class Locator {
  private readonly documents: Documents;
  private readonly root: string;
  private byAddress: Map<string, JsonNode> | undefined;

  constructor(documents: Documents) {
    this.documents = documents;
    this.root = documents.lookup.schemasFolder ?? ".";
  }

  locate(address: string, at: JsonNode): Resolution {
    const folder = posix.dirname(at.source.path);
    const isUrl = HAS_SCHEME.test(address);
    const nearby = isUrl ? undefined : (this.belowNestedId(address, at) ?? this.beside(folder, address));
    const found = nearby ?? this.identified(address, at);
    if (found) return found;
    if (isUrl) return this.mirrored(address, at) ?? { problem: this.missingUrl(address, at) };
    const absolute = absoluteAddress(address, at) ?? "";
    const url = /^https?:/.test(absolute) && !isPlankFile(at) ? absolute : undefined;
    const tails = tailsOf(address);
    const placed = this.fileIn(this.root, tails[0]) ?? (url && this.savedCopy(url));
    if (placed) return placed;
    // In Plank's dialect only the last segment counts. In any other that is a guess.
    const byName = this.fileIn(folder, tails.at(-1));
    if (byName && isPlankFile(at)) return byName;
    if (byName && !(url && byName.target?.source === at.source)) return guessed(byName, address, at);
    const others = this.documents.given.map(({ path }) => posix.relative(folder, path));
    const slip = didYouMean(address, others);
    if (!url) return { problem: error(at, `cannot find the schema "${address}"`, slip) };
    return this.mirrored(url, at) ?? { problem: this.missingUrl(url, at, slip) };
  }

  private beside(folder: string, address: string): Resolution | undefined {
    // Most references are a file's plain name, which needs no decoding.
    const sibling = /^[\w-]+\.\w+$/.test(address) && folder !== "." && this.documents.find(`${folder}/${address}`);
    return sibling ? { document: sibling, target: sibling.root } : this.fileIn(folder, pathIn(address));
  }

  /** An `$id` inside a file is the base of the references below it. */
  private belowNestedId(address: string, at: JsonNode): Resolution | undefined {
    if (!resourceOf(at).parent) return undefined;
    return (
      this.identified(address, at) ??
      this.fileIn(posix.dirname(at.source.path), pathByNestedId(address, at)) ??
      this.savedCopy(absoluteAddress(address, at) ?? "")
    );
  }

  private identified(address: string, at: JsonNode): Resolution | undefined {
    this.byAddress ??= indexByAddress(this.documents.withNeighbours().flatMap(({ root }) => root ?? []));
    const target = this.byAddress.get(absoluteAddress(address, at) ?? "");
    return target && { target, document: this.documents.find(target.source.path) };
  }

  private savedCopy(url: string): Resolution | undefined {
    return this.fileIn(this.root, savedPathOf(url));
  }

  /** A URL's folders may mirror the project's. The longest match wins, unless that file gives another URL as its own. */
  private mirrored(url: string, at: JsonNode): Resolution | undefined {
    const saved = this.savedCopy(url);
    if (saved) return saved;
    // Many files are called schema.json, and none of them for being the meta-schema.
    for (const tail of tailsOf(url).slice(0, META_SCHEMA.test(url) ? -1 : undefined)) {
      for (const folder of [this.root, posix.dirname(at.source.path)]) {
        const found = this.fileIn(folder, tail);
        if (!found || (found.target && hasOtherUrl(found.target, url))) continue;
        const isReferrer = found.target?.source === at.source && !isPlankFile(at) && !pointsIntoOwnFile(at, url);
        if (!isReferrer) return { ...found, ifWrong: () => this.missingUrl(url, at) };
      }
    }
    return undefined;
  }

  private fileIn(folder: string, path: string | undefined): Resolution | undefined {
    for (const extension of path === undefined ? [] : EXTENSIONS) {
      const document = this.documents.find(posix.join(folder, path ?? "") + extension);
      if (document) return { document, target: document.root };
    }
    return undefined;
  }

  private missingUrl(url: string, at: JsonNode, slip?: string): Diagnostic {
    const path = savedPathOf(url);
    const file = path && posix.join(this.root, /\.(?:json|ya?ml)$/i.test(path) ? path : `${path}.json`);
    const where = file ? `as ${file}` : `in ${this.root}/, with that "$id"`;
    const hint = `${slip ? `${slip} ` : ""}Modelwright never fetches a URL. Save that schema ${where}.`;
    return warning(at, `no local file stands for "${url}", so this holds any JSON value`, hint);
  }
}

function guessed(found: Resolution, address: string, at: JsonNode): Resolution {
  const taken = found.target?.source === at.source ? "this file itself" : found.document?.path;
  const message = `nothing is at "${address}", so it is taken to mean ${taken}`;
  return { ...found, problem: warning(at, message, "Correct the reference, or give its schema that $id.") };
}
