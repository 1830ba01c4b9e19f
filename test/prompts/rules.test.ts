import { expect, test } from "vitest";
import { startRun, TYPESCRIPT } from "./support.ts";

test("rules are under More options, show in the table, and are refused at once where they contradict", async () => {
  const run = startRun(["new-model", "line"], TYPESCRIPT);
  const { terminal } = run;
  await terminal.answers(["Description"], ["New field", "quantity"], ["Type of"], ["Required?", "More"]);
  await terminal.answers(["line.quantity", "Def"], ["Default", "3"], ["line.quantity", "Rules"], ["Rules of", "min"]);
  await terminal.refused("Lowest value", "few", "must be a number");
  await terminal.refused("Lowest value", "4", "default");
  await terminal.answers(["Lowest value", "2"], ["Rules of", "max"]);
  await terminal.refused("Highest value", "1", "minimum");
  await terminal.answers(["Highest value", "9"], ["Rules of"], ["line.quantity"]);
  await terminal.waitFor("default 3 · 2 to 9");
  await terminal.answers(["New field", "codes"], ["Type of"], ["Required?", "More"], ["line.codes", "Rules"]);
  await terminal.answer("Rules of", "pattern");
  await terminal.refused("Regular expression", "[a", "> ");
  await terminal.answers(["Regular expression", "^\\d+$"], ["Rules of", "unique"], ["No repeats", "y"], ["Rules of"]);
  await terminal.answers(["line.codes"], ["New field"], ["Save?", "Change"], ["Edit line", "Model"]);
  await terminal.answers(["Options of", "Rules"], ["Rules of line", "add"], ["Allows keys", "n"], ["Rules of"]);
  await terminal.answers(["Options of"], ["Edit line"]);
  expect(terminal.text()).toMatch(/line +no other keys\n.*\n +codes +set<string> +matches \^\\d\+\$/);
  expect(terminal.text()).not.toContain("Objective-C");
  expect(await run.save()).toEqual({
    name: "line",
    additionalProperties: false,
    fields: [
      { name: "quantity", type: "integer", default: 3, minimum: 2, maximum: 9 },
      { name: "codes", type: "set<string>", pattern: "^\\d+$" },
    ],
  });
});
