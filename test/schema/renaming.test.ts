import { expect, test } from "vitest";
import { enumOf, object, oneOf, string } from "../support/schemas.ts";
import { api, get, read } from "./api.ts";

const leaf = (more = {}) => object({ a: string }, more);

test("with names: keys, no title inside a definition names a type or warns, and a file's still does", () => {
  const list = object(
    { last: leaf({ title: "Text" }), part: oneOf(leaf({ title: "Text" }), object({ b: string })) },
    { title: "Threads" },
  );
  const files = {
    "api.json": api({ ThreadList: list, Other: leaf({ title: "Threads" }) }),
    "a.json": leaf({ title: "Pin" }),
  };
  expect(read(files, { names: "keys" })).toMatchObject({
    names: "Other Pin ThreadList ThreadList.Part ThreadListLast ThreadListPartOption2 ThreadListPartText".split(" "),
    problems: [],
  });
});

const FILES = {
  "api.json": api(
    { order_v2: object({ state: enumOf("open"), ship_to: leaf() }, { title: "Order" }), Tax: leaf() },
    { "/a": get("list", leaf()) },
  ),
  "v1/user.json": leaf(),
  "v2/user.json": leaf(),
};
const renamed = (rename, include = undefined) => read(FILES, { rename, include });

test.each([
  [{ Order: "Sale" }, "Sale Sale.State SaleShipTo Tax"],
  [{ order_v2: "Sale" }, "Sale Sale.State SaleShipTo Tax"],
  [{ OrderShipTo: "Address", OrderState: "Stage" }, "Address Order Stage Tax"],
  [{ Order: "Sale", SaleShipTo: "Address" }, "Address Sale Sale.State Tax"],
  [{ Order: "Tax", Tax: "Order" }, "Order Tax Tax.State TaxShipTo"],
  [{ ListResponse: "Page" }, "Order Order.State OrderShipTo Tax"],
])("rename %j", (rename, names) => {
  expect(renamed(rename)).toMatchObject({
    names: [...names.split(" "), "V1User", "V2User"],
    problems: [expect.stringMatching(/^note/)],
  });
});

test("renaming one of two rivals leaves the other's name, and what payloads call the type", () => {
  const { names, graph } = renamed({ V1User: "OldUser", Order: "Sale" });
  expect(names).toEqual(expect.arrayContaining(["OldUser", "V2User"]));
  expect(graph.declarations.find(({ name }) => name === "Sale").typeIdentifier).toBe("Order");
});

test("include takes either name, and rename may mention what is not included", () => {
  const rename = { Tax: "Levy", OrderShipTo: "Address", ListResponse: "Page" };
  for (const entry of ["Tax", "Levy", "Le*"])
    expect(renamed(rename, [entry])).toMatchObject({ names: ["Levy"], problems: [] });
  expect(renamed(rename, ["list"]).names).toEqual(["Page"]);
});

test.each([
  [{ Ordr: "Sale" }, 'there is no type "Ordr" to rename [Did you mean "Order"?]'],
  [{ user: "Person" }, '"user" could mean several types [Name one: V1User, V2User.]'],
  [{ Tax: "Order" }, '"Tax" cannot be renamed Order: another type has that name'],
  [{ Order: "A", order_v2: "B" }, '"order_v2" and "Order" are the same type'],
])("refuses the rename %j, whatever is included", (rename, message) => {
  for (const include of [undefined, ["Tax"]])
    expect(renamed(rename, include).problems).toContainEqual(expect.stringContaining(`error: ${message}`));
});

test.each(["Long".repeat(70), "名前".repeat(50)])(
  "a name that no file could have is cut, and stays distinct",
  (long) => {
    const { names } = read({ "api.json": api({ [`${long}A`]: object({ inner: leaf() }), [`${long}B`]: leaf() }) });
    expect(new Set(names).size).toBe(3);
    for (const name of names) expect(Buffer.byteLength(name)).toBeLessThan(130);
  },
);
