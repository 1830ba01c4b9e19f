import path from "node:path";
import { andThen, type Outcome, outcome } from "../../model/diagnostics.ts";
import { reconfigure } from "../../pipeline/config-edits.ts";
import { catalogOf, planRepicked, repick } from "../../pipeline/repick.ts";
import type { Workspace } from "../../pipeline/workspace.ts";
import type { FilePlan } from "../../project/plan.ts";
import type { Catalog } from "../../schema/picking/catalog.ts";
import { type Matcher, partsOf } from "../../schema/picking/match.ts";
import type { Offer } from "../../schema/picking/offers.ts";
import { firstConfig } from "../../setup/first-config.ts";
import type { Incoming } from "./incoming.ts";

/** The import of one document: what can be picked from it, and the plan for a choice. */
export class DocumentImport {
  readonly workspace: Workspace;
  readonly incoming: Incoming;
  readonly catalog: Catalog;
  /** The document's operations and models. */
  readonly offers: readonly Offer[];
  readonly matcher: Matcher;
  private readonly initialConfig: object;

  /** A project with no config gets one, and the document is read by that. */
  static start(workspace: Workspace, incoming: Incoming, lang: readonly string[] | undefined): Outcome<DocumentImport> {
    const initial = firstConfig(workspace.project.root, lang);
    return andThen(
      reconfigure(workspace.project, initial, () => {}),
      ({ project }) => outcome(new DocumentImport({ ...workspace, project }, incoming, initial)),
    );
  }

  private constructor(workspace: Workspace, incoming: Incoming, initialConfig: object) {
    this.workspace = workspace;
    this.incoming = incoming;
    this.initialConfig = initialConfig;
    ({ catalog: this.catalog, matcher: this.matcher } = catalogOf(workspace, incoming.schemas));
    this.offers = this.matcher.offers.filter((offer) => this.isOurs(offer) && offer.kind !== "body");
  }

  /** Those of its offers that the project generates as it is. */
  get picked(): Offer[] {
    const include = this.including([]);
    if (!include) return this.offers.filter(({ kind }) => this.incoming.isKnown && kind === "model");
    const matched = new Set(include.flatMap((entry) => this.matcher.match(entry)));
    return this.offers.filter((offer) => matched.has(offer));
  }

  /** `include` with some typed entries added. One that would also match in other files is kept to this document. */
  including(typed: readonly string[]): readonly string[] | undefined {
    if (typed.length === 0 && !this.workspace.project.config.settings.include) return undefined;
    const added = typed.flatMap((entry) => this.narrowed(entry, true));
    return [...new Set([...this.entries(), ...added])];
  }

  /** `include` for just these of the document's offers. */
  choosing(chosen: readonly Offer[]): readonly string[] | undefined {
    const picked = new Set(this.picked);
    if (chosen.length === picked.size && chosen.every((offer) => picked.has(offer))) return this.including([]);
    const entries = this.entries();
    const others = entries.flatMap((entry) => this.matcher.match(entry)).filter((offer) => !this.isOurs(offer));
    return this.matcher.entriesFor(new Set([...others, ...chosen]), entries);
  }

  plan(include: readonly string[] | undefined): Outcome<FilePlan> {
    const { workspace, incoming } = this;
    return andThen(repick(workspace, incoming.schemas, include, { initial: this.initialConfig }), (repicked) =>
      planRepicked(workspace, incoming.schemas, repicked),
    );
  }

  private isOurs({ node }: Offer): boolean {
    return this.incoming.paths.has(node.source.path);
  }

  /** An entry that matches both in the document and outside it, kept to one side. */
  private narrowed(entry: string, toOurs: boolean): string[] {
    const matches = this.matcher.match(entry);
    const kept = matches.filter((each) => this.isOurs(each) === toOurs);
    if (kept.length === 0 || kept.length === matches.length) return [entry];
    const { name } = partsOf(entry);
    return [...new Set(kept.map(({ file }) => (name === undefined ? file : `${file}#${name}`)))];
  }

  /** A first `include` lists the project's other files, which would otherwise lose their code. */
  private entries(): readonly string[] {
    const { schemas, settings } = this.workspace.project.config;
    const others = this.matcher.offers.filter((offer) => offer.kind === "model" && !this.isOurs(offer));
    const { path: now, earlier = now } = this.incoming;
    const [from, to] = [path.posix.relative(schemas, earlier), path.posix.relative(schemas, now)];
    const moved = (entry: string): string =>
      `${entry}#`.startsWith(`${from}#`) ? to + entry.slice(from.length) : entry;
    if (!settings.include) return [...new Set(others.map(({ file }) => file))];
    // What was picked before a document came is not meant for that document.
    return settings.include.flatMap((entry) => (this.incoming.isKnown ? moved(entry) : this.narrowed(entry, false)));
  }
}
