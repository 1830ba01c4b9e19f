import type { Choice, Mark, Take } from "../../model/choice.ts";
import type { Json } from "../../model/graph.ts";
import { tableLiteral } from "./text.ts";

/** One of the methods in which a class describes itself to the runtime. */
export interface Description {
  readonly method: string;
  readonly statements: readonly string[];
  readonly next?: string;
}

/** A method holds 64 KB of bytecode, and a statement takes fewer bytes than it has characters. */
const CHARACTERS_PER_METHOD = 30_000;

/** A wide model or ADT needs several methods, each calling the next. */
export function inMethods(statements: readonly string[]): Description[] {
  const groups: string[][] = [[]];
  let size = 0;
  for (const statement of statements) {
    if (size > CHARACTERS_PER_METHOD) {
      groups.push([]);
      size = 0;
    }
    groups.at(-1)?.push(statement);
    size += statement.length;
  }
  return groups.map((group, index) => ({
    method: index === 0 ? "describe" : `describe${index + 1}`,
    statements: group,
    next: index + 1 < groups.length ? `describe${index + 2}` : undefined,
  }));
}

/** What the runtime has for an index of the graph's. */
export type Renumber = (index: number) => Omit<Take, "kind">;

/** The call that gives the runtime a choice, in the form that its class `Choice` describes. */
export function choiceCall(choice: Choice, renumber: Renumber): string {
  return `chooseBy(${tableLiteral(tableOf(choice, renumber))})`;
}

function tableOf(choice: Choice, renumber: Renumber): Json {
  if (choice.kind === "rank") return choice.indexes.map((index) => renumber(index).index);
  if (choice.kind === "take") {
    const { index, keepsKeys } = renumber(choice.index);
    return keepsKeys || choice.keepsKeys ? { guess: index } : index;
  }
  return {
    key: choice.key,
    when: choice.branches.map((branch) => [...branch.values, tableOf(branch.choice, renumber)]),
    other: tableOf(choice.other, renumber),
    absent: tableOf(choice.absent, renumber),
  };
}

export function marksLiteral(marks: readonly Mark[]): string {
  return tableLiteral(Object.fromEntries(marks.map(({ key, value }) => [key, value])));
}
