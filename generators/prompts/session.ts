import { applyEntries } from "../edits/apply/apply-entries.ts";
import type { Entry } from "../edits/entry.ts";
import type { Schemas } from "../edits/schema/schema-set.ts";
import { SchemaSet } from "../edits/schema/schema-set.ts";
import { withEntry } from "../edits/with-entry.ts";
import { type Diagnostic, hasErrors, isError, type Outcome } from "../model/diagnostics.ts";
import { upperFirst } from "../model/words.ts";
import { prepareOutputs } from "../pipeline/graph-to-outputs.ts";
import { applyOptionsFor, problemsBefore, type Revision, readingOf, revise } from "../pipeline/revise.ts";
import type { Workspace } from "../pipeline/workspace.ts";
import { Ask } from "./ask.ts";
import type { Screen } from "./screen.ts";

/** What the answers so far come to. */
export interface State {
  readonly entries: readonly Entry[];
  readonly schemas: Schemas;
  /** Each renamed model's old and new name, in order. */
  readonly renames: readonly (readonly [from: string, to: string])[];
  /** The state that undoing leads to, what it would undo, and the model that was open then. */
  readonly last?: { readonly state: State; readonly label: string; readonly model: string };
}

/** One sitting at the prompts. Its state is always the entries applied afresh, so saved answers replay exactly. */
export class Session {
  readonly ask: Ask;
  state: State;
  private cachedSet: { schemas: Schemas; set: SchemaSet } | undefined;
  private readonly said = new Set<string>();

  constructor(
    readonly workspace: Workspace,
    readonly screen: Screen,
    readonly force: boolean,
  ) {
    this.ask = new Ask(screen);
    this.state = { entries: [], schemas: workspace.schemas, renames: [] };
  }

  get set(): SchemaSet {
    const { schemas } = this.state;
    if (this.cachedSet?.schemas !== schemas) {
      this.cachedSet = { schemas, set: new SchemaSet(schemas, this.workspace.project.config.schemas) };
    }
    return this.cachedSet.set;
  }

  revise(entries = this.state.entries): Outcome<Revision> {
    return revise(this.workspace, entries, { force: this.force });
  }

  /** Why the entry cannot be applied, as a sentence. */
  problemWith(entry: Entry): string | undefined {
    const { diagnostics } = applyEntries(this.state.schemas, [entry], applyOptionsFor(this.workspace, this));
    return diagnostics.filter(isError).map(sentenceOf)[0];
  }

  /** Adds an entry; or says why not, and gives false. `model` is the one to return to if it is undone. */
  commit(entry: Entry, label: string, model: string): boolean {
    const { workspace, state } = this;
    const entries = withEntry(workspace.schemas, state.entries, entry, applyOptionsFor(workspace, this));
    const revised = this.revise(entries);
    const faults = revised.ok ? this.newFaults(revised.value) : revised.diagnostics.filter(isError);
    for (const fault of faults) this.say(`✖ ${sentenceOf(fault)}`, "red");
    if (!revised.ok || hasErrors(faults)) return false;
    const remarks = revised.diagnostics.filter(({ message }) => !this.said.has(message));
    for (const { message, hint } of remarks) this.say(sentenceOf({ severity: "note", message, hint }));
    for (const { message } of remarks) this.said.add(message);
    const { schemas } = revised.value;
    const isSame =
      schemas.size === state.schemas.size &&
      [...schemas].every(([path, { text }]) => state.schemas.get(path)?.text === text);
    if (!isSame) this.state = { ...state, entries, schemas, last: { state, label, model } };
    return true;
  }

  /** So that the review is not the first to tell of them. It reads every schema, so it follows the first question. */
  sayOldFaults(): void {
    const faults = readingOf(this.workspace).diagnostics.filter(isError);
    if (faults.length === 0) return;
    this.screen.report(faults);
    this.say("Nothing can be saved unless your answers mend that. To mend it by hand, press Ctrl-C.", "yellow");
  }

  /** A remark between questions. */
  say(text: string, color: "cyan" | "yellow" | "red" | "dim" = "cyan"): void {
    const { screen } = this;
    const lines = screen.clean(text).match(new RegExp(`\\S.{0,${Math.max(20, screen.width - 4)}}(?=\\s|$)|\\S+`, "g"));
    for (const line of lines ?? []) screen.print(`  ${screen.colors[color](line)}\n`);
  }

  /** Errors that the project had before the sitting do not stand in the way of an answer. */
  private newFaults({ graph, problems }: Revision): Diagnostic[] {
    const { workspace } = this;
    const faults = [...problems, ...prepareOutputs(workspace.project, graph).diagnostics].filter(isError);
    return faults.filter(({ message }) => !problemsBefore(workspace).some((old) => old.message === message));
  }
}

function sentenceOf({ message, hint }: Diagnostic): string {
  const start = /^(?:the|an?|two|invalid|unknown|no|several|cannot)\b/.test(message) ? upperFirst(message) : message;
  return hint ? `${start}. ${hint}` : `${start}.`;
}
