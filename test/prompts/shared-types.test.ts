import { expect, test } from "vitest";
import { readTree } from "../support/folders.ts";
import { object, ref, string } from "../support/outline.ts";
import { startRun, TYPESCRIPT } from "./support.ts";

const FILES = {
  ...TYPESCRIPT,
  "schemas/card.json": object({ last4: string }, { title: "card" }),
  "schemas/entity.json": object({}, { title: "entity" }),
  "schemas/price.json": object(
    { id: string, currency: { type: "string", enum: ["usd", "eur"] }, range: object({ low: { type: "number" } }) },
    { title: "price", allOf: [ref("entity.json")] },
  ),
};

function schemaOf({ cwd }, name) {
  return JSON.parse(readTree(cwd)[`schemas/${name}.json`]);
}

test("a name with a type makes a shared ADT, in a subfolder too", async () => {
  const run = startRun(["new-model"], FILES);
  await run.terminal.answers(["Model name", "shop/Payment: card | cash"], ["Description", "How it is paid"]);
  await run.terminal.answers(["New field of cash", "change: number"], ["New field of cash"]);
  expect(await run.save()).toEqual([
    { name: "shop/payment", type: "card | cash", description: "How it is paid" },
    { name: "cash", fields: [{ name: "change", type: "number", required: true }] },
  ]);
});

test("the review makes an enum of a model with no fields", async () => {
  const run = startRun(["new-model", "size"], TYPESCRIPT);
  await run.terminal.answers(["Description"], ["New field"], ["Save?", "Make it an e"], ["Cases", "s=1, m=2"]);
  expect(await run.save()).toEqual({ name: "size", type: "enum", values: { s: 1, m: 2 } });
});

test("the same cases typed twice are offered as one shared type, and the type list makes shared ones", async () => {
  const run = startRun(["new-model", "order"], FILES);
  const { terminal } = run;
  await terminal.answers(["Description"], ["Parent"], ["New field", 'paid_in?: "eur" | "usd"']);
  await terminal.answer("paid_in has the same cases as price.currency");
  await terminal.refused("Name of the shared enum (currency)", "card", "is taken");
  await terminal.answers(["Name of the shared enum"], ["New field", "shown_in"], ["Type of", "enum"]);
  await terminal.answers(["Cases", "usd, eur"], ["Default"], ["Required?"], ["same cases as currency", "Use"]);
  await terminal.answers(["New field", 'own?: "usd" | "eur"'], ["same cases as currency", "Keep"]);
  await terminal.answers(["New field", "a?: card | price"], ["New field", "b?: card | price"], ["same variants"]);
  await terminal.answers(["Name of the shared ADT", "either"], ["New field", "sizes"], ["Type of", "array"]);
  await terminal.answers(["Type of the items", "shared e"], ["Name of the shared enum", "size"], ["Cases", "s, m"]);
  await terminal.answers(["Required?"], ["New field"]);
  await run.save();
  const [currency, either] = [ref("currency.json"), ref("either.json")];
  expect(schemaOf(run, "order").properties).toEqual({
    paid_in: currency,
    shown_in: currency,
    own: { type: "string", enum: ["usd", "eur"] },
    a: either,
    b: either,
    sizes: { type: "array", items: ref("size.json") },
  });
  expect(schemaOf(run, "price").properties.currency).toEqual(currency);
  expect([schemaOf(run, "currency").enum, schemaOf(run, "size").enum]).toEqual([
    ["usd", "eur"],
    ["s", "m"],
  ]);
});

test("edit-model extracts a type, moves a field to the parent, and makes a new model", async () => {
  const run = startRun(["edit-model", "price"], FILES);
  const { terminal } = run;
  await terminal.answers(["Edit price", "Extract"], ["Which field?", "range"], ["Name of the shared object (range)"]);
  await terminal.answers(["Edit price", "Move"], ["Which field?", "id"], ["Move id to", "parent"]);
  await terminal.answers(["Edit price", "New"], ["Model name", "unit: enum"], ["Cases", "kg, lb"], ["Description"]);
  await terminal.answer("Edit unit", "Review");
  expect(await run.save()).toEqual([
    { model: "price", edits: [{ extract: { field: "range", name: "range" } }, { moveUp: "id" }] },
    { name: "unit", type: "enum", values: ["kg", "lb"] },
  ]);
});
