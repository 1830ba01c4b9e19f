import {
  createPrompt,
  isDownKey,
  isEnterKey,
  isUpKey,
  useEffect,
  useKeypress,
  usePagination,
  useRef,
  useState,
} from "@inquirer/core";
import { fit, type Screen } from "../screen.ts";
import { heading, type Prompt, pointer, type Row, rowPainter } from "./rows.ts";

export interface MenuConfig {
  readonly message: string;
  readonly screen: Screen;
  readonly rows: readonly Row[];
  readonly start: number;
}

const PAGE_ROWS = 16;
/** After this pause, a letter starts a new word. */
const WORD_MS = 700;
const HIDE_CURSOR = "\x1b[?25l";

/**
 * Where typing leads: to the first choice that starts with the word, for a repeated letter to the next such choice, and
 * for a number to that row. Nothing if no choice even starts as the word does.
 */
export function jump(names: readonly string[], active: number, word: string, lastLetter: string): number | undefined {
  const starting = (text: string): number[] =>
    names.flatMap((name, index) => (name.toLowerCase().startsWith(text) ? index : []));
  const [first] = starting(word);
  const letters = [...word];
  const isRepeat = letters.every((letter) => letter === lastLetter) && (letters.length === 1 || first === undefined);
  const same = starting(letters[0] ?? "");
  if (same.length > 0) return isRepeat ? (same.find((index) => index > active) ?? same[0]) : (first ?? active);
  if (/^\d+$/.test(word)) return names[Number(word) - 1] === undefined ? undefined : Number(word) - 1;
  // As in answer to "Save?".
  return "yes".startsWith(word) ? active : undefined;
}

/** A fixed list, which gives the index of the choice. Inquirer's `select` stays put when a letter is pressed again. */
export const menuPrompt: Prompt<number, MenuConfig> = createPrompt(({ message, screen, rows, start }, done) => {
  const [active, setActive] = useState(start);
  const [isDone, setDone] = useState(false);
  /** A word that led nowhere. The Enter after it must not take a choice that the user did not mean. */
  const [stray, setStray] = useState("");
  const isHeld = useRef(false);
  const lastLetter = useRef("");
  const pause = useRef<NodeJS.Timeout | undefined>(undefined);
  useEffect(() => () => clearTimeout(pause.current), []);
  useKeypress((key, line) => {
    clearTimeout(pause.current);
    const word = line.line.toLowerCase();
    const isLetter = word !== "" && key.name !== "backspace" && !isUpKey(key) && !isDownKey(key);
    const names = rows.map(({ name }) => name);
    const target = isLetter ? jump(names, active, word, lastLetter.current) : active;
    const isChosen = isEnterKey(key) && !isHeld.current;
    isHeld.current = target === undefined;
    if (!isEnterKey(key)) setStray(isHeld.current ? word : "");
    if (isChosen) {
      setDone(true);
      done(active);
    } else if (isLetter) {
      setActive(target ?? active);
      pause.current = setTimeout(() => line.clearLine(0), WORD_MS);
    } else {
      line.clearLine(0);
      setActive((active + Number(isDownKey(key)) - Number(isUpKey(key)) + rows.length) % rows.length);
    }
    lastLetter.current = (isLetter && [...word].at(-1)) || "";
  });
  const paint = rowPainter(screen, rows, 2);
  const page = usePagination({
    items: rows,
    active,
    pageSize: PAGE_ROWS,
    loop: false,
    renderItem: ({ item, isActive }) => `${pointer(screen, isActive)} ${paint(item, isActive)}`,
  });
  if (isDone) return heading(screen, message, fit(screen.clean(rows[active]?.name ?? ""), screen.width - 3));
  const more = rows.length > PAGE_ROWS ? ` · ${active + 1} of ${rows.length}` : "";
  const help = screen.colors.dim(`↑↓ move · type to jump · Enter choose · Esc back${more}`);
  const warning = stray && screen.colors.red(`> No choice starts with "${screen.clean(stray)}".`);
  return `${heading(screen, message)}\n${page}\n${warning}\n${help}${HIDE_CURSOR}`;
});
