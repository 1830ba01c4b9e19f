import {
  createPrompt,
  isDownKey,
  isEnterKey,
  isSpaceKey,
  isTabKey,
  isUpKey,
  useKeypress,
  useMemo,
  usePagination,
  useState,
} from "@inquirer/core";
import { matching } from "../matching.ts";
import { fit, type Screen } from "../screen.ts";
import { heading, type Prompt, pointer, type Row, rowPainter } from "./rows.ts";

export interface ChecklistConfig {
  readonly message: string;
  readonly screen: Screen;
  readonly rows: readonly Row[];
  readonly start: readonly number[];
  total(ticked: readonly number[]): string;
  refusal(ticked: readonly number[]): string | undefined;
}

const PAGE_ROWS = 12;
const HELP = "↑↓ move · type to search · Space tick · Ctrl-A all · Enter done · Esc back";

/** A list to search and tick, which gives the indexes of the ticked choices. Ticks outlast a search. */
export const checklistPrompt: Prompt<readonly number[], ChecklistConfig> = createPrompt((config, done) => {
  const { message, screen, rows } = config;
  const { colors, clean, width } = screen;
  const [ticked, setTicked] = useState(config.start);
  const [term, setTerm] = useState("");
  const [active, setActive] = useState(0);
  const [problem, setProblem] = useState<string | undefined>(undefined);
  const [isDone, setDone] = useState(false);
  const all = useMemo(() => rows.map((row, value) => ({ ...row, value })), []);
  const found = useMemo(() => matching(all, term), [term]);
  const total = useMemo(() => clean(config.total(ticked)), [ticked]);
  const toggled = (indexes: readonly number[]): number[] => {
    const [had, chosen] = [new Set(ticked), new Set(indexes)];
    const isTicking = indexes.some((index) => !had.has(index));
    return [...rows.keys()].filter((index) => (chosen.has(index) ? isTicking : had.has(index)));
  };
  useKeypress((key, line) => {
    const here = found.slice(active, active + 1).map(({ value }) => value);
    const step = Number(isDownKey(key)) - Number(isUpKey(key));
    setProblem(undefined);
    if (isEnterKey(key)) {
      // Whoever searches for one choice and presses Enter means that one.
      const answer = ticked.length === 0 && term !== "" ? here : ticked;
      const refusal = config.refusal(answer);
      setTicked(answer);
      setProblem(refusal);
      setDone(refusal === undefined);
      if (refusal === undefined) done(answer);
    } else if (isSpaceKey(key) || isTabKey(key)) setTicked(toggled(here));
    else if (key.ctrl && key.name === "a") setTicked(toggled(found.map(({ value }) => value)));
    else if (step !== 0) setActive((active + step + found.length) % found.length || 0);
    else {
      if (line.line !== term) setActive(0);
      setTerm(line.line);
      return;
    }
    line.clearLine(0);
    line.write(term);
  });
  // Only the rows near the active one are drawn, however long the list is.
  const from = Math.max(0, active - PAGE_ROWS);
  const paint = rowPainter(screen, found, 4);
  const page = usePagination({
    items: found.slice(from, active + PAGE_ROWS),
    active: active - from,
    pageSize: PAGE_ROWS,
    loop: false,
    renderItem: ({ item, isActive }) =>
      `${pointer(screen, isActive)} ${ticked.includes(item.value) ? colors.green("◉") : "◯"} ${paint(item, isActive)}`,
  });
  if (isDone) return heading(screen, message, total);
  const place = found.length > PAGE_ROWS ? colors.dim(` · at ${active + 1} of ${found.length}`) : "";
  const below = [
    found.length > 0 ? page : colors.dim("  Nothing matches."),
    "",
    problem === undefined ? total + place : colors.red(`> ${clean(problem)}`),
    colors.dim(fit(HELP, width - 1)),
  ];
  return [`${heading(screen, message)} ${colors.cyan(term)}`, below.join("\n")];
});
