import { type Diagnostic, error } from "../../model/diagnostics.ts";
import type { Declaration, Model, Slot, Union } from "../../model/graph.ts";
import type { Settings } from "../../model/settings.ts";
import type { JsonNode } from "../text/json-node.ts";
import { MAX_COMBINATIONS, MAX_COMPOSITION_DEPTH } from "../text/limits.ts";
import { Conjunctions } from "./conjunction.ts";
import { checkKeywords, Role, rolesOf } from "./keywords.ts";
import { LikeFields } from "./like-fields.ts";
import { plankIdentity } from "./plank-identity.ts";
import { slotOf } from "./read-slot.ts";
import { plainScalar, readType } from "./read-type.ts";
import {
  ANY,
  fallBack,
  type Holder,
  type Listing,
  NOTHING,
  type Origin,
  type Reader,
  type Reading,
} from "./reading.ts";
import { readThrough, soleSource } from "./sole-source.ts";

/** Reads each schema once, and keeps the work that follows references in queues rather than on the stack. */
export class TypeReader implements Reader {
  readonly conjunctions: Conjunctions;
  readonly likeFields: LikeFields;
  readonly report: (diagnostic: Diagnostic) => void;
  readonly settings: Settings;
  readonly origins = new Map<Declaration, Origin>();
  readonly discriminators = new Map<Model | Union, JsonNode>();
  readonly listings = new Map<Union, Listing>();
  readonly statedParents = new Map<Model, Model>();
  readonly unenforced = new Set<JsonNode>();
  readonly atEnd: (() => void)[] = [];
  readonly combinedFiles: string[][] = [];
  private readonly readings = new Map<JsonNode | string, Reading>();
  private readonly deferred: (() => void)[] = [];
  private readonly unfilled = new Map<Model, () => void>();
  private depth = 0;
  private combinations = 0;

  constructor(
    follow: (reference: string, at: JsonNode) => JsonNode | undefined,
    report: (diagnostic: Diagnostic) => void,
    settings: Settings,
  ) {
    this.settings = settings;
    this.report = report;
    this.conjunctions = new Conjunctions(follow, report);
    this.likeFields = new LikeFields(this.conjunctions);
  }

  read(parts: readonly JsonNode[], holder?: Holder): Reading {
    const node = parts.at(-1);
    if (!node) return ANY;
    return (parts.length === 1 ? this.readSimple(node) : undefined) ?? this.readInFull(parts, node, holder);
  }

  /** A shortcut for what most schemas are: a lone scalar, or a bare reference. */
  private readSimple(node: JsonNode): Reading | undefined {
    const reading = plainScalar(node);
    const end = reading ? node : this.conjunctions.endOf(node);
    if (!reading && (end === node || rolesOf(end) === Role.reference)) return undefined;
    checkKeywords(node, this.report);
    return reading ?? this.readings.get(end) ?? this.read([end]);
  }

  private readInFull(parts: readonly JsonNode[], node: JsonNode, holder: Holder | undefined): Reading {
    const conjunction = this.conjunctions.of(parts);
    const isCombined = parts.length > 1;
    if (isCombined) {
      const places = holder ? [holder.model.place, ...conjunction.leaves] : conjunction.leaves;
      this.combinedFiles.push([...new Set(places.map(({ source }) => source.path))]);
    }
    const sole = conjunction.leaves.length > 1 ? soleSource(this, conjunction) : undefined;
    if (sole) return readThrough(this, conjunction, sole);
    const key = isCombined
      ? this.conjunctions.keyOf(conjunction.leaves.filter((leaf) => rolesOf(leaf)))
      : (plankIdentity(node) ?? node);
    const known = this.readings.get(key);
    if (known) return known;
    if (this.depth >= MAX_COMPOSITION_DEPTH) return fallBack(this, node, "unions are nested too deeply");
    if (isCombined && ++this.combinations > MAX_COMBINATIONS) return this.refuseCombinations(node);
    // A union that lists itself adds nothing by doing so.
    this.readings.set(key, NOTHING);
    this.depth++;
    const standsNowhere = isCombined || this.conjunctions.isInvented(node);
    const origin = { node, holder: standsNowhere ? holder : undefined };
    const reading = readType(this, { parts, leaves: conjunction.leaves, choices: conjunction.choices, origin });
    this.depth--;
    this.readings.set(key, reading);
    return reading;
  }

  readSlot(parts: readonly JsonNode[], holder?: Holder): Slot {
    const reading = this.read(parts, holder);
    this.runDeferred();
    const node = parts.at(-1);
    if (reading.type || !node) return slotOf(this, parts, reading);
    return fallBack(this, node, reading.nullable ? "only null fits the schema" : "no value fits the schema");
  }

  declare<T extends Declaration>(declaration: T, origin: Origin): T {
    this.origins.set(declaration, origin);
    return declaration;
  }

  defer(work: () => void): void {
    this.deferred.push(work);
  }

  deferModel(model: Model, fill: () => void): void {
    this.unfilled.set(model, fill);
  }

  complete(model: Model): void {
    const fill = this.unfilled.get(model);
    this.unfilled.delete(model);
    fill?.();
  }

  completeAll(isWanted?: (model: Model) => boolean): void {
    this.runDeferred();
    for (const model of this.unfilled.keys()) {
      if (isWanted?.(model) === false) continue;
      this.complete(model);
      this.runDeferred();
    }
  }

  private runDeferred(): void {
    for (const work of this.deferred) work();
    this.deferred.length = 0;
  }

  private refuseCombinations(node: JsonNode): Reading {
    if (this.combinations === MAX_COMBINATIONS + 1) {
      this.report(error(node, `the schemas combine into more than ${MAX_COMBINATIONS} types`));
    }
    return ANY;
  }
}
