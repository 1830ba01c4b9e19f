import { type Diagnostic, identityOf } from "../model/diagnostics.ts";
import type { Alias, Declaration } from "../model/graph.ts";
import { declaredIn, isCollection, isDeclared } from "../model/queries.ts";
import type { Settings } from "../model/settings.ts";
import type { Document } from "./files/documents.ts";
import type { Resolver } from "./files/resolver.ts";
import { type JsonNode, member } from "./text/json-node.ts";
import { declaredAt } from "./types/declared.ts";
import { readDefault } from "./types/read-default.ts";
import { slotOf } from "./types/read-slot.ts";
import { TypeReader } from "./types/type-reader.ts";

/** One reading of some schemas: their types, their faults, and where their references led. */
export class Pass {
  readonly reader: TypeReader;
  /** The files that references led to. */
  readonly used = new Set<Document>();
  /** For each file, the others that it refers to. */
  readonly fileDependencies = new Map<string, Set<string>>();
  /** Where each reference led. */
  readonly references = new Map<JsonNode, JsonNode | undefined>();
  private readonly resolver: Resolver;
  private readonly faults = new Map<string, Diagnostic>();

  constructor(resolver: Resolver, settings: Settings) {
    this.resolver = resolver;
    this.reader = new TypeReader(this.follow, this.report, settings);
  }

  get diagnostics(): Diagnostic[] {
    return [...this.faults.values()];
  }

  readonly report = (diagnostic: Diagnostic): void => {
    this.faults.set(identityOf(diagnostic), diagnostic);
  };

  readonly follow = (reference: string, at: JsonNode): JsonNode | undefined => {
    if (this.references.has(at)) return this.references.get(at);
    const { target, document, problem } = this.resolver.resolve(reference, at);
    if (problem) this.report(problem);
    if (document) {
      const { path } = at.source;
      this.used.add(document);
      this.fileDependencies.set(path, (this.fileDependencies.get(path) ?? new Set()).add(document.path));
    }
    this.references.set(at, target);
    return target;
  };

  /**
   * The type that a root, a definition or a body declares. A root that declares none gets an alias, and so does a
   * body that is a collection.
   */
  declare(schema: JsonNode, isBody = false): Declaration[] {
    const { reader } = this;
    const reading = reader.read([schema]);
    const { type, nullable } = reading;
    if (!type) return [];
    if (type.kind === "enum") readDefault(reader, member(schema, "default"), { type, nullable });
    if (isDeclared(type) && type.place.source === schema.source) return [type];
    if (schema.parent && !(isBody && isCollection(type) && !member(schema, "$ref"))) return [];
    const origin = { node: schema, holder: undefined };
    const slot = slotOf(reader, [schema], reading);
    return [reader.declare<Alias>({ kind: "alias", ...declaredAt(origin), ...slot }, origin)];
  }

  /** Call it once, when the reader has completed all that it will. */
  end(): void {
    for (const work of this.reader.atEnd) work();
  }

  /** The types that a schema is or holds, after the end. */
  heldBy(schema: JsonNode): Declaration[] {
    const { type } = this.reader.read([schema]);
    return type ? declaredIn(type) : [];
  }
}
