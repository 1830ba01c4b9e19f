import { expect, test } from "vitest";
import { REPOSITORY } from "../support/cli.ts";
import { projectWith } from "../support/project.ts";
import { openTerminal } from "../support/terminal.ts";

const [CELL, LINE, MARGIN] = [8.4, 19, 16];
const COLOURS = { 1: "#ff7b72", 2: "#7ee787", 3: "#e3b341", 4: "#79c0ff", 5: "#d2a8ff", 6: "#56d4dd" };

/** The screen as a picture. Each run of like cells is placed by its column, so that any monospace font lines up. */
function pictureOf(rows) {
  const escaped = (text) => text.replace(/[&<>]/g, (each) => `&#${each.charCodeAt(0)};`);
  const lines = rows.map((cells, row) => {
    const runs = [];
    cells.forEach(({ text, colour, isBold, isDim }, column) => {
      const style = `fill="${COLOURS[colour] ?? (isDim ? "#9198a1" : "#e6edf3")}"${isBold ? ' font-weight="bold"' : ""}`;
      if (runs.at(-1)?.style === style) runs.at(-1).text += text;
      else runs.push({ style, text, column });
    });
    const spans = runs
      .filter(({ text }) => text.trim())
      .map(
        ({ style, text, column }) =>
          `<tspan x="${(MARGIN + column * CELL).toFixed(1)}" ${style}>${escaped(text.trimEnd())}</tspan>`,
      );
    return spans.length > 0
      ? `<text y="${MARGIN + (row + 0.75) * LINE}" xml:space="preserve">${spans.join("")}</text>\n`
      : "";
  });
  const size = `width="${80 * CELL + 2 * MARGIN}" height="${rows.length * LINE + 2 * MARGIN}"`;
  const font = 'font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="14"';
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font}>\n<title>A run of new-model</title>\n<rect ${size} rx="8" fill="#0d1117"/>\n${lines.join("")}</svg>\n`;
}

test("docs/run.svg is a real run; to record it again, pass --update", async () => {
  const project = projectWith({ "modelwright.config.json": { targets: { objc: {}, swift: {} } } });
  const terminal = openTerminal(["new-model"], { cwd: project.root });
  await terminal.answers(
    ["Model name", "pin"],
    ["Description", "A saved image or link"],
    ["New field", "id: string"],
    ["New field", 'status?: "draft" | "live"'],
    ["New field"],
    ["Save?"],
  );
  expect(await terminal.exit()).toBe(0);
  const saved = terminal
    .text()
    .split("\n")
    .findIndex((line) => line.includes("Save?"));
  await expect(pictureOf(terminal.cells().slice(0, saved + 1))).toMatchFileSnapshot(`${REPOSITORY}/docs/run.svg`);
});
