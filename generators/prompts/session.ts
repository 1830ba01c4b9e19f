import { applyEntries } from "../edits/apply/apply-entries.ts";
import type { Entry } from "../edits/entry.ts";
import type { SchemaSet, Schemas } from "../edits/schema/schema-set.ts";
import { withEntry } from "../edits/with-entry.ts";
import { type Diagnostic, hasErrors, isError, type Outcome } from "../model/diagnostics.ts";
import { prepareOutputs } from "../pipeline/graph-to-outputs.ts";
import {
  applyOptionsFor,
  includedReadingOf,
  problemsBefore,
  type Revision,
  revise,
  schemaSetOf,
} from "../pipeline/revise.ts";
import type { Workspace } from "../pipeline/workspace.ts";
import type { Target } from "../targets/target.ts";
import { Conversation } from "./conversation.ts";
import { type Screen, sentenceOf } from "./screen.ts";

/** A state that undoing or redoing leads to, what lies between, and the model that it was done to. */
export interface Turn {
  readonly state: State;
  readonly label: string;
  readonly model: string;
}

/** What the answers so far come to. */
export interface State {
  readonly entries: readonly Entry[];
  readonly schemas: Schemas;
  /** Each renamed model's old and new name, in order. */
  readonly renames: readonly (readonly [from: string, to: string])[];
  readonly undo?: Turn | undefined;
  readonly redo?: Turn | undefined;
}

/** One run of the prompts. Its state is always the entries applied afresh, so saved answers replay exactly. */
export class Session extends Conversation {
  state: State;
  private readonly sets = new WeakMap<Schemas, SchemaSet>();
  /** Going back a question commits the earlier answers again, which must not take as long as the first time. */
  private readonly committed = new WeakMap<readonly Entry[], Map<string, State>>();

  constructor(
    readonly workspace: Workspace,
    screen: Screen,
    readonly force: boolean,
  ) {
    super(screen);
    this.state = { entries: [], schemas: workspace.schemas, renames: [] };
  }

  get set(): SchemaSet {
    const { schemas } = this.state;
    const set = this.sets.get(schemas) ?? schemaSetOf(this.workspace, schemas);
    this.sets.set(schemas, set);
    return set;
  }

  /** The targets that the project renders. */
  get targets(): Target[] {
    return this.workspace.project.config.targets.filter(({ enabled }) => enabled).map(({ target }) => target);
  }

  /** Its names, types and options are offered only then. */
  get hasObjc(): boolean {
    return this.targets.some(({ name }) => name === "objc");
  }

  /** Within these questions, Escape goes back one and takes back what its answer did. */
  sequence<T>(questions: () => Promise<T>): Promise<T> {
    const { state } = this;
    return this.ask.trail.sequence(questions, () => {
      this.state = state;
    });
  }

  revise(entries: readonly Entry[]): Outcome<Revision> {
    return revise(this.workspace, entries, { force: this.force });
  }

  /** Why the entries cannot be applied, as a sentence. */
  problemWith(...entries: Entry[]): string | undefined {
    const { diagnostics } = applyEntries(this.state.schemas, entries, applyOptionsFor(this.workspace, this));
    return diagnostics.filter(isError).map(sentenceOf)[0];
  }

  /** Adds entries, as one step to undo; or says why not, and gives false. `label` completes "Undo: …". */
  commit(added: readonly Entry[], label: string, model: string): boolean {
    const { workspace, state } = this;
    const known = this.committed.get(state.entries) ?? new Map<string, State>();
    const key = JSON.stringify(added);
    const join = (entries: readonly Entry[], entry: Entry): readonly Entry[] =>
      withEntry(workspace.schemas, entries, entry, applyOptionsFor(workspace, this));
    const next = known.get(key) ?? this.stateWith(added.reduce(join, state.entries), label, model);
    if (!next) return false;
    this.committed.set(state.entries, known.set(key, next));
    this.state = next;
    return true;
  }

  /** The state in which these are all the entries; or nothing, once it has said why not. */
  stateWith(entries: readonly Entry[], label: string, model: string): State | undefined {
    const { state } = this;
    const revised = this.revise(entries);
    const faults = revised.ok ? this.newFaults(revised.value) : revised.diagnostics.filter(isError);
    for (const fault of faults) this.say(`✖ ${sentenceOf(fault)}`, "red");
    if (!revised.ok || hasErrors(faults)) return undefined;
    for (const remark of revised.diagnostics) this.sayOnce(sentenceOf(remark));
    const { schemas } = revised.value;
    const isSame =
      schemas.size === state.schemas.size &&
      [...schemas].every(([path, { text }]) => state.schemas.get(path)?.text === text);
    return isSame ? state : { entries, schemas, renames: state.renames, undo: { state, label, model } };
  }

  /** So that the review is not the first to tell of them. It reads every schema, so it follows the first question. */
  sayOldFaults(): void {
    const faults = includedReadingOf(this.workspace).diagnostics.filter(isError);
    if (faults.length === 0) return;
    this.reportOnce(faults);
    this.sayOnce("Nothing can be saved unless your answers fix that. To fix it by hand, press Ctrl-C.", "yellow");
  }

  /** Errors that the project had before the run do not stand in the way of an answer. */
  private newFaults({ graph, problems }: Revision): Diagnostic[] {
    const { workspace } = this;
    const faults = [...problems, ...prepareOutputs(workspace.project, graph).diagnostics].filter(isError);
    return faults.filter(({ message }) => !problemsBefore(workspace).some((old) => old.message === message));
  }
}
