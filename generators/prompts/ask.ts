import { shortened } from "./matching.ts";
import type { ChecklistConfig } from "./questions/checklist-prompt.ts";
import { inquire } from "./questions/inquire.ts";
import type { MenuConfig } from "./questions/menu-prompt.ts";
import { askText, type TextOptions } from "./questions/text-question.ts";
import { Trail, unlessBack } from "./questions/trail.ts";
import { fit, type Screen } from "./screen.ts";

export { unlessBack };

export interface Choice<T> {
  readonly name: string;
  readonly value: T;
  /** Beside the name in a menu or a checklist, and below the list in a search. */
  readonly detail?: string | undefined;
  /** Why it cannot be chosen in a search. */
  readonly disabled?: string | undefined;
}

export interface MenuOptions<T> {
  /** Tells the question from others with the same message, so that going back offers each its own answer. */
  readonly topic?: string;
  /** What Escape chooses, in place of going back. */
  readonly escape?: T | undefined;
}

export interface ChecklistOptions<T> {
  readonly ticked?: readonly T[];
  /** A line below the list, which follows the ticks. It is also what the answered question shows. */
  total?(ticked: T[]): string;
  check?(ticked: T[]): string | undefined;
}

const SEARCH_ROWS = 9;

async function orOnEscape<T>(answer: T | undefined, ask: () => Promise<T>): Promise<T> {
  return answer === undefined ? ask() : ((await unlessBack(ask)) ?? answer);
}

/** The kinds of question. Within `trail.sequence`, Escape goes back one of them. */
export class Ask {
  readonly trail = new Trail();

  constructor(private readonly screen: Screen) {}

  text(message: string, options: TextOptions = {}): Promise<string> {
    return this.trail.step<string>(message, (earlier) =>
      orOnEscape(options.escape, () => askText(this.screen, message, options, earlier)),
    );
  }

  /** A fixed list. Typing the start of a choice jumps to it. */
  async menu<T>(message: string, rows: readonly Choice<T>[], current?: T, options: MenuOptions<T> = {}): Promise<T> {
    const { screen } = this;
    const indexOf = (wanted: T | undefined): number => rows.findIndex(({ value }) => value === wanted);
    const index = await this.trail.step<number>(options.topic ?? message, async (earlier = indexOf(current)) => {
      const question: MenuConfig = { message: screen.clean(message), screen, rows, start: rows[earlier] ? earlier : 0 };
      const escaped = options.escape === undefined ? undefined : indexOf(options.escape);
      return orOnEscape(escaped, () => inquire<number>("menu", question));
    });
    return (rows[index] as Choice<T>).value;
  }

  yesOrNo(message: string, current = false): Promise<boolean> {
    const choices = [
      { name: "No", value: false },
      { name: "Yes", value: true },
    ];
    return this.menu(message, choices, current);
  }

  /** A list that depends on what has been typed. */
  async search<T>(message: string, choicesFor: (term: string) => readonly Choice<T>[], topic = message): Promise<T> {
    const { clean, colors, width } = this.screen;
    type Found = { readonly term: string; readonly index: number };
    const rowsFor = (term: string) =>
      shortened(choicesFor(term)).map(({ name, detail, disabled }, index) => ({
        name: fit(clean(name), width - 3),
        value: { term, index },
        description: detail && fit(clean(detail), width - 1),
        disabled: disabled && clean(disabled),
      }));
    const { term, index } = await this.trail.step<Found>(topic, (earlier) => {
      const first = earlier ? rowsFor(earlier.term).slice(earlier.index, earlier.index + 1) : [];
      const source = (typed = "") =>
        typed.trim() === ""
          ? [...first, ...rowsFor("").filter(({ name }) => name !== first[0]?.name)]
          : rowsFor(typed.trim());
      const keysHelpTip = (): string => colors.dim("↑↓ move · type to search · Enter choose · Esc back");
      const question = { message: clean(message), source, pageSize: SEARCH_ROWS, theme: { style: { keysHelpTip } } };
      return inquire("search", question);
    });
    return (choicesFor(term)[index] as Choice<T>).value;
  }

  /** A list to search and tick. It gives the ticked values in the list's order. */
  async checklist<T>(message: string, rows: readonly Choice<T>[], options: ChecklistOptions<T> = {}): Promise<T[]> {
    const { screen } = this;
    const valuesAt = (indexes: readonly number[]): T[] => indexes.map((index) => (rows[index] as Choice<T>).value);
    const ticked = new Set(options.ticked);
    const indexes = await this.trail.step<readonly number[]>(message, (earlier) => {
      const question: ChecklistConfig = {
        message: screen.clean(message),
        screen,
        rows,
        start: earlier ?? rows.flatMap(({ value }, index) => (ticked.has(value) ? index : [])),
        total: (now) => options.total?.(valuesAt(now)) ?? `${now.length} of ${rows.length} ticked`,
        refusal: (now) => options.check?.(valuesAt(now)),
      };
      return inquire("checklist", question);
    });
    return valuesAt(indexes);
  }
}
