import type { createPrompt } from "@inquirer/core";
import { fit, type Screen } from "../screen.ts";

export type Prompt<Answer, Config> = ReturnType<typeof createPrompt<Answer, Config>>;

export interface Row {
  readonly name: string;
  readonly detail?: string | undefined;
}

/** Draws each name with its detail beside it, in one column. `indent` is the room that the list itself takes. */
export function rowPainter(
  screen: Screen,
  rows: readonly Row[],
  indent: number,
): (row: Row, isActive: boolean) => string {
  const { colors, clean } = screen;
  const room = screen.width - indent - 1;
  const widest = rows.reduce((most, { name, detail }) => Math.max(most, detail ? name.length : 0), 0);
  const column = Math.min(widest, Math.floor(room * 0.6));
  return ({ name, detail }, isActive) => {
    const label = fit(clean(name), room).padEnd(detail ? column : 0);
    const left = room - label.length - 2;
    const note = detail && left > 1 ? `  ${colors.dim(fit(clean(detail), left))}` : "";
    return (isActive ? colors.cyan(label) : label) + note;
  };
}

/** The line that a question starts with, and ends as once it has its `answer`. */
export function heading({ colors }: Screen, message: string, answer?: string): string {
  if (answer === undefined) return `${colors.blue("?")} ${colors.bold(message)}`;
  return `${colors.green("✔")} ${colors.bold(message)} ${colors.cyan(answer)}`;
}

export function pointer({ colors }: Screen, isActive: boolean): string {
  return isActive ? colors.cyan("❯") : " ";
}
