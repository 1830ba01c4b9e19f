import { posix } from "node:path";
import type { Diagnostic, Outcome, SourceText } from "../../model/diagnostics.ts";
import { compareText } from "../../model/order.ts";
import type { Settings } from "../../model/settings.ts";
import { remembering } from "../../model/words.ts";
import type { JsonNode } from "../text/json-node.ts";
import { parseSource } from "../text/parse.ts";

/** What a command line asks for: models and operations by name, and files by their project paths. */
export interface PickRequest {
  readonly names: readonly string[];
  readonly files: readonly string[];
}

export interface SchemaLookup {
  readonly settings?: Settings;
  /** In place of `settings.include`. With "all", every named schema is read; "editable" adds included bodies. */
  readonly pick?: PickRequest | "all" | "editable";
  /** Where a reference that leads nowhere from its own file is tried next. */
  readonly schemasFolder?: string;
  /** Gives a file that a reference names and the sources lack; nothing if there is none. */
  readonly load?: (path: string) => Outcome<SourceText> | undefined;
  /** Paths that `load` can give, searched when a reference names an `$id` that no source has. */
  readonly neighbours?: () => readonly string[];
}

/** A file that exists. It has no root if it could not be parsed. */
export interface Document {
  readonly path: string;
  readonly root: JsonNode | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** The parsed files, by path. Those beyond the given sources are loaded when first asked for. */
export class Documents {
  readonly given: readonly Document[];
  readonly lookup: SchemaLookup;
  private readonly byPath = new Map<string, Document | undefined>();
  private readonly byLoosePath = new Map<string, Document>();

  constructor(sources: readonly SourceText[], lookup: SchemaLookup) {
    this.lookup = lookup;
    this.given = sources.toSorted((a, b) => compareText(a.path, b.path)).map((source) => this.add(source, []));
  }

  /** Case and Unicode form are forgiven, as on a Mac, so that a project reads the same on every system. */
  find(path: string): Document | undefined {
    const known = this.byPath.get(path) ?? this.byLoosePath.get(loosely(path));
    if (known || this.byPath.has(path)) return known;
    const loaded = this.lookup.load?.(path);
    if (loaded?.ok) return this.add(loaded.value, loaded.diagnostics);
    this.byPath.set(path, loaded && { path, root: undefined, diagnostics: loaded.diagnostics });
    return this.byPath.get(path);
  }

  withNeighbours(): Document[] {
    return [...this.given, ...(this.lookup.neighbours?.() ?? []).flatMap((path) => this.find(path) ?? [])];
  }

  private add(source: SourceText, earlier: readonly Diagnostic[]): Document {
    const parsed = parseSource(source);
    const root = parsed.ok ? parsed.value : undefined;
    const document = { path: source.path, root, diagnostics: [...earlier, ...parsed.diagnostics] };
    this.byPath.set(source.path, document);
    this.byLoosePath.set(loosely(source.path), document);
    return document;
  }
}

function loosely(path: string): string {
  return path.normalize("NFC").toLowerCase();
}

/** A file's name without its extensions: `pin` for `schemas/pin.schema.json`. */
export const stemOf = remembering((path) => posix.basename(path).replace(/(?<=.)(?:\.schema)?\.[^.]+$/i, ""));
