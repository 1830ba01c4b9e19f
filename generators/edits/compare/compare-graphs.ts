import type { Mark } from "../../model/choice.ts";
import type { Declaration, Graph, Type } from "../../model/graph.ts";
import { type Change, type Effect, verdictOf } from "./change.ts";
import type { Comparison } from "./comparison.ts";
import { Counterparts } from "./counterparts.ts";
import { compareDeclarations } from "./declaration-changes.ts";
import { affectedBy, usersIn } from "./users.ts";

export interface CompareOptions {
  /** For a caller that knows of renames. Without it they are told from names, places and members. */
  readonly counterparts?: Counterparts;
  readonly namings?: Comparison["namings"];
}

/** Every change between two versions of a project, and what each breaks. */
export function compareGraphs(before: Graph, after: Graph, options: CompareOptions = {}): Change[] {
  const { counterparts = new Counterparts(before, after), namings = new Map() } = options;
  const users = usersIn(before);
  const [oldMarks, newMarks] = [marksIn(before), marksIn(after)];
  const now = (earlier: Declaration): Declaration => counterparts.of(earlier) ?? earlier;
  const changes = new Map<string, Change>();
  const reporterFor = (about: Declaration): Comparison["report"] => {
    let affects: string[] | undefined;
    return (message: string, ...effects: readonly Effect[]) => {
      affects ??= affectedBy(about, users).map((each) => now(each).name);
      changes.set(message, { message, path: now(about).place.source.path, affects, ...verdictOf(effects) });
    };
  };
  for (const earlier of before.declarations) {
    const later = counterparts.of(earlier);
    const report = reporterFor(earlier);
    if (later) compareMarks(later, oldMarks.get(earlier) ?? [], newMarks.get(later) ?? [], report);
    if (!counterparts.standsAlone(earlier)) continue;
    if (!later) {
      report(`${earlier.name} is deleted`, "callers", "stored");
      continue;
    }
    compareDeclarations({ subject: later.name, counterparts, namings, visited: new Set(), report }, earlier, later);
    const [from, to] = [earlier.place.source.path, later.place.source.path];
    if (from !== to && earlier.name === later.name) report(`${later.name} moves here from ${from}`);
  }
  for (const later of after.declarations) {
    if (counterparts.standsAlone(later) && counterparts.isNew(later)) reporterFor(later)(`${later.name} is new`);
  }
  return [...changes.values()];
}

/** The keys and values by which the project's ADTs and parents know each model. */
function marksIn({ declarations }: Graph): Map<Declaration | Type, Mark[]> {
  const byType = new Map<Declaration | Type, Mark[]>();
  for (const each of declarations) {
    const marked =
      each.kind === "union" ? each.variants : each.kind === "model" ? [{ type: each, marks: each.marks }] : [];
    for (const { type, marks } of marked) byType.set(type, [...(byType.get(type) ?? []), ...marks]);
  }
  return byType;
}

function compareMarks(model: Declaration, old: Mark[], marks: Mark[], report: Comparison["report"]): void {
  for (const { key, value } of old) {
    const values = marks.filter((mark) => mark.key === key).map((mark) => mark.value);
    if (values.length === 0 || values.includes(value)) continue;
    const [was, is] = [value, values[0]].map((each) => JSON.stringify(each));
    report(`the ADT identifier of ${model.name} changes from ${was} to ${is}`, "stored", "sent", "received");
  }
}
